import { expect } from "vitest";
import { signal } from "wlx";
import { browserTest, newContext } from "../../support/browser.ts";
import { BLUE, drag, expectInk, fingersOn, ink, meter, near, RED, show, spyOnText } from "../graphics/support.ts";

const IN_RED = 'Y={{ Key: "v", Color: "red" }}';
const BOTH = 'Y={[{ Key: "v", Color: "red" }, { Key: "w", Color: "blue", Label: "Other" }]}';
const rowsOf = (...values) => values.map((v, x) => ({ x, v }));

/** The plotting area, in the canvas's pixels, and a function from a share of its width to a place on the screen. */
async function areaOf(tab) {
  const [canvas, area] = await Promise.all(["canvas", ".u-over"].map((part) => tab.locator(part).boundingBox()));
  const across = (share) => [area.x + share * area.width, area.y + area.height / 2];
  return { left: area.x - canvas.x, top: area.y - canvas.y, width: area.width, height: area.height, across };
}

const readout = (tab) => tab.locator(".wlx-chart-readout > *").allTextContents();

async function readoutAt(tab, key) {
  await tab.press(".wlx-chart-plot", key);
  return readout(tab);
}

browserTest("a line goes through its values, breaks at gaps, and shows a value between two gaps", async () => {
  const rows = rowsOf(2, 8, null, 5, Number.NaN, 5, 5, Infinity, undefined);
  const { tab } = await show(`<Chart Data={rows} ${IN_RED} PlotRange={[null, [0, 10]]}/>`, { rows });
  const { left, top, width, height } = await areaOf(tab);
  await expectInk(tab, RED).toMatchObject({
    pieces: 3,
    left: near(left, 2),
    right: near(left + 0.75 * width, 2),
    top: near(top + 0.2 * height, 2),
    bottom: near(top + 0.8 * height, 2),
  });
});

browserTest("bars stand on zero, whole and side by side; an area is filled; a scatter has no line", async () => {
  const type = signal("bar");
  const rows = ["a", "b", "c"].map((name, i) => ({ name, v: 10 + i, w: -6 }));
  const { tab } = await show(`<Chart Data={rows} ${BOTH} Type={type}/>`, { rows, type });
  await expectInk(tab, RED).toMatchObject({ pieces: 3 });
  const [red, blue] = [await ink(tab, RED), await ink(tab, BLUE)];
  expect(blue).toMatchObject({ top: near(red.bottom), height: near(red.height / 2), width: near(red.width) });
  expect(blue.left).toBeGreaterThan(red.left + 30);
  type.value = "scatter";
  await expectInk(tab, RED).toMatchObject({ pieces: 3, count: near(80, 25) });
  type.value = "area";
  await expectInk(tab, RED).toMatchObject({ pieces: 1 });
  const { middle, bottom } = await ink(tab, RED);
  const under = await tab.$eval("canvas", (canvas, at) => [...canvas.getContext("2d").getImageData(...at, 1, 1).data], [
    middle[0],
    bottom + 12,
  ]);
  expect(under).toEqual([...RED, near(41)]);
});

browserTest("no rows say so, and one row is a dot in the middle", async () => {
  const rows = signal([]);
  const { tab } = await show(`<Chart Data={rows} ${IN_RED}/>`, { rows });
  const note = () => tab.$eval(".wlx-chart-plot", (plot) => getComputedStyle(plot, "::after").content);
  expect(await note()).toBe('"No data"');
  rows.value = [{ time: new Date(), v: 7 }];
  await expectInk(tab, RED).toMatchObject({ width: near(6), height: near(6) });
  const { left, width } = await areaOf(tab);
  expect((await ink(tab, RED)).middle[0]).toEqual(near(left + width / 2));
  expect(await note()).toBe("none");
  rows.value = [];
  await expect.poll(note).toBe('"No data"');
});

