import { expect, test } from "vitest";
import { signal } from "wlx";
import { browserTest } from "../../support/browser.ts";
import { BLUE, expectInk, ink, near, RED, spyOnText } from "../graphics/support.ts";
import { renderStatic } from "../layout/support.ts";
import { showChart, squares } from "./support.ts";

const BOTH = 'Y={[{ Key: "v", Color: "red" }, { Key: "w", Color: "blue" }]}';
const [ACCENT, DARK_ACCENT] = [
  [0x4f, 0x46, 0xe5],
  [0x8f, 0x94, 0xfb],
];

browserTest.each([
  ["", "height", "top", "bottom"],
  ["Horizontal", "width", "right", "left"],
])("stacked bars %s stand on each other, and in percent fill the axis", async (option, length, end, start) => {
  const [rows, stack] = [[{ x: "a", v: 1, w: 3 }], signal<unknown>(true)];
  const { tab, press } = await showChart(`<Chart Data={rows} ${BOTH} Type="bar" Stack={stack} ${option}/>`, {
    rows,
    stack,
  });
  await expectInk(tab, RED).toMatchObject({ pieces: 1 });
  const [red, blue] = [await ink(tab, RED), await ink(tab, BLUE)];
  expect(blue).toMatchObject({ [start]: near(red[end]), [length]: near(3 * red[length], 4) });
  const drawn = await spyOnText(tab);
  stack.value = "percent";
  await expect.poll(drawn).toContain("100%");
  expect(await press("Home")).toEqual(["a", "v", "1 (25%)", "w", "3 (75%)"]);
  await tab.getByRole("button", { name: "v", exact: true }).click();
  expect(await press("Home")).toEqual(["a", "w", "3 (100%)"]);
});

browserTest("a log scale spaces powers evenly, and a right axis has its own range and unit", async () => {
  const rows = signal([]);
  const ys = '[{ Key: "v", Color: "red" }, { Key: "w", Color: "blue", Axis: "right", Unit: " kg" }]';
  const { tab } = await showChart(`<Chart Data={rows} Y={${ys}} Type="scatter" Scale={["log", "log"]}/>`, { rows });
  const drawn = await spyOnText(tab);
  rows.value = [
    { x: 1, v: 1 },
    { x: 10, w: 1e-3 },
    { x: 100, v: 1000 },
    { x: 1000, w: 1 },
  ];
  await expect.poll(drawn).toEqual(expect.arrayContaining(["10", "100", "0.01 kg"]));
  const [red, blue] = [await ink(tab, RED), await ink(tab, BLUE)];
  expect(blue).toMatchObject({ width: near(red.width), top: near(red.top), bottom: near(red.bottom) });
});

browserTest("a series keeps its colour as others come and go, and twelve differ", async () => {
  const rowsOf = (names) => [...names].map((name) => ({ x: 1, v: 1, name }));
  const rows = signal(rowsOf("bcd"));
  const { tab } = await showChart('<Chart Data={rows} By="name"/>', { rows });
  const colors = () =>
    tab.$$eval(".wlx-chart-series", (all) =>
      Object.fromEntries(all.map((one) => [one.textContent, getComputedStyle(one.firstChild).backgroundColor])),
    );
  const first = await colors();
  rows.value = rowsOf("ad");
  await expect.poll(colors).toEqual({ a: expect.any(String), d: first.d });
  rows.value = rowsOf("abcdefghijkl");
  await expect.poll(async () => new Set(Object.values(await colors())).size).toBe(12);
  expect(await colors()).toMatchObject(first);
});

browserTest.each(["", "Horizontal Height={400}"])(
  "every category gets its label, or a note says that not all do %s",
  async (option) => {
    const rowsOf = (length) => Array.from({ length }, (_, i) => [`Category ${i}`, i]);
    const rows = signal(rowsOf(1));
    const { tab } = await showChart(
      `<Chart Data={rows} Type="bar" ${option}/>`,
      { rows },
      { viewport: { width: 420, height: 600 } },
    );
    const drawn = await spyOnText(tab);
    rows.value = rowsOf(15);
    await expect.poll(drawn).toEqual(expect.arrayContaining(rows.value.map(([name]) => name)));
    expect(await tab.textContent(".wlx-chart-note")).toBe("");
    rows.value = rowsOf(200);
    await expect.poll(() => tab.textContent(".wlx-chart-note")).toMatch(/^Labels are thinned: 1 in \d+ /);
  },
);

