import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import axeCore from "axe-core";
import { expect, test } from "vitest";
import { ImportComponent, render } from "wlx";
import { browserTest, openTab } from "../../support/browser.ts";
import { servePage } from "../../support/server.ts";
import { caughtUp, openInputs } from "./support.ts";

const folder = fileURLToPath(new URL("../../../examples/gallery/samples/inputs/", import.meta.url));
const samples = await Promise.all(readdirSync(folder).map((name) => ImportComponent(folder + name)));

const ALL = `import { Card, Page } from "wlx/components";
  <Page Title="Inputs">{samples.map((Sample) => <Card><Sample/></Card>)}</Page>`;

for (const [colorScheme, width] of [
  ["light", 1200],
  ["dark", 360],
]) {
  browserTest(`the samples fit ${width} pixels, and axe-core finds nothing serious in ${colorScheme}`, async () => {
    const { url, errors } = await servePage(ALL, { samples }, { csp: true });
    const tab = await openTab(url, { colorScheme, viewport: { width, height: 800 } });
    await tab.setInputFiles(
      "[type=file]",
      ["a.csv", "b.exe"].map((name) => ({ name, mimeType: "", buffer: Buffer.from("x") })),
    );
    await tab.locator(".wlx-refused").waitFor();
    await tab.getByLabel("Time zone").fill("a");
    await expect.poll(() => tab.locator("li[role=option]:visible").count()).toBe(20);
    await tab.keyboard.press("ArrowDown");
    await tab.evaluate(axeCore.source);
    const { violations } = await tab.evaluate(() => axe.run());
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    expect([...errors, ...tab.problems]).toEqual([]);
  });
}

test("every sample renders statically, with no style attribute and no marker", async () => {
  for (const sample of samples) {
    const html = await render(sample);
    expect(html).toMatch(/class="wlx-(field|button)/);
    expect(html).not.toMatch(/ style=| wlx:(on|bind|mount)|<script/);
  }
});

browserTest("a page loads the files of its own inputs alone, also when one comes later", async () => {
  const { tab } = await openInputs(
    `const more = signal(false);
     <Toggle Label="More" Value={more}/>{more.value && [<InputJoystick/>, <InputJoystick/>]}`,
  );
  const loaded = () =>
    tab.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .flatMap(({ name }) => /(\w+)-\w+(\.css|\.js)$/.exec(name)?.slice(1).join("") ?? [])
        .sort(),
    );
  expect(await loaded()).toEqual(["field.css", "main.js", "theme.css", "tick.css"]);
  await tab.getByRole("switch").check();
  await caughtUp(tab);
  await expect
    .poll(loaded)
    .toEqual(["field.css", "front.js", "joystick.css", "joystick.js", "main.js", "theme.css", "tick.css"]);
});