browserTest.each([
  ["numbers", "Data={[5, 6]}", ["0", "value", "5"]],
  ["a typed array", "Data={new Float32Array([5, 6])}", ["0", "value", "5"]],
  ["arrays, in any order", "Data={[[9, 1, 2], [3, 4, null], [null, 0, 0]]}", ["3", "Series 1", "4", "Series 2", "–"]],
  ["objects with other columns", 'Data={[{ n: 1, note: "a", v: 1234.5678 }]} Unit=" ms"', ["1", "v", "1,234.57 ms"]],
  ["categories", 'Data={[{ v: 2n, k: "<i>z</i>" }, { v: 1n, k: "a" }]} X="k"', ["<i>z</i>", "v", "2"]],
  [
    "dates",
    'Data={[[new Date(0), 1], [new Date(1000), 2]]} TimeZone="Asia/Tokyo"',
    ["Jan 1, 1970, 09:00:00", "Series 1", "1"],
  ],
  ["numerals in strings", 'Data={[{ n: "10", v: "1" }, { n: "9.5", v: "-1234.50" }]}', ["9.5", "v", "−1,234.5"]],
  ["tiny and huge", "Data={[[1e-20, 6.02e23], [3e-20, 1]]}", ["1e−20", "Series 1", "6.02e23"]],
  ["years", "Data={[{ year: 2024, v: 2024 }]}", ["2024", "v", "2,024"]],
  ["ISO dates", 'Data={[{ d: "2024-03-01", v: 0.00123 }]} Time TimeZone="UTC"', ["Mar 1, 2024", "v", "0.00123"]],
])("rows may be %s, which the keys read out", async (_, options, expected) => {
  const { tab } = await show(`<Chart ${options}/>`, {}, { locale: "en-US" });
  expect(await readoutAt(tab, "Home")).toEqual(expected);
});

browserTest("a time axis shows the reader's clock, and names the day at midnight", async () => {
  const rows = signal([]);
  const { tab } = await show("<Chart Data={rows}/>", { rows }, { locale: "en-US", timezoneId: "Asia/Kolkata" });
  const drawn = await spyOnText(tab);
  rows.value = ["15:00", "22:00"].map((time) => [new Date(`2024-03-01T${time}Z`), 1]);
  await expect.poll(drawn).toEqual(expect.arrayContaining(["23:00", "Mar 2", "01:00"]));
});

browserTest(
  "the cursor reads out the nearest row, and the legend hides a series for as long as it is there",
  async () => {
    const rows = signal([0, 1, 2].map((x) => ({ x, v: x, w: 10 * x })));
    const unit = signal("");
    const { tab } = await show(`<Chart Data={rows} ${BOTH} Unit={unit}/>`, { rows, unit });
    await tab.mouse.move(...(await areaOf(tab)).across(0.45));
    await expect.poll(() => readout(tab)).toEqual(["1", "v", "1", "Other", "10"]);
    const before = await ink(tab, RED);
    await tab.getByRole("button", { name: "Other", pressed: true }).press("Enter");
    await expectInk(tab, BLUE).toMatchObject({ count: 0 });
    expect((await ink(tab, RED)).height).toBeGreaterThan(5 * before.height);
    unit.value = "%";
    await expect.poll(() => readoutAt(tab, "End")).toEqual(["2", "v", "2%"]);
    expect(await tab.getByRole("button", { name: "Other", pressed: false }).count()).toBe(1);
  },
);

browserTest("an append, a sliding window and a new render of the parent send none of the old rows", async () => {
  const row = (i) => ({ time: new Date(1.7e12 + 1000 * i), v: i % 7, w: i });
  const rows = signal(Array.from({ length: 10_000 }, (_, i) => row(i)));
  const unit = signal("");
  const { tab } = await show(`<Chart Data={rows} ${BOTH} Unit={unit.value}/>`, { rows, unit });
  const received = await meter(tab);
  await expect.poll(received).toBeGreaterThan(200_000);
  rows.value = [...rows.value, row(10_000)];
  await expect.poll(() => readoutAt(tab, "End")).toContain("10,000");
  rows.value = [...rows.value.slice(20), row(10_001)];
  await expect.poll(() => readoutAt(tab, "End")).toContain("10,001");
  expect(await readoutAt(tab, "Home")).toContain("20");
  expect(received()).toBeLessThan(400);
  unit.value = "%";
  await expect.poll(() => readoutAt(tab, "Home")).toContain("20%");
  expect(received()).toBeLessThan(2000);
});