browserTest("one chart goes through all types, in words too, and loads ECharts only when it needs to", async () => {
  const name = "<img src=x>{a|b}{c}";
  const [type, rows] = [signal("bar"), signal([{ x: name, v: 1 }])];
  const source = '<Page><Chart Data={rows} X="x" Y="v" Type={type} Shapes={squares}/></Page>';
  const { tab, description, press } = await showChart(source, { type, rows, squares }, { deviceScaleFactor: 2 });
  const scripts = () =>
    tab.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  expect(await scripts()).not.toContain("figure");
  for (const next of ["pie", "box", "heatmap", "line"]) {
    type.value = next;
    await expect.poll(description).toContain(`${next} chart. ${name}: `);
    expect((await press("Home"))[0]).toBe(name);
    expect(await tab.$$eval("canvas", (all) => [...new Set(all.map((one) => one.width / one.clientWidth))])).toEqual([
      2,
    ]);
  }
  expect(await tab.locator("img").count()).toBe(0);
  type.value = "pie";
  await expectInk(tab, ACCENT).toMatchObject({ pieces: 1 });
  await tab.emulateMedia({ colorScheme: "dark" });
  await expectInk(tab, DARK_ACCENT).toMatchObject({ pieces: 1 });
  rows.value = [{ x: "West", v: 2 }];
  type.value = "map";
  await expect.poll(description).toBe("map chart. West: v 2.");
});

browserTest("an EChart is themed and live, keeps text as text, and is picked by mouse and keys", async () => {
  const [value, picks] = [signal<unknown>(3n), []];
  const option = {
    tooltip: { formatter: "<b>{b}</b>" },
    series: [
      {
        type: "funnel",
        name: "Visits",
        data: [
          { name: "<img src=x>", value },
          { name: "b", value: 1 },
        ],
      },
    ],
  };
  const source = "<Page><EChart Option={option} on:pick={(pick) => picks.push(pick)}/></Page>";
  const { tab, errors, at, press, description } = await showChart(
    source,
    { option, picks },
    { reducedMotion: "reduce" },
  );
  await expectInk(tab, ACCENT).toMatchObject({ pieces: 1 });
  await tab.emulateMedia({ colorScheme: "dark" });
  await expectInk(tab, DARK_ACCENT).toMatchObject({ pieces: 1 });
  value.value = 5;
  await expect.poll(description).toBe("Visits <img src=x>: 5. Visits b: 1.");
  const drawn = await spyOnText(tab);
  await tab.mouse.click(...(await at(0.5, 0.3, "canvas")));
  await expect.poll(drawn).toContain("<b><img src=x></b>");
  expect(await press("End", "Enter")).toEqual(["b", "Visits", "1"]);
  await expect
    .poll(() => picks)
    .toEqual([
      { x: "<img src=x>", y: 5, series: "Visits" },
      { x: "b", y: 1, series: "Visits" },
    ]);
  value.value = () => 1;
  await expectInk(tab, DARK_ACCENT).toMatchObject({ count: 0 });
  expect(errors.splice(0)[0].message).toContain("<EChart>: Option.series[0].data[0].value must be data");
});

test.each([
  ["<EChart/>", "<EChart>: Option must be an object"],
  ["<EChart Option={{}} Data={[]}/>", "<EChart> has no option Data"],
  ['<Chart Data={[1]} Selection="a"/>', "<Chart>: Selection must be null, a span"],
  ['<Chart Data={{ columns() {}, rows() {} }} Aggregate="avg"/>', "<Chart>: Aggregate must be one of"],
])("%s is refused by name", async (source, message) => {
  await expect(renderStatic(source)).rejects.toThrow(message);
});
