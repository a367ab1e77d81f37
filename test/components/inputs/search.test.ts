import { expect, test } from "vitest";
import { signal } from "wlx";
import { browserTest } from "../../support/browser.ts";
import { mountInputs, openInputs } from "./support.ts";

const FIELD = "[role=combobox]";
const CITIES = ["Paulo Afonso", "São Paulo", "Pau", "Oslo"];
const texts = (page, selector) => [...page.document.querySelectorAll(selector)].map((item) => item.textContent);

test("of 50,000 choices only the first matches are sent, and a pick gives the very value", async () => {
  const parts = Array.from({ length: 50_000 }, (_, id) => ({ id, name: `Part ${id}` }));
  const part = signal(parts[40_000]);
  const { page } = await mountInputs(`<InputSelect Label="Part" Search Choices={parts} Value={part}/>`, {
    parts,
    part,
  });
  expect([page.get(FIELD).value, texts(page, "[role=option]").length, page.text("[role=status]")]).toEqual([
    "Part 40000",
    50,
    "50 of 50,000. Type to find more.",
  ]);
  await page.fill(FIELD, "49999");
  await page.waitFor(() => expect(texts(page, "[role=option]")).toEqual(["Part 49999"]));
  await page.click("[role=option]");
  expect(part.value).toBe(parts[49_999]);
  expect([page.get(FIELD).value, page.get(FIELD).getAttribute("aria-expanded")]).toEqual(["Part 49999", "false"]);
});

test("the best matches come first, keys work the list, and text that picks nothing gives way", async () => {
  const city = signal("Oslo");
  const { page } = await mountInputs(`<InputSelect Search Choices={CITIES} Value={city}/>`, { CITIES, city });
  await page.fill(FIELD, "PAU");
  await page.waitFor(() => expect(texts(page, "[role=option]")).toEqual(["Pau", "Paulo Afonso", "São Paulo"]));
  await page.press(FIELD, "ArrowUp");
  expect(page.document.getElementById(page.get(FIELD).getAttribute("aria-activedescendant")).textContent).toBe(
    "São Paulo",
  );
  await page.press(FIELD, "Enter");
  await page.fill(FIELD, "nowhere");
  await page.waitFor(() => expect(page.text("[role=status]")).toBe("No matches"));
  await page.press(FIELD, "Enter");
  expect(page.get(FIELD).value).toBe("São Paulo");
  await page.fill(FIELD, "Osl");
  await page.press(FIELD, "Escape");
  expect([city.value, page.get(FIELD).value]).toEqual(["São Paulo", "São Paulo"]);
});

test("chips show the chosen ones, can be taken away, and follow the choices", async () => {
  const [cities, chosen] = [signal(CITIES), signal(["Pau", "Oslo"])];
  const { page } = await mountInputs(`<InputSelect Search Multiple Choices={cities} Value={chosen}/>`, {
    cities,
    chosen,
  });
  await page.fill(FIELD, "sao");
  await page.press(FIELD, "Enter");
  expect([texts(page, ".wlx-chips li"), page.get(FIELD).value]).toEqual([["São Paulo", "Pau", "Oslo"], ""]);
  await page.click({ label: "Remove Pau" });
  expect(texts(page, "[aria-selected=true]")).toEqual(["São Paulo", "Oslo"]);
  cities.value = ["Oslo", "Rome"];
  await page.waitFor(() => expect(chosen.value).toEqual(["Oslo"]));
  await page.press(FIELD, "Backspace");
  expect(chosen.value).toEqual([]);
});

browserTest("typing ahead of the server picks what was typed, and submits no form", async () => {
  const [one, many] = [signal("Oslo"), signal([])];
  const { tab, heard } = await openInputs(
    `<form on:submit={hear}>
      <InputSelect Label="One" Search Choices={CITIES} Value={one}/>
      <InputSelect Label="Many" Search Multiple Choices={CITIES} Value={many}/><button>Save</button>
    </form>`,
    { CITIES, one, many },
  );
  await tab.getByRole("combobox", { name: "One" }).click();
  await tab.keyboard.type("afon\nsao\n");
  await tab.keyboard.press("Tab");
  await tab.keyboard.type("osl\nafon\n");
  await expect.poll(() => [one.value, many.value]).toEqual(["São Paulo", ["Paulo Afonso", "Oslo"]]);
  await expect.poll(() => tab.getByRole("combobox", { name: "One" }).inputValue()).toBe("São Paulo");
  expect(heard).toEqual([]);
});
