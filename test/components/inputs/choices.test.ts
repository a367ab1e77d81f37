import { expect } from "vitest";
import { signal } from "wlx";
import { browserTest, openTab } from "../../support/browser.ts";
import { startProxy } from "../../support/proxy.ts";
import { caughtUp, openInputs, serveInputs } from "./support.ts";

browserTest("a select gives the very values that it was given, alike as their labels may be", async () => {
  const values = [{ name: "<b>Ada</b>" }, 1, "1", "", null, false, Number.NaN, 2n, Math.sin, new Date(0)];
  const picked = signal("no choice");
  const { tab } = await openInputs(`<InputSelect Label="Any" Choices={values} Value={picked} Placeholder="Pick"/>`, {
    values,
    picked,
  });
  expect(await tab.textContent("option:checked")).toBe("Pick");
  await tab.selectOption("select", { label: "<b>Ada</b>" });
  await expect.poll(() => tab.locator("option").count()).toBe(values.length);
  for (const [index, value] of values.entries()) {
    await tab.selectOption("select", { index });
    await expect.poll(() => picked.value).toBe(value);
  }
  picked.value = { name: "<b>Ada</b>" };
  await expect.poll(() => tab.textContent("option:checked")).toBe("<b>Ada</b>");
});

browserTest("a pick means what the user saw, even if the choices changed meanwhile", async () => {
  const [towns, town] = [signal(["Oslo", "Rome"]), signal("Oslo")];
  const { port } = await serveInputs(`<InputSelect Choices={towns} Value={town}/>`, { towns, town });
  const tab = await openTab((await startProxy(port, { latency: 400 })).url);
  await tab.selectOption("select", { index: 1 });
  towns.value = ["Bern", "Oslo", "Rome"];
  await caughtUp(tab);
  expect([town.value, await tab.inputValue("select")]).toEqual(["Rome", "Rome"]);
  towns.value = ["Bern"];
  await expect.poll(() => tab.inputValue("select")).toBe("Bern");
});

browserTest("plain clicks add to and take from a multiple select", async () => {
  const sizes = signal([2]);
  const { tab } = await openInputs(
    `<InputSelect Label="Sizes" Multiple Choices={{ S: 1, M: 2, L: 3 }} Value={sizes}/>`,
    { sizes },
  );
  await tab.getByRole("option", { name: "L" }).click();
  await expect.poll(() => sizes.value).toEqual([2, 3]);
  await tab.getByRole("option", { name: "M" }).click();
  await expect.poll(() => sizes.value).toEqual([3]);
  sizes.value = [1, 2];
  await expect.poll(() => tab.locator("option:checked").allTextContents()).toEqual(["S", "M"]);
});

for (const appearance of ["column", "buttons"]) {
  browserTest(`radio buttons in the appearance "${appearance}" work by pointer and arrow keys`, async () => {
    const range = signal([0, 1]);
    const { tab } = await openInputs(
      `<InputRadio Label="Range" Appearance={appearance} Value={range} Choices={[[0, 1], [1, 2], [2, 3]]} Format={(pair) => pair.join(" to ")}/>`,
      { range, appearance },
    );
    await tab.getByRole("radiogroup", { name: "Range" }).getByLabel("1 to 2").click();
    await tab.keyboard.press("ArrowDown");
    await expect.poll(() => range.value).toEqual([2, 3]);
    range.value = [0, 1];
    await expect.poll(() => tab.getByLabel("0 to 1").isChecked()).toBe(true);
  });
}

const TOWNS = ["Oslo", "Osaka", "<i>Ostia</i>", "Rome"];
const towns = (text) => TOWNS.filter((town) => town.includes(text));

browserTest("suggestions are picked by keyboard or pointer, and typing alone fires nothing", async () => {
  const { tab, heard } = await openInputs(
    `EventHandler("town", hear);
     <InputAutocomplete Label="Town" Suggest={towns} Event="town"/>`,
    { towns },
  );
  const field = tab.getByRole("combobox", { name: "Town" });
  await field.pressSequentially("Os");
  await expect.poll(() => tab.getByRole("option").allTextContents()).toEqual(TOWNS.slice(0, 3));
  await field.press("ArrowDown");
  await field.press("ArrowDown");
  expect(await tab.textContent(`#${await field.getAttribute("aria-activedescendant")}`)).toBe("Osaka");
  await field.press("Enter");
  expect(await field.getAttribute("aria-expanded")).toBe("false");
  await field.fill("Ost");
  await expect.poll(() => tab.getByRole("option").allTextContents()).toEqual(["<i>Ostia</i>"]);
  await tab.getByRole("option").click();
  await field.fill("Ro");
  await tab.getByRole("option", { name: "Rome" }).waitFor();
  await field.press("Escape");
  expect(await tab.getByRole("option").count()).toBe(0);
  await field.press("Tab");
  await expect.poll(() => heard).toEqual(["Osaka", "<i>Ostia</i>", "Ro"]);
});

browserTest("a strict field takes only what is suggested, and slow old suggestions are dropped", async () => {
  const town = signal("Rome");
  const late = [];
  const suggest = (text) => (text === "O" ? new Promise((resolve) => late.push(resolve)) : towns(text));
  const { tab } = await openInputs(`<InputAutocomplete Strict Suggest={suggest} Value={town}/>`, { suggest, town });
  await tab.fill("input", "O");
  await expect.poll(() => late).toHaveLength(1);
  await tab.keyboard.type("sl");
  await expect.poll(() => tab.getByRole("option").allTextContents()).toEqual(["Oslo"]);
  late[0](["stale"]);
  await caughtUp(tab);
  expect(await tab.getByRole("option").allTextContents()).toEqual(["Oslo"]);
  await tab.keyboard.press("Enter");
  await expect.poll(() => tab.inputValue("input")).toBe("Rome");
  await tab.fill("input", "Osaka");
  await tab.keyboard.press("Enter");
  await expect.poll(() => town.value).toBe("Osaka");
});
