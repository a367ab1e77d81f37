// Each folder in samples/pages holds input.wlx and the output.html that it renders; with none, it renders as written.
// Each in samples/errors holds input.wlx and error.txt: the code and place, then any words that the message must have.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ImportComponent, render } from "wlx";
import { compile } from "#core/compiler";
import { renderQuietly } from "./support.js";

const samples = join(import.meta.dirname, "samples");
const summary = ({ code, line, column }) => `${code} ${line}:${column}`;

function eachSample(kind, check) {
  test.each(readdirSync(join(samples, kind)))("%s", (name) => {
    const path = (file) => join(samples, kind, name, file);
    const read = (file) => (existsSync(path(file)) ? readFileSync(path(file), "utf8") : undefined);
    return check(path("input.wlx"), read);
  });
}

describe("renders", () => {
  eachSample("pages", async (input, read) => {
    const { warnings } = await compile(read("input.wlx"), input);
    expect(warnings.map(summary)).toEqual(read("warnings.txt")?.trim().split("\n") ?? []);
    const html = warnings.length > 0 ? renderQuietly(read("input.wlx")) : render(await ImportComponent(input));
    expect(await html).toBe(read("output.html") ?? read("input.wlx"));
  });
});

describe("refuses", () => {
  eachSample("errors", async (input, read) => {
    const [expected, ...words] = read("error.txt").trim().split("\n");
    const error = await compile(read("input.wlx"), input).catch((thrown) => thrown);
    expect(summary(error), error.message).toBe(expected);
    for (const phrase of words) expect(error.message).toContain(phrase);
  });
});

test("an error gives its place, its reason, a hint and a frame", async () => {
  await expect(compile("const Title = 1;\n<section>\n\t<h2><Tilte/></h2>", "Card.wlx")).rejects.toThrow(
    [
      "Card.wlx:3:7 <Tilte/> is not defined. Did you mean Title?",
      "  2 | <section>",
      "  3 | \t<h2><Tilte/></h2>",
      "    | \t     ^",
    ].join("\n"),
  );
});

test("the frame of a very long line shows the part around the fault", async () => {
  const { frame } = await compile(`<p>${"a".repeat(5000)}<Nope/>${"b".repeat(5000)}`, "a.wlx").catch((error) => error);
  const [line, caret] = frame.split("\n");
  expect(line.length).toBeLessThan(140);
  expect(line.slice(caret.indexOf("^"))).toMatch(/^Nope/);
});

test.each([
  ["<script>server.emitt('a', 1)</script>", true],
  ["<script type=module>core.Draw = async (args, env) => interpretate(args[0], env)</script>", true],
  ["<script>window.server.kernel.ask('a')</script>", true],
  [`<button onclick="server.emitt('a', 1)"></button>`, true],
  ["<script>const server = 1; app.core(server, 'interpretate', { core: 1 }) // server</script>", false],
  ['<script type="application/json">{"server": 1}</script>', false],
])("%s needs the client script: %s", async (source, needed) => {
  expect((await compile(source, "a.wlx")).code.includes("needsClient")).toBe(needed);
});

const SIGNALS = `import { computed, persisted, signal as state } from "wlx";
const a = state(false), b = computed(() => 1), c = await persisted("c", 0), plain = Boolean(1);`;

test.each([
  ["<p>{a && <b/>} {b ? 1 : 2} {plain && c && 1} {a || 1}</p>", ["a", "b", "c", "a"]],
  ["<p hidden={!a} on:click={() => { if (b) a.value = true }}/>", ["a", "b"]],
  ["<p>{a.value && b} {plain ? a : b} {plain && a} {[1].map((a) => a && 1)}</p>", []],
])("%s tests these signals in place of their values: %j", async (markup, names) => {
  const { warnings } = await compile(`${SIGNALS}\n${markup}`, "a.wlx");
  expect(warnings.map(({ hint }) => hint)).toEqual(names.map((name) => `Write ${name}.value.`));
});

test.each([
  ['<label className="a" htmlFor="b"/>', ["Write class.", "Write for."]],
  ["<select value={1}/><input value={1}>", ["Write bind:value={signal}."]],
  ["<li key={1}/>", ["Write the list with <For Each={…} Key={…}>."]],
  ['<li key="a"/><my-list key={1} defaultValue="a"/><p wlx:raw><b className="a"></b></p>', []],
])("%s gets these hints for React's attributes: %j", async (markup, hints) => {
  expect((await compile(markup, "a.wlx")).warnings.map(({ hint }) => hint)).toEqual(hints);
});
