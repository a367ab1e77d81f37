// For any string in any place, an independent parser gives it back as data.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { parse } from "parse5";
import { expect, test } from "vitest";
import { renderSync } from "wlx";
import { importSource } from "#core/loader";
import { elementsOf } from "./support.js";

const fragments = [
  ..."<>&\"'`\\/{}$;:()!-=*\n\r\t \u2028é😀",
  ...[
    "</script>",
    "script",
    "</style>",
    "style",
    "</title>",
    "</textarea>",
    "</noscript>",
    "<!--",
    "-->",
    "]]>",
    "<b>",
  ],
  ...["&amp;", "lt;", "/*", "*/", "url(", " onload=", "javascript:"],
];
// HTML has no way to say U+0000.
const character = fc.string({ unit: "binary", maxLength: 2 }).filter((text) => !text.includes("\0"));
const strings = fc.string({
  unit: fc.oneof({ arbitrary: fc.constantFrom(...fragments), weight: 5 }, character),
  maxLength: 8,
});

const textOf = (element) => element.childNodes.map((child) => child.value).join("");
const attributeOf = (name) => (element) => element.attrs.find((each) => each.name === name).value;
const evaluate = (element) => runInNewContext(textOf(element));
const shapeOf = (page) => elementsOf(page).map(({ tagName, attrs }) => [tagName, ...attrs.map(({ name }) => name)]);

/** Renders `markup` with many a `V`, and gives `check` the element with the id x. The page's shape must never change. */
async function forAnyString(markup, check) {
  const Page = await importSource(
    `const { V } = $Options; const Pass = (o, c) => [o.Text, c];\n${markup}<hr>`,
    "page.wlx",
  );
  const pageFor = (V) => parse(renderSync(Page, { V }), { scriptingEnabled: true });
  const shape = shapeOf(pageFor("a"));
  const holds = (value) => {
    const page = pageFor(value);
    expect(shapeOf(page)).toEqual(shape);
    check(
      elementsOf(page).find(({ attrs }) => attrs[0]?.value === "x"),
      value,
    );
  };
  fc.assert(fc.property(strings, holds), { seed: 1, numRuns: 300, examples: fragments.map((each) => [each]) });
}

test.each([
  ["<p id=x>{V}</p>", textOf, "%"],
  ["<p id=x><V/></p>", textOf, "%"],
  ["<p id=x><{V}> &{V} &l{V}</p>", textOf, "<%> &% &l%"],
  ["<p id=x>{<>&</>}{V}<Pass><</Pass>{V}></p>", textOf, "&%<%>"],
  ["<pre id=x>{V}</pre>", textOf, "%"],
  ['<p id=x><Pass Text="a{V}">{V}</Pass></p>', textOf, "a%%"],
  ["<svg><text id=x>{V}</text></svg>", textOf, "%"],
  ["<svg><title id=x>{V}</title></svg>", textOf, "%"],
  ["<title id=x></{V}><V/></title>", textOf, "</%>%"],
  ["<textarea id=x>{V}</textarea>", textOf, "%"],
  ["<p id=x title={V}></p>", attributeOf("title"), "%"],
  ["<p id=x title='&{V}\"{V}'></p>", attributeOf("title"), '&%"%'],
  ["<p id=x title=a{V}></p>", attributeOf("title"), "a%"],
  ["<p id=x {...{ title: V }}></p>", attributeOf("title"), "%"],
  ["<script id=x>'<V/>'</script>", evaluate, "%"],
  ['<script id=x>"<<V/>></<V/>><!<V/>"</script>', evaluate, "<%></%><!%"],
  ["<script id=x>`$<V/>.<V/>{`</script>", evaluate, "$%.%{"],
  ["<script id=x>[<V/>][0]</script>", evaluate, "%"],
  ["<svg><script id=x>'<V/>' + <V/></script></svg>", evaluate, "%%"],
  [
    '<script id=x type="application/json">["<V/>", <V/>]</script>',
    (element) => JSON.parse(textOf(element)).join(""),
    "%%",
  ],
])("%s gives the value back", (markup, read, pattern) =>
  forAnyString(markup, (element, value) => expect(read(element)).toBe(pattern.replaceAll("%", () => value))),
);

test.each([
  ["<iframe id=x srcdoc={V}></iframe>", attributeOf("srcdoc")],
  ['<iframe id=x srcdoc="<i>{V}</i>"></iframe>', attributeOf("srcdoc")],
  ['<script id=x type="text/template"><i><V/></i></script>', textOf],
])("%s holds HTML in which the value is text", (markup, read) =>
  forAnyString(markup, (element, value) => {
    const inner = elementsOf(parse(`<body>${read(element)}`));
    expect(inner.length).toBe(markup.includes("<i>") ? 4 : 3);
    expect(textOf(inner.at(-1))).toBe(value);
  }),
);

test("a value in a noscript element cannot end it", () =>
  forAnyString("<noscript id=x><a title={V}>{V}</a></noscript>", (element) =>
    expect(textOf(element)).toMatch(/<\/a>$/),
  ));

test.each([
  ["<style id=x>a { b: <V/>; c: d }</style>", textOf, /^a { b: [^;{}]*; c: d }$/],
  ['<style id=x>a { b: "</<V/>>"; c: d }</style>', textOf, /^a { b: "[^"\n]*"; c: d }$/],
  ["<style id=x>a { b: url(<V/>); c: d }</style>", textOf, /^a { b: url\([^"'()]*\); c: d }$/],
  ['<p id=x style="b: {V}; c: d"></p>', attributeOf("style"), /^b: [^;{}]*; c: d$/],
  [`<p id=x style="b: url('{V}'); c: d"></p>`, attributeOf("style"), /^b: url\('[^'\n]*'\); c: d$/],
])("%s keeps the value in its declaration", (markup, read, pattern) =>
  forAnyString(markup, (element) => {
    expect(read(element)).toMatch(pattern);
    expect(read(element)).not.toMatch(/\/\*|\\[^\da-f]/i);
  }),
);

test.each(["<a id=x href={V}></a>", '<a id=x href="{V}{V}"></a>', "<a id=x {...{ HREF: V }}></a>"])(
  "%s never links to a script",
  (markup) =>
    forAnyString(markup, (element) => {
      expect(URL.parse(attributeOf("href")(element), "http://localhost")?.protocol).not.toBe("javascript:");
    }),
);

test("a spread's key is one attribute's name, or an error", async () => {
  const Page = await importSource('<p {...{ [$Options.V]: "v" }}></p>', "page.wlx");
  const holds = (V) => {
    let html: string;
    try {
      html = renderSync(Page, { V });
    } catch (error) {
      expect(error.name).toBe("WlxError");
      return;
    }
    const name = V.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
    expect(shapeOf(parse(html)).slice(3)).toEqual([["p", name]]);
  };
  fc.assert(fc.property(strings, holds), { seed: 1, numRuns: 300 });
});