browserTest("a zoom reaches the server, and outlasts appends and a new render of the parent", async () => {
  const rows = signal(rowsOf(...Array.from({ length: 101 }, (_, i) => i)));
  const title = signal("first");
  const zooms = [];
  const { tab } = await show(
    `const Panel = ({ Title }) => <section><Chart Data={rows} Height={300} on:zoom={(zoom) => zooms.push(zoom)}/><p>{Title} {rows.value.length}</p></section>;
     <Panel Title={title.value}/>`,
    { rows, title, zooms },
  );
  const canvas = await tab.$("canvas");
  const { across } = await areaOf(tab);
  await drag(tab, across(0.195), across(0.405));
  await expect.poll(() => zooms).toMatchObject([{ zoomed: true, range: { 0: [near(19.5, 0.2), near(40.5, 0.2)] } }]);
  rows.value = [...rows.value, { x: 101, v: 101 }];
  title.value = "second";
  await expect.poll(() => tab.textContent("p")).toBe("second 102");
  expect([(await readoutAt(tab, "Home"))[0], (await readoutAt(tab, "End"))[0]]).toEqual(["20", "40"]);
  expect(await canvas.evaluate((canvas) => [canvas.isConnected, canvas.height])).toEqual([true, 300]);
  await tab.getByRole("button", { name: "Reset zoom" }).click();
  await expect.poll(() => zooms.at(-1)).toMatchObject({ zoomed: false, range: { 0: [0, 101] } });
  await tab.press(".wlx-chart-plot", "Home");
  await tab.keyboard.press("+");
  await expect.poll(() => zooms.at(-1)).toMatchObject({ zoomed: true, range: { 0: [0, 50.5] } });
});

browserTest("a finger zooms by moving sideways", async () => {
  const zooms = [];
  const source = "<Chart Data={[[0, 1], [10, 2]]} on:zoom={(zoom) => zooms.push(zoom)}/>";
  const { tab } = await show(source, { zooms }, { hasTouch: true });
  const { across } = await areaOf(tab);
  const touch = await fingersOn(tab);
  await touch("touchStart", across(0.2));
  await touch("touchMove", across(0.6));
  await touch("touchEnd");
  await expect.poll(() => zooms).toMatchObject([{ range: { 0: [near(2, 0.1), near(6, 0.1)] } }]);
});

browserTest("it follows its container, the screen's density and the colour scheme", async () => {
  const { tab } = await show(
    '<style>:root { color-scheme: light dark }</style><main style="width: 500px"><Chart Data={[1, 2]}/></main>',
    {},
    { deviceScaleFactor: 2 },
  );
  const size = () => tab.$eval("canvas", ({ width, height }) => [width, height]);
  await expect.poll(size).toEqual([1000, 520]);
  await tab.$eval("main", (main) => Object.assign(main.style, { width: "300px" }));
  await expect.poll(size).toEqual([600, 520]);
  await expectInk(tab, [0x4f, 0x46, 0xe5]).toMatchObject({ pieces: 1 });
  await tab.emulateMedia({ colorScheme: "dark" });
  await expectInk(tab, [0x8f, 0x94, 0xfb]).toMatchObject({ pieces: 1 });
});

browserTest("bars of whole numbers have only whole ticks", async () => {
  const rows = signal([{ name: "a", v: 100 }]);
  const { tab } = await show('<Chart Data={rows} Type="bar"/>', { rows });
  const drawn = await spyOnText(tab);
  rows.value = [{ name: "b", v: 2 }];
  await expect.poll(async () => [...new Set(await drawn())]).toEqual(expect.arrayContaining(["0", "1", "2"]));
  expect((await drawn()).filter((text) => text.includes("."))).toEqual([]);
  rows.value = [{ name: "b", v: 1.9 }];
  await expect.poll(drawn).toContain("0.5");
});

