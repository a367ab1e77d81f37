// `prop:`, and `bind:` on elements that are no form controls.
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { render, signal } from "wlx";
import { mount } from "wlx/testing";
import { browserTest } from "../support/browser.ts";
import { compilePage } from "../support/server.ts";
import { inStep, keepDoing, openLive, openWithin, recordValues, SURROUNDINGS } from "./support.ts";

/** An element whose accessors an early assignment would hide. `seen` holds what they were given. */
const DEFINE = `customElements.define("x-dial", class extends HTMLElement {
  seen = {};
  get value() { return this.seen.value } set value(value) { this.seen.value = value }
  get maxTurns() { return this.seen.maxTurns } set maxTurns(value) { this.seen.maxTurns = value }
  turn(value, type = "input") { this.value = value; this.dispatchEvent(new Event(type)) }
})`;

const seenBy = (tab) => expect.poll(() => tab.$eval("x-dial", (dial) => dial.seen));
const turn = (tab, ...args) => tab.$eval("x-dial", (dial, args) => dial.turn(...args), args);

browserTest(
  "an element that comes and is defined late gets its properties, and its edits keep their types",
  async () => {
    const [shown, max, value, heard] = [signal(false), signal(3), signal(1), []];
    const { tab } = await openLive(
      `<br>{shown.value && <x-dial {...max.value && { "prop:maxTurns": [max, new Date(5), Uint8Array.of(7)] }} on:input={() => heard.push(value.value)} bind:value={value}/>}`,
      { shown, max, value, heard },
    );
    expect(await tab.locator("script[src*=properties]").count()).toBe(0);
    shown.value = true;
    await expect.poll(() => tab.evaluate(() => document.querySelector("x-dial")?.value)).toBe(1);
    value.value = 2;
    await inStep(tab);
    await tab.evaluate(`void ${DEFINE}`);
    await seenBy(tab).toEqual({ value: 2, maxTurns: [3, new Date(5), Uint8Array.of(7)] });
    max.value = 4;
    await seenBy(tab).toMatchObject({ maxTurns: [4, new Date(5), Uint8Array.of(7)] });
    max.value = 0;
    const values = [{ at: new Date(9) }, null, "text", false, ["a"], 10n];
    for (const each of values) await turn(tab, each);
    await expect.poll(() => heard).toEqual(values);
    await seenBy(tab).toEqual({ value: 10n, maxTurns: undefined });
  },
);

browserTest("a bound property shows no echo over newer edits, resumes, and takes back what is refused", async () => {
  const level = signal(0);
  const { tab, tick, proxy } = await openWithin(
    SURROUNDINGS["a region"],
    `<script>${DEFINE}</script><x-dial bind:value.on-turned={{ get value() { return level.value }, set value(n) { if (n < 99) level.value = n }, source: level }}/>`,
    { level },
    { latency: 200 },
  );
  const stop = keepDoing(() => tick.value++, 50);
  const seen = await recordValues(tab, "x-dial");
  await tab.$eval("x-dial", async (dial) => {
    for (let n = 1; n <= 20; n++) await new Promise((done) => setTimeout(() => done(dial.turn(n, "turned")), 30));
  });
  await inStep(tab);
  stop();
  const shown = (await seen()).map(Number);
  expect([level.value, shown]).toEqual([20, shown.toSorted((a, b) => a - b)]);
  await turn(tab, 50);
  await inStep(tab);
  expect(level.value).toBe(20);
  await turn(tab, 100, "turned");
  await seenBy(tab).toEqual({ value: 20 });
  proxy.cut();
  proxy.restore();
  await turn(tab, 21, "turned");
  await expect.poll(() => level.value).toBe(21);
});

browserTest("elements of HTML's own bind by any property, and on any event", async () => {
  const [open, text, n] = [signal(true), signal("a"), signal(1)];
  const { tab } = await openLive(
    `<details bind:open.on-toggle={open}><summary>More</summary></details><p contenteditable bind:textContent={text}></p>
     <input type="number" bind:value.on-blur={n}><input type="checkbox" prop:indeterminate={open}><a prop:href={"javascript:alert(1)"}></a>`,
    { open, text, n },
  );
  await tab.waitForSelector("details[open] ~ :indeterminate");
  await tab.click("summary");
  await tab.click("p");
  await tab.keyboard.type("bc");
  await tab.fill("[type=number]", "12");
  await inStep(tab);
  expect([open.value, text.value, n.value]).toEqual([false, "abc", 1]);
  await tab.keyboard.press("Tab");
  await expect.poll(() => n.value).toBe(12);
  expect([await tab.locator(":indeterminate").count(), await tab.getAttribute("a", "href")]).toEqual([
    0,
    "about:blank#blocked",
  ]);
});

