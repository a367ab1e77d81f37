import { expect } from "vitest";
import { signal } from "wlx";
import { browserTest } from "../../support/browser.ts";
import { expectInk, RED } from "../graphics/support.ts";
import { open } from "../layout/support.ts";

const unprintable = {
  toString() {
    throw new Error("No text");
  },
};
const COST = 'Columns={[{ Key: "cost", Format: (cost) => cost.toFixed(0) }]}';

/** Each view gets its data as the signal, and as the signal's value, which renders it again. */
const bothWays = (cases) =>
  cases.flatMap(([source, ...rest]) => [source, source.replace("{data}", "{data.value}")].map((one) => [one, ...rest]));

browserTest.each(
  bothWays([
    ['<Metric Label="A" Value={data}/>', 42, {}, "<Metric>: Value must be"],
    ['<Metric Label="A" Value={1} Delta={data}/>', 42, "more", "<Metric>: Delta must be"],
    ["<Progress Value={data}/>", 0.42, "half", "<Progress>: Value must be"],
    ["<TextView Value={data}/>", 42, unprintable, "No text"],
    ["<TableView Data={data}/>", [{ n: 42 }], { rows: [] }, "<TableView>: Data must be"],
    [
      "<TableView Data={data} Key={(row) => row.id}/>",
      [{ id: 42 }],
      [{ id: 1 }, { id: 1 }],
      "<TableView>: Key must be",
    ],
    [`<TableView Data={data} ${COST} Key={() => 1}/>`, [{ cost: 42 }], [{ cost: "free" }], "toFixed"],
  ]),
)("%s drops its old figure for data that it cannot show, says so, and recovers", async (source, good, bad, message) => {
  const data = signal(good);
  const { tab, errors } = await open(`<main>${source}</main>`, { data });
  const text = () => tab.textContent("main");
  data.value = bad;
  await expect.poll(text).toContain("This could not be shown.");
  expect(await text()).not.toContain("42");
  await expect.poll(() => errors[0]?.message).toContain(message);
  data.value = good;
  await expect.poll(text).toContain("42");
  expect([await tab.getByRole("alert").count(), tab.problems]).toEqual([0, []]);
});

browserTest.each(
  bothWays([
    ['<Chart Data={data} Y={{ Key: 1, Color: "red" }}/>', [[1, 2]], [[1, "two"]]],
    ['<Chart Data={[[1, 2]]} Y={{ Key: 1, Color: "red" }} PlotRange={data}/>', [null, null], [[3, 1], null]],
    ['<Graphics><Point Data={data} Color="red"/></Graphics>', [[1, 2]], [[1, "two"]]],
    ['<Graphics><Disk Radius={data} Color="red"/></Graphics>', 1, Number.NaN],
    ['<Graphics PlotRange={data}><Disk Color="red"/></Graphics>', [null, null], [[3, 1], null]],
  ]),
)("%s clears its old drawing for data that it cannot show, says so, and recovers", async (source, good, bad) => {
  const data = signal(good);
  const { tab, errors, faults } = await open(`<main>${source}</main>`, { data });
  await tab.waitForSelector("canvas[width]");
  await expectInk(tab, RED).toMatchObject({ pieces: 1 });
  data.value = bad;
  await expectInk(tab, RED).toMatchObject({ count: 0 });
  expect(await tab.textContent("main")).toContain("This could not be shown.");
  await expect.poll(() => errors.length).toBe(1);
  errors.pop();
  data.value = good;
  await expectInk(tab, RED).toMatchObject({ pieces: 1 });
  expect([await tab.locator(".wlx-failure").count(), faults()]).toEqual([0, []]);
});

browserTest.each(["data", "data.value"])("an ErrorBoundary still takes the failure of Value={%s}", async (value) => {
  const data = signal<unknown>(42);
  const source = `<main><ErrorBoundary Fallback="Sorry"><Metric Label="A" Value={${value}}/></ErrorBoundary></main>`;
  const { tab } = await open(source, { data });
  data.value = {};
  await expect.poll(() => tab.innerText("main")).toBe("Sorry");
  data.value = 7;
  await expect.poll(() => tab.innerText("main")).toBe("A\n7");
});