browserTest("a series that no row has at present is empty", async () => {
  const rows = signal<object[]>([
    { x: 1, v: 1 },
    { x: 3, w: 9 },
  ]);
  const { tab } = await show(`<Chart Data={rows} X="x" ${BOTH} Type="scatter"/>`, { rows });
  await expectInk(tab, BLUE).toMatchObject({ width: near(6) });
  rows.value = [
    { x: 1, v: 1 },
    { x: 2, v: 2 },
  ];
  await expectInk(tab, BLUE).toMatchObject({ count: 0 });
  expect((await ink(tab, RED)).width).toBeGreaterThan(500);
  rows.value = [{ x: 1 }];
  await expect.poll(() => tab.textContent(".wlx-chart-note")).toBe('No row has "v" or "w".');
});

browserTest("the pointer reads out the nearest of scattered points, and the keys reach each", async () => {
  const rows = [
    [1, 50],
    [2, 10],
    [2, 90],
    [2, 50],
    [2.4, 88],
  ];
  const { tab } = await show('<Chart Type="scatter" PlotRange={[[0, 4], [0, 100]]} Data={rows}/>', { rows });
  const { x, y, width, height } = await tab.locator(".u-over").boundingBox();
  for (const [at, expected] of [
    [[2, 90], "90"],
    [[2.3, 12], "10"],
  ]) {
    await tab.mouse.move(x + (at[0] / 4) * width, y + (1 - at[1] / 100) * height);
    await expect.poll(async () => (await readout(tab))[2]).toBe(expected);
  }
  const read = [(await readoutAt(tab, "Home"))[2]];
  while (read.length < rows.length) read.push((await readoutAt(tab, "ArrowRight"))[2]);
  expect(read).toEqual(["50", "10", "90", "50", "88"]);
});

browserTest.each([
  ["days, in any zone", [10, 11, 12].map((day) => [new Date(`2031-05-${day}`), day]), ["May 10", "May 11"], /:|May 9/],
  [
    "years",
    [
      [2020, 10],
      [2021, 20],
      [2022, 30],
    ],
    ["2020", "2021"],
    /202\d\./,
  ],
  [
    "tiny numbers",
    [
      [1e-30, 0],
      [5e-30, 1.6e-19],
    ],
    ["1e−19", "2e−30"],
    /0\.000/,
  ],
  [
    "huge numbers",
    [
      [0, 1e40],
      [1, 5e40],
    ],
    ["2e40"],
    /000/,
  ],
])("the axes have true ticks for %s", async (_, data, wanted, unwanted) => {
  const rows = signal([]);
  const { tab } = await show("<Chart Data={rows}/>", { rows }, { locale: "en-US", timezoneId: "America/Chicago" });
  const drawn = await spyOnText(tab);
  rows.value = data;
  await expect.poll(drawn).toEqual(expect.arrayContaining(wanted));
  expect((await drawn()).join()).not.toMatch(unwanted);
});

browserTest("a range that flat data made empty is widened", async () => {
  const { tab } = await show(`<Chart Data={rows} ${IN_RED} PlotRange={[null, [2, 2]]}/>`, { rows: rowsOf(2, 2, 2) });
  const { top, height } = await areaOf(tab);
  await expectInk(tab, RED).toMatchObject({ middle: { 1: near(top + height / 2) } });
});

browserTest("it is drawn in a browser whose language is none, as under the locale C", async () => {
  const context = await newContext();
  await context.addInitScript(() => Object.defineProperty(navigator, "language", { value: "c" }));
  const rows = [
    { at: new Date(0), v: 1 },
    { at: new Date(1000), v: 2 },
  ];
  const { tab } = await show(`<Chart Data={rows} ${IN_RED}/>`, { rows }, { context });
  await expectInk(tab, RED).toMatchObject({ pieces: 1 });
});
