import { expect, test } from "vitest";
import { signal } from "wlx";
import { mountInputs } from "./support.ts";

const ROWS = [
  { item: "bolt", cost: 4, paid: true, note: "line 1\nline 2" },
  { item: "nut", cost: "n/a", paid: null, note: "dos\r\nlines" },
  { item: 7, cost: null, paid: false, note: null },
  { item: new Date(0), cost: Number.NaN },
];

async function mountTable(start, attributes = "") {
  const rows = signal(start);
  const { page } = await mountInputs(`<InputTable Value={rows} ${attributes}/>`, { rows });
  return { rows, page };
}

test("every value of a table shows, whatever its neighbours are", async () => {
  const { page } = await mountTable(ROWS);
  const shown = (cell) => {
    const control = cell.querySelector("input,textarea,select");
    return (
      cell.querySelector(".wlx-cell-text")?.textContent ?? control[control.type === "checkbox" ? "checked" : "value"]
    );
  };
  expect([...page.document.querySelectorAll("tbody tr")].map((row) => [...row.children].map(shown))).toEqual([
    ["bolt", "4", true, "line 1\nline 2"],
    ["nut", "n/a", "null", "dos\nlines"],
    ["7", "", false, ""],
    ["1970-01-01T00:00:00.000Z", "NaN", "", ""],
  ]);
});

test.each([
  ["note", 1, "line 1\nline 2!", "line 1\nline 2!", "line 1\nline 2"],
  ["note", 2, "dos\nlines!", "dos\r\nlines!", "dos\nlines"],
  ["note", 3, "x", "x", ""],
  ["note", 4, "x", "x", ""],
  ["item", 3, "8", 8, "7"],
  ["cost", 2, "none", "none", "n/a"],
  ["cost", 3, "5", 5, ""],
  ["paid", 2, "Yes", true, "null"],
])("editing %s in row %i changes only that, and can be undone", async (key, row, typed, value, undo) => {
  const { page, rows } = await mountTable(ROWS);
  const cell = { label: `${key}, row ${row}` };
  await page.fill(cell, typed);
  expect(rows.value).toEqual(ROWS.with(row - 1, { ...ROWS[row - 1], [key]: value }));
  await page.fill(cell, undo);
  expect(rows.value).toEqual(ROWS);
});

test("a column keeps its type when its last number is emptied, and a field of a late row has a column", async () => {
  const { page, rows } = await mountTable([
    { n: 1 },
    ...Array.from({ length: 300 }, () => ({ n: null })),
    { late: "" },
  ]);
  await page.fill({ label: "n, row 1" }, "");
  await page.fill({ label: "n, row 2" }, "5");
  expect([rows.value.slice(0, 2), page.text("th + th")]).toEqual([[{ n: null }, { n: 5 }], "late"]);
});

test("a value that its column's input cannot show is shown as text, and can be replaced", async () => {
  const { page, rows } = await mountTable([{ n: "n/a" }, { n: null }], "Columns={{ n: InputNumber() }}");
  expect(page.text("td")).toBe("n/a");
  await page.fill({ label: "n, row 1" }, "3");
  await page.fill({ label: "n, row 2" }, "4");
  await page.fill({ label: "n, row 2" }, "");
  expect([rows.value, page.text("td")]).toEqual([[{ n: 3 }, { n: null }], ""]);
});
