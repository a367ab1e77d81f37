import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "#core/compiler";

const samples = join(import.meta.dirname, "samples");
const sources = readdirSync(samples, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".wlx") && file.startsWith("pages"))
  .sort()
  .map((file) => readFileSync(join(samples, file), "utf8"));

const insertions = [
  ..."<>{}()[]/\\\"'`=.,:;!?@#$&*\n\0é",
  "",
  "</",
  "/>",
  "<>",
  "</>",
  "<!--",
  "{...",
  "=>",
  "await ",
  "export ",
  "<A>",
];
const edit = fc.record({
  at: fc.nat(2000),
  remove: fc.constantFrom(0, 0, 1, 2, 10, 2000),
  insert: fc.constantFrom(...insertions),
});

function mutate(source, { at, remove, insert }) {
  const start = at % (source.length + 1);
  return source.slice(0, start) + insert + source.slice(start + remove);
}

test("a damaged source compiles, or gives an error with a place in it", async () => {
  const holds = async (original, edits) => {
    const source = edits.reduce(mutate, original);
    const error = await compile(source, "Page.wlx").then(
      () => undefined,
      (thrown) => thrown,
    );
    if (!error) return;
    expect(error.name, `${error.stack}\n${source}`).toBe("CompileError");
    expect(error.column).toBeLessThanOrEqual(source.split("\n")[error.line - 1].length + 1);
  };
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  await fc.assert(fc.asyncProperty(fc.constantFrom(...sources), edits, holds), { seed: 1, numRuns: 1500 });
});
