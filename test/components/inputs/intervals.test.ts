import { expect, test } from "vitest";
import { signal } from "wlx";
import { InputDateRange, InputInterval } from "wlx/components";
import { browserTest } from "../../support/browser.ts";
import { mountInputs, openInputs } from "./support.ts";

const [FROM, TO] = [{ label: "From" }, { label: "To" }];
const ends = (page) => [page.get(FROM).value, page.get(TO).value];

test("an interval's thumbs stop at each other, and follow its options and its signal", async () => {
  const [span, max, off] = [signal([2, 8]), signal(10), signal(false)];
  const { page, heard } = await mountInputs(
    `EventHandler("moved", hear); <InputInterval Label="Size" Max={max} Value={span} Disabled={off} Event="moved"/>`,
    { span, max, off },
  );
  await page.fill(FROM, 9);
  await page.waitFor(() =>
    expect([span.value, ends(page)]).toEqual([
      [8, 8],
      ["8", "8"],
    ]),
  );
  await page.fill(TO, 10);
  await page.waitFor(() => expect(page.text(".wlx-range-value")).toBe("8 – 10"));
  max.value = 9;
  await page.waitFor(() =>
    expect(heard).toEqual([
      [8, 8],
      [8, 10],
      [8, 9],
    ]),
  );
  [span.value, off.value] = [null, true];
  await page.settle();
  expect([ends(page), page.get(FROM).disabled, page.get(TO).disabled, heard.length]).toEqual([
    ["0", "9"],
    true,
    true,
    3,
  ]);
});

test("a date range fires days in order, and the day entered last takes the other along", async () => {
  const [days, max] = [signal(["2030-03-01", "2030-03-10"]), signal("2030-12-31")];
  const { page, heard } = await mountInputs(
    `EventHandler("days", hear); <InputDateRange Max={max} Value={days} Event="days"/>`,
    { days, max },
  );
  await page.fill(TO, "2030-04-01");
  await page.fill(FROM, "2030-06-01");
  await page.press(FROM, "Enter");
  expect(ends(page)).toEqual(["2030-06-01", "2030-06-01"]);
  await page.fill(TO, "");
  await page.press(TO, "Enter");
  max.value = "2030-05-05";
  await page.waitFor(() => expect(ends(page)).toEqual(["2030-05-05", "2030-05-05"]));
  expect(heard).toEqual([
    ["2030-03-01", "2030-04-01"],
    ["2030-06-01", "2030-06-01"],
    ["2030-05-05", "2030-05-05"],
  ]);
});

test("in a form, days out of order stay, say why, and hold the submit back", async () => {
  const { page, heard } = await mountInputs(
    `<form on:submit={hear}><InputDateRange name="stay"/><button>Save</button></form>`,
  );
  await page.fill(FROM, "2030-06-01");
  await page.fill(TO, "2030-05-01");
  await page.click("button");
  await page.waitFor(() => expect(page.text("[role=alert]")).toBe("The last day must not be before the first."));
  expect([ends(page), heard]).toEqual([["2030-06-01", "2030-05-01"], []]);
  await page.fill(TO, "2030-07-01");
  await page.click("button");
  await page.waitFor(() => expect(heard).toEqual([{ stay: ["2030-06-01", "2030-07-01"] }]));
});

test("bad options are named", () => {
  expect(InputInterval({ Min: 0.5, Max: 2.345 }).initial).toEqual([0.5, 2.345]);
  expect(() => InputInterval({ Value: [5, 1] })).toThrow("Value must be [from, to], two numbers in order");
  expect(() => InputInterval({ Value: [5, 101] })).toThrow("Value must be from 0 to 100");
  expect(() => InputDateRange({ Value: ["2030-02-30", ""] })).toThrow("Value must be two days in order");
  expect(() => InputDateRange({ Min: "2030-02-01", Max: "2030-01-01" })).toThrow("Max must be 2030-02-01 or later");
});

browserTest("thumbs that meet at an end can be dragged apart, and then moved by key", async () => {
  const span = signal([10, 10]);
  const { tab } = await openInputs(`<InputInterval Label="Size" Max={10} Value={span}/>`, { span });
  await tab.waitForFunction(() => core.wlxInterval);
  const { x, y, width, height } = await tab.locator("fieldset").boundingBox();
  await tab.mouse.move(x + width - 9, y + height / 2);
  await tab.mouse.down();
  await tab.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  await tab.mouse.up();
  await expect.poll(() => span.value).toEqual([5, 10]);
  for (const key of ["ArrowLeft", "Tab", "Home"]) await tab.keyboard.press(key);
  await expect.poll(() => span.value).toEqual([4, 4]);
});

test("each thumb keeps its end while the input is rendered again around it", async () => {
  const span = signal([2, 8]);
  const { page } = await mountInputs(`<InputInterval Label="Up to {span.value[1]}" Max={10} Value={span}/>`, { span });
  const to = page.get(TO);
  await Promise.all([page.fill(to, 7), page.fill(to, 6)]);
  await page.waitFor(() =>
    expect([span.value, ends(page)]).toEqual([
      [2, 6],
      ["2", "6"],
    ]),
  );
  expect(page.get(TO)).toBe(to);
});
