import { expect, test } from "vitest";
import { signal } from "wlx";
import { cellsIn, mountTable, numbered, pressOn, renderTable } from "./table-support.ts";

const row = (index) => `tr[aria-rowindex="${index + 2}"]`;
const ids = (rows) => rows.map(({ id }) => id);
const selected = (page) => cellsIn(page, "[aria-selected=true] > :first-child");

test("a click selects one row and picks it, but not on a control in the row", async () => {
  const [Data, Selection, picks] = [numbered(5), signal(null), []];
  const page = await mountTable('<TableView {...options} Columns={["id", { Format: () => <button>Edit</button> }]}/>', {
    Data,
    Selection,
    "on:pick": (one) => picks.push(one),
  });
  await page.click(`${row(1)} td`);
  await page.click(`${row(3)} td`);
  await page.click(`${row(0)} button`);
  expect(Selection.value).toBe(Data[3]);
  expect([ids(picks), selected(page)]).toEqual([[1, 3], ["3"]]);
  await page.click(`${row(3)} td`);
  expect(Selection.value).toBe(null);
  Selection.value = Data[4];
  await page.settle();
  expect(selected(page)).toEqual(["4"]);
});

test("the keys reach any row, add spans with Shift, and clear", async () => {
  const Selection = signal([]);
  const page = await mountTable({ Data: numbered(1000), Selection, Select: "many" });
  await pressOn(page, "ArrowDown", "ArrowDown", " ", "End", "Enter", "Shift+ArrowUp", "Shift+ArrowUp");
  expect([ids(Selection.value), selected(page)]).toEqual([
    [1, 999, 998, 997],
    ["997", "998", "999"],
  ]);
  const frame = page.get(".wlx-table-frame");
  expect(page.text(`#${frame.getAttribute("aria-activedescendant")} td`)).toBe("997");
  expect([frame.scrollTop, page.text(".wlx-note")]).toEqual([990 * 36, "1,000 rows, 4 selected"]);
  await pressOn(page, "Escape");
  expect(Selection.value).toEqual([]);
});

test("a selection outlasts a search, and follows its rows by Key when the data is replaced", async () => {
  const [Data, Search] = [signal(numbered(20)), signal("")];
  const Selection = signal([Data.value[2], Data.value[13]]);
  const page = await mountTable({ Data, Search, Selection, Select: "many", Key: ({ id }) => id, Filter: false });
  Search.value = "ROW 13";
  await page.settle();
  expect([cellsIn(page), ids(Selection.value)]).toEqual([["13"], [2, 13]]);
  Data.value = numbered(10);
  expect(Selection.value).toHaveLength(1);
  expect(Selection.value[0]).toBe(Data.value[2]);
});

test("Search follows the box", async () => {
  const Search = signal("7");
  const page = await mountTable({ Data: numbered(10), Search });
  expect([page.get("input").value, cellsIn(page)]).toEqual(["7", ["7"]]);
  await page.fill("input", "8");
  await page.waitFor(() => expect([Search.value, cellsIn(page)]).toEqual(["8", ["8"]]));
});

test.each([
  [{ Select: true }, "Select must be one of"],
  [{ Selection: [] }, 'Selection must be a row or null, unless Select is "many"'],
  [{ Selection: {}, Select: "many" }, "Selection must be an array of rows"],
  [{ Search: 1 }, "Search must be a string"],
  [{ "on:pick": "x" }, "on:pick must be a function"],
])("%j is an error that names the option", async (options, message) => {
  await expect(renderTable({ Data: [], ...options })).rejects.toThrow(message);
});
