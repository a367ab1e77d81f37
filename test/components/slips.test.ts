import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { render } from "wlx";
import { Card } from "wlx/components";
import { renderStatic } from "./layout/support.ts";

test("every option in the manual is refused in lower case, unless it is an attribute of any element", async () => {
  const manual = ["components", "inputs", "graphics", "charts"]
    .map((name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8"))
    .join("\n");
  const tables = manual.match(/^\| option \|.*\n(\|.*\n)+/gm).join("");
  const options = new Set(tables.match(/^\| `[^|]+/gm).flatMap((cell) => cell.match(/(?<=`)[A-Z]\w*/g) ?? []));
  expect(options.size).toBeGreaterThan(60);
  for (const option of [...options].filter((each) => each !== "Name" && each !== "Title")) {
    await expect(render(Card, { [option.toLowerCase()]: 1 })).rejects.toThrow(`as in ${option}.`);
  }
});

test("attributes that a root element has a use for still reach it", async () => {
  const html = await renderStatic('<InputButton type="submit" name="act" value="save" title="Tip" data-value="1"/>');
  for (const pair of ['type="submit"', 'value="save"', 'title="Tip"', 'data-value="1"']) expect(html).toContain(pair);
});