browserTest(
  "after the page is lost, bound properties and fields are restored, and no change is handled twice",
  async () => {
    const [changed, pages] = [vi.fn(), []];
    const { tab, proxy } = await openLive(
      `const [level, name] = [signal(0), signal("")];
     pages.push({ level, name });
     <x-dial bind:value.on-turned={level}/><input bind:value={name} on:change={changed}><select name="s" on:change={changed}><option>a<option>b</select>
     <script type="module">${DEFINE}</script>`,
      { changed, pages },
      { latency: 0, app: { limits: { resumeMs: 1 } } },
    );
    await turn(tab, [7], "turned");
    await tab.fill("input", "Ada");
    await tab.keyboard.press("Tab");
    await tab.selectOption("select", "b");
    await expect.poll(() => changed.mock.calls.length).toBe(2);
    proxy.cut();
    proxy.restore();
    await expect.poll(() => pages[1]?.level.value).toEqual([7]);
    await inStep(tab);
    await seenBy(tab).toEqual({ value: [7] });
    expect([pages[1].name.value, await tab.inputValue("select"), changed.mock.calls.length]).toEqual(["Ada", "b", 2]);
  },
);

describe("Shoelace", () => {
  const folder = fileURLToPath(new URL("../../node_modules/@shoelace-style/shoelace/cdn", import.meta.url));

  browserTest("its input, select and switch bind both ways, and its switch tells whether it is checked", async () => {
    const [text, size, tags, on, checks] = [signal("a"), signal("s"), signal(["x"]), signal(true), []];
    const { tab, again } = await openWithin(
      SURROUNDINGS["a region"],
      `<link rel="stylesheet" href="/themes/light.css">
       ${["input", "select", "option", "switch"].map((name) => `<script type="module" src="/components/${name}/${name}.js"></script>`).join("")}
       <form><sl-input bind:value={text}></sl-input>
       <sl-select id="size" bind:value.on-sl-change={size}><sl-option value="s">Small</sl-option><sl-option value="l">Large</sl-option></sl-select>
       <sl-select id="tags" multiple bind:value.on-sl-change={tags}><sl-option value="x">X</sl-option><sl-option value="y">Y</sl-option></sl-select>
       <sl-switch bind:checked.on-sl-change={on} on:sl-change={({ checked }) => checks.push([checked, on.value])}>On</sl-switch>
       <button type="reset">Reset</button></form>`,
      { text, size, tags, on, checks },
      { app: { public: folder } },
    );
    const held = () => expect.poll(() => [text.value, size.value, tags.value, on.value]);
    const shown = () =>
      expect.poll(async () => [
        await tab.inputValue("sl-input input"),
        await tab.inputValue("#size .select__display-input"),
        (await tab.locator("#tags sl-tag").allTextContents()).join("").replace(/\s/g, ""),
        await tab.isChecked("sl-switch input"),
      ]);
    await shown().toEqual(["a", "Small", "X", true]);
    await tab.click("sl-input input");
    await tab.keyboard.type("bc");
    await tab.click("sl-switch label");
    await tab.click("#size");
    await tab.click("sl-option[value=l]");
    await tab.click("#tags");
    await tab.click("sl-option[value=y]");
    await tab.keyboard.press("Escape");
    await held().toEqual(["abc", "l", ["x", "y"], false]);
    expect(checks).toEqual([[false, false]]);
    await again();
    await shown().toEqual(["abc", "Large", "XY", false]);
    await tab.click("[type=reset]");
    await held().toEqual(["a", "s", ["x"], true]);
    await shown().toEqual(["a", "Small", "X", true]);
    [text.value, size.value, tags.value, on.value] = ["z", "l", ["y"], false];
    await shown().toEqual(["z", "Large", "Y", false]);
  });
});

test("a test fills a custom element, and the server takes no edit of a disabled one", async () => {
  const Page = await compilePage(
    `const [a, b] = [signal(1), signal(1)];
     <x-dial id="a" prop:maxTurns={a.value * 2} bind:value={a}/><x-dial id="b" prop:disabled={true} bind:value={b}/><p>{a} {b}</p>
     <script type="module">${DEFINE}</script>`,
  );
  const page = await mount(Page);
  await page.fill("#a", 4);
  await page.fill("#b", 4);
  expect([page.text("p"), page.get("#a").seen, page.get("#b").value]).toEqual(["4 1", { value: 4, maxTurns: 8 }, 1]);
});

test("a static render leaves properties out", async () => {
  const Page = await compilePage(`<x-dial prop:max={5} bind:value={signal(1)} id="a"></x-dial>`);
  expect(await render(Page)).toBe('<x-dial id="a"></x-dial>');
});

test.for([
  ["<p prop:innerHTML={text}></p>", "unsafe-property"],
  ["<p bind:innerHTML={signal(text)}></p>", "unsafe-property"],
  ['<script {...{ "prop:text": text }}></script>', "unsafe-property"],
  ["<x-dial prop:format={() => text}/>", "bad-property"],
  ['<x-dial {...{ "prop:a b": text }}/>', "bad-directive"],
  ["<x-dial bind:value={signal(1)} bind:open={signal(true)}/>", "two-bindings"],
  ["<x-dial prop:max.once={1}/>", "unknown-modifier"],
  ['<x-dial prop:max="5"/>', "directive-needs-hole"],
])("%s is refused", async ([markup, code]) => {
  await expect(compilePage(`const text = "<b>";\n${markup}`).then(render)).rejects.toMatchObject({ code });
});
