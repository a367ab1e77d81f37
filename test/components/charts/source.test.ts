import { afterAll, expect, test } from "vitest";
import { signal } from "wlx";
import { database } from "wlx/duckdb";
import { browserTest } from "../../support/browser.ts";
import { drag } from "../graphics/support.ts";
import { DATA, showChart, states, tableOf, tableOfSource } from "./support.ts";

const db = await database();
await db.load("days", `${DATA}/seattle-weather.csv`);
await db.load("airports", `${DATA}/airports.csv`);
await db.load("engineers", `${DATA}/population_engineers_hurricanes.csv`);
await db.rows`CREATE TABLE wave AS SELECT i AS x, CASE WHEN i = 54321 THEN 9 ELSE sin(i / 999) END AS y FROM range(100000) t(i)`;
afterAll(() => db.close());

const SOURCES = {
  weather: db.query`SELECT *, monthname(date) AS month, day(date) AS day FROM days`,
  airports: db.query`FROM airports`,
  engineers: db.query`FROM engineers`,
};
const wave = db.query`FROM wave`;

/** `source`, with `fetched`: how many rows each of its answers had. */
function watched(source) {
  const fetched = [];
  const rows = async (query, abort) => {
    const answer = await source.rows(query, abort);
    fetched.push(answer.length);
    return answer;
  };
  return { fetched, rows, columns: () => source.columns() };
}

test.each([
  ["weather", { X: "date", Y: ["temp_max", "wind"] }],
  ["weather", { X: "date", Y: "wind", By: "weather", Type: "scatter" }],
  ["weather", { X: "month", Y: "wind", By: "weather", Aggregate: "median", Type: "bar" }],
  ["weather", { X: "weather", Aggregate: "count", Type: "pie" }],
  ["weather", { X: "wind", By: "weather", Type: "histogram" }],
  ["weather", { X: "precipitation", Type: "histogram", Scale: ["log", null] }],
  ["weather", { X: "date", Y: "wind", Aggregate: "mean", Type: "histogram" }],
  ["weather", { X: "month", Y: "precipitation", Type: "box" }],
  ["weather", { X: "day", Y: "month", Z: "temp_max", Aggregate: "max", Type: "heatmap" }],
  ["weather", { X: "temp_max", Y: "wind", Type: "heatmap" }],
  ["engineers", { X: "id", Y: "population", Type: "map" }],
  ["airports", { X: "longitude", Y: "latitude", Key: "iata", Type: "map" }],
])("%s as a Source and as an array give the same chart for %j", async (table, given) => {
  const options = { ...given, Shapes: states };
  const rows = await SOURCES[table].rows();
  const rounded = ({ pickOf, ...all }) =>
    JSON.stringify(all, (_, value) => (typeof value === "number" ? Number(value.toPrecision(11)) : value));
  const ofArray = tableOf(rows, options);
  expect(ofArray.rows.length).toBeGreaterThan(4);
  expect(rounded(await tableOfSource(SOURCES[table], options))).toBe(rounded(ofArray));
});

test.each([
  [{}, "Shows the least and the greatest of every span of 200.", 1200],
  [{ Aggregate: "max" }, "Shows the max of every span of 200.", 5001],
  [{ Type: "scatter" }, "a point stands for all that lie near it", 7500],
])("of too many rows, %j fetches a summary that keeps the one spike, and says so", async (options, note, most) => {
  const source = watched(wave);
  const table = await tableOfSource(source, options);
  expect([table.extent, table.note]).toEqual([[0, 99_999], expect.stringContaining(note)]);
  expect(Math.max(...table.rows.map(([, y]) => y))).toBe(9);
  expect(Math.max(...source.fetched)).toBeLessThanOrEqual(most);
});

test("a histogram of changed rows takes one query, for its bins alone", async () => {
  const end = signal(100_000);
  const [source, memory] = [watched(db.query`FROM wave WHERE x < ${end}`), {}];
  await tableOfSource(source, { X: "x", Type: "histogram" }, { memory });
  source.fetched.length = 0;
  end.value = 50_000;
  await tableOfSource(source, { X: "x", Type: "histogram" }, { memory });
  expect(source.fetched).toEqual([10]);
});

browserTest("a zoom into a summary brings the rows themselves, and a reset the summary", async () => {
  const { tab, at, press } = await showChart("<Chart Data={wave}/>", { wave });
  const note = () => tab.textContent(".wlx-chart-note");
  await expect.poll(note).toContain("every span of 200");
  await drag(tab, await at(0.53, 0.5), await at(0.56, 0.5));
  await expect.poll(note).toBe("");
  const [first, second] = [await press("Home"), await press("ArrowRight")].map(([x]) => Number(x.replace(",", "")));
  expect([Math.round(first / 1000), second - first]).toEqual([53, 1]);
  await press("0");
  await expect.poll(note).toContain("every span of 200");
});

browserTest(
  "a chart is busy while it asks, aborts what is overtaken, and drops its drawing if the Source fails",
  async () => {
    const [least, calls] = [signal(1), []];
    const source = {
      columns: async () => least.value && [{ name: "kind", kind: "text" }],
      rows: (_, abort) => new Promise((resolve, reject) => calls.push({ abort, resolve, reject })),
    };
    const shown = signal(true);
    const markup = '<>{shown.value && <Chart Data={source} Aggregate="count" Type="bar"/>}</>';
    const { tab, errors, description } = await showChart(markup, { source, shown });
    const isBusy = () => tab.getAttribute(".wlx-chart", "aria-busy");
    const askAgain = async () => {
      const before = calls.length;
      least.value++;
      await expect.poll(() => calls.length).toBe(before + 1);
      return calls.at(-1);
    };
    expect(await isBusy()).toBe("true");
    const second = await askAgain();
    expect(calls.map(({ abort }) => abort.aborted)).toEqual([true, false]);
    second.resolve([{ g0: "new", m0: 2n }]);
    calls[0].resolve([{ g0: "old", m0: 1n }]);
    await expect.poll(description).toBe("bar chart. new: count 2.");
    expect(await isBusy()).toBe("false");

    (await askAgain()).reject(new Error("The database is down"));
    await tab.getByRole("alert").waitFor();
    await expect.poll(description).toBe("No data.");
    expect(errors.splice(0)).toMatchObject([{ message: "The database is down" }]);
    const last = await askAgain();
    shown.value = false;
    await expect.poll(() => last.abort.aborted).toBe(true);
  },
);
