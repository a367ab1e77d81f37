import { expect, test } from "vitest";
import { signal } from "wlx";
import { browserTest, openTab } from "../../support/browser.ts";
import { startProxy } from "../../support/proxy.ts";
import { caughtUp, mountInputs, openInputs, serveInputs } from "./support.ts";

const inForm = (input, attributes = "") =>
  `<form ${attributes} on:submit={() => hear(value.value)}>${input}<InputButton Label="Save" type="submit"/></form>`;
const AGE = '<InputNumber Label="Entry" Min={18} Max={99} Step={1} Value={value}/>';
const DAY = '<InputDate Label="Entry" Min="2030-01-01" Value={value}/>';
const TOWN = '<InputAutocomplete Label="Entry" Strict Suggest={async () => ["Oslo", "Rome"]} Value={value}/>';

for (const [input, attributes, start, bad, message, good] of [
  [AGE, "", 25, "150", "Enter a whole number from 18 to 99.", 50],
  [AGE, "novalidate", 25, "150", "Enter a whole number from 18 to 99.", 50],
  [AGE, "", 25, "", "Enter a whole number from 18 to 99.", 50],
  [DAY, "novalidate", "2030-05-05", "2020-01-01", "Enter a date from 2030-01-01 on.", "2031-01-01"],
  [TOWN, "", "Oslo", "Atlantis", "Pick one of the suggestions.", "Rome"],
]) {
  browserTest(`in <form ${attributes}>, "${bad}" stays in its field, which says why nothing is submitted`, async () => {
    const value = signal(start);
    const { tab, heard, errors } = await openInputs(inForm(input, attributes), { value });
    const [field, save] = [tab.getByLabel("Entry"), tab.getByRole("button", { name: "Save" })];
    await field.fill(bad);
    await field.press("Enter");
    expect(await tab.getByRole("alert").textContent()).toBe(message);
    await save.click();
    await field.focus();
    await save.click({ delay: 200 });
    await caughtUp(tab);
    expect([await field.inputValue(), await field.getAttribute("aria-invalid")]).toEqual([bad, "true"]);
    expect([value.value, heard]).toEqual([start, []]);

    await field.fill(`${good}`);
    await field.press("Enter");
    await expect.poll(() => heard).toEqual([good]);
    await expect.poll(() => tab.getByRole("alert").count()).toBe(0);
    expect([...errors, ...tab.problems]).toEqual([]);
  });
}

browserTest("a submit that the browser can vouch for does not wait, so quick entries stay apart", async () => {
  const { port, heard } = await serveInputs(inForm(AGE), { value: signal(25) });
  const tab = await openTab((await startProxy(port, { latency: 300 })).url);
  for (const age of ["30", "40", "50"]) {
    await tab.fill("input", age);
    await tab.keyboard.press("Enter");
  }
  await expect.poll(() => heard).toEqual([30, 40, 50]);
});

test("refused text becomes the value when new options allow it", async () => {
  const [value, max] = [signal(25), signal(99)];
  const { page, heard } = await mountInputs(inForm("<InputNumber Max={max} Value={value}/>"), { value, max });
  await page.fill("input", "150");
  await page.click({ text: "Save" });
  expect([page.text("[role=alert]"), heard]).toEqual(["Enter a number up to 99.", []]);
  max.value = 200;
  await page.settle();
  await page.click({ text: "Save" });
  expect([page.document.querySelector("[role=alert]"), heard]).toEqual([null, [150]]);
});
