import { expect, test } from "vitest";
import { render } from "wlx";
import { compile } from "#core/compiler";
import { importSource } from "#core/loader";

const nested = (open, close, depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
const codeOf = (source) =>
  compile(source, "a.wlx").then(
    () => "compiled",
    (error) => error.code ?? error,
  );

test("a source over 10 MiB is refused", async () => {
  expect(await codeOf("<p>".padEnd(10 * 2 ** 20 + 1))).toBe("source-too-large");
});

test.each([
  ["elements", 500, "<b>", "</b>"],
  ["components", 500, "<A>", "</A>"],
  ["markup in holes", 100, "<b>{[0].map(() => ", ")}</b>"],
  ["components in holes", 100, "<A><A><A><A><A>{[0].map(() => ", ")}</A></A></A></A></A>"],
])("%s nest %i deep, and no deeper", async (_, limit, open, close) => {
  const source = (depth) => `const A = (_, children) => children;\n${nested(open, close, depth)}`;
  expect((await render(await importSource(source(limit), "a.wlx"))).replace(/<\/?b>/g, "")).toBe("1");
  expect(await codeOf(source(limit + 1))).toBe("too-deep");
});

test.each([
  ["parentheses", `<p>{${nested("(", ")", 50_000)}}</p>`],
  ["markup in options", `const A = 1;\n${nested("<A B={", "}/>", 50_000)}`],
  ["markup in quoted holes", nested('<a b="{a && ', '}"/>', 50_000)],
])("endlessly nested %s are refused by name", async (_, source) => {
  expect(await codeOf(source)).toBe("too-deep");
});

test("markup inside code that is parsed twice is parsed once", async () => {
  expect(await codeOf(nested('<a b="{a && ', '">', 60))).toBe("bad-spread");
  expect(await codeOf(nested("<b>{a ? (x) => f<T>(x, ", ") : c}</b>", 60))).toBe("compiled");
});

test("a component that places itself for ever is refused by name", async () => {
  await expect(render(await importSource("<b><Loop/></b>", "Loop.wlx"))).rejects.toMatchObject({
    code: "component-recursion",
    message: expect.stringContaining("Loop"),
  });
});
