import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "#core/compiler";
import { root } from "./support.js";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
const examples = pages
  .filter((page) => page.endsWith(".md") && existsSync(join(root, page)))
  .flatMap((page) => {
    const text = readFileSync(join(root, page), "utf8");
    return [...text.matchAll(/^ *```wlx\b.*\n([\s\S]*?)^ *```/gm)].map((fence) => ({
      place: `${page}:${text.slice(0, fence.index).split("\n").length}`,
      source: fence[1],
    }));
  });

test.each(examples)("the example at $place compiles with no warning", async ({ source }) => {
  expect((await compile(source, "Example.wlx")).warnings).toEqual([]);
});
