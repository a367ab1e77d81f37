import { expect, test } from "vitest";
import { render } from "wlx";
import { importSource } from "#core/loader";

const page = "const text = `é\n€`;\n<pre title='a\nb'>{text}\n😀</pre>\n";
const rendered = async (bytes) => render(await importSource(bytes, "page.wlx"));
const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(page)],
  ["UTF-8 with a byte order mark", Buffer.from(`\uFEFF${page}`)],
  ["UTF-16LE", utf16(`\uFEFF${page}`)],
  ["UTF-16BE", utf16(`\uFEFF${page}`).swap16()],
  ["CRLF", Buffer.from(page.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(page.replaceAll("\n", "\r"))],
])("%s gives the same page", async (_, bytes) => {
  expect(await rendered(bytes)).toBe("<pre title='a\nb'>é\n€\n😀</pre>\n");
});

test.each([
  ['<meta charset="windows-1252">\x80\x93\xe9', '<meta charset="utf-8">€“é'],
  ["const a = '\xcf';\n<meta name=a><meta CHARSET=Windows-1251>{a}", "<meta name=a><meta CHARSET=utf-8>П"],
  [
    '<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">\x93\xfa\x96\x7b',
    '<meta http-equiv="Content-Type" content="text/html; charset=utf-8">日本',
  ],
])("a declared code page is decoded, and the output declares UTF-8: %j", async (source, output) => {
  expect(await rendered(latin1(source))).toBe(output);
});

test.each([
  ["an undeclared code page", latin1("<p>\ncaf\xe9</p>"), /page\.wlx:2:4 .*legacy code page/],
  ["a wrong declaration", latin1('<meta charset="utf-8">caf\xe9'), /not UTF-8/],
  ["an unknown code page", latin1('<meta charset="klingon">\xe9'), /klingon/],
  ["UTF-16 with no byte order mark", utf16("<p>a</p>"), /UTF-16/],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0]), /utf-32/],
])("%s is refused by name", async (_, bytes, message) => {
  await expect(rendered(bytes)).rejects.toMatchObject({
    code: "unknown-encoding",
    message: expect.stringMatching(message),
  });
});
