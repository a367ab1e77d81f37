// Turns a chart's rows into one run of numbers, so that a row appended to them travels alone, and as binary.
import type { ReadonlySignal } from "wlx";
import { badOption, type Live } from "../shared/options.js";
import { isText } from "../shared/rules.js";
import { DAY, isMissing, isNumeric, kindOf, numberIn } from "../views/values.js";
import { derived } from "./derived.js";
import type { ChartType, Columns } from "./model.js";

/** A property of rows that are objects, or a place in rows that are arrays. */
export type Key = string | number;

export interface SeriesOptions {
  Key: Key;
  /** Default: the key. */
  Label?: string;
  /** Default: the theme's series colours in turn. */
  Color?: string;
  /** Default: the chart's. */
  Type?: ChartType;
}

export interface Choice {
  X?: Key;
  Y?: Key | SeriesOptions | readonly (Key | SeriesOptions)[];
  Time?: boolean;
  /** Live rows may all lack a column for a while. In rows that never change, that is a misspelling. */
  mayLackColumns: boolean;
  hasBars: boolean;
}

export interface Table extends Columns {
  cells: Float64Array;
  categories: string[];
}

const EMPTY: Table = { xKind: "number", series: [], cells: new Float64Array(), categories: [] };

type Row = Record<Key, unknown>;

function rowsOf(data: unknown): Row[] {
  if (!Array.isArray(data) && !(ArrayBuffer.isView(data) && "length" in data)) {
    throw badOption("Chart", "Data", "an array of rows", data);
  }
  return Array.from(data as unknown[], (row, i) => {
    if (isNumeric(row) || row == null) return { value: row };
    if (typeof row === "object") return row as Row;
    throw badOption("Chart", `Data[${i}]`, "an object, an array or a number", row);
  });
}

/** The keys that the rows have, in the order in which they first appear. */
function keysOf(rows: Row[]): string[] {
  const keys = new Set<string>();
  for (const row of rows) {
    for (const key in row) keys.add(key);
  }
  return [...keys];
}

function chooseColumns(rows: Row[], { X, Y, mayLackColumns }: Choice): { xKey: Key | undefined; ys: SeriesOptions[] } {
  const given = Y === undefined ? undefined : [Y].flat().map((y) => (typeof y === "object" ? y : { Key: y }));
  const expectColumn = (option: string, key: Key): void => {
    if (rows.length === 0 || rows.some((row) => key in row)) return;
    throw badOption("Chart", option, `a column of Data (${keysOf(rows).join(", ")})`, key);
  };
  if (X !== undefined) expectColumn("X", X);
  if (!mayLackColumns) for (const { Key } of given ?? []) expectColumn("Y", Key);

  const keys = X === undefined || !given ? keysOf(rows) : [];
  const firstIsY = given ? given.some(({ Key }) => `${Key}` === keys[0]) : keys.length === 1;
  const xKey = X ?? (firstIsY ? undefined : keys[0]);
  const holdsAmounts = (key: string): boolean => {
    const first = rows.find((row) => !isMissing(row[key]))?.[key];
    return typeof first === "number" || (kindOf(rows, (row) => row[key]) ?? "number") === "number";
  };
  const ys = given ?? keys.filter((key) => key !== `${xKey}` && holdsAmounts(key)).map((Key) => ({ Key }));
  if (!given && ys.length === 0 && keys.length > 0) {
    throw badOption("Chart", "Data", "rows with a column of numbers to draw", rows);
  }
  return { xKey, ys };
}

const WANTED_X = {
  number: "a number, as in the rows before it",
  time: "a Date, milliseconds since 1970, or an ISO date",
  category: "a string or a number",
};

/** A cell as a position on the x axis, or `undefined` if it cannot be one. A category's is settled later. */
function positionOf(cell: unknown, xKind: Columns["xKind"]): number | undefined {
  if (cell == null || (xKind !== "category" && isMissing(cell))) return Number.NaN;
  if (xKind === "category") return isText(cell) || isNumeric(cell) || typeof cell === "boolean" ? 0 : undefined;
  if (
    (isNumeric(cell) && !(xKind === "time" && /^\d{4}$/.test(cell as string) && isText(cell))) ||
    (xKind === "time" && cell instanceof Date)
  )
    return Number(cell);
  const parsed = xKind === "time" && isText(cell) ? Date.parse(cell) : Number.NaN;
  return Number.isNaN(parsed) ? undefined : parsed;
}

/** Rows come out in the order of x, which the chart's cursor needs. Those that have no x are left out. */
export function tableOf(data: unknown, choice: Choice): Table {
  const rows = rowsOf(data);
  const { xKey, ys } = chooseColumns(rows, choice);
  const cellOf = (i: number): unknown => (xKey === undefined ? i : rows[i]?.[xKey]);
  const bad = (i: number, key: Key | undefined, wanted: string, cell: unknown): Error =>
    badOption("Chart", `Data[${i}][${JSON.stringify(key)}]`, wanted, cell);

  const sample = cellOf(rows.findIndex((_, i) => cellOf(i) != null));
  // Bars stand for codes, such as postcodes, as often as for amounts.
  const isCategory =
    typeof sample === "boolean" || (isText(sample) && (choice.hasBars || kindOf(rows.keys(), cellOf) !== "number"));
  const xKind = choice.Time || sample instanceof Date ? "time" : isCategory ? "category" : "number";
  const xs = rows.map((_, i) => {
    const x = positionOf(cellOf(i), xKind);
    if (x === undefined) throw bad(i, xKey, WANTED_X[xKind], cellOf(i));
    return x;
  });
  const order = [...xs.keys()].filter((i) => Number.isFinite(xs[i]));
  order.sort((a, b) => (xs[a] as number) - (xs[b] as number));

  const cells = new Float64Array(order.length * (ys.length + 1));
  let next = 0;
  for (const [place, i] of order.entries()) {
    cells[next++] = xKind === "category" ? place : (xs[i] as number);
    for (const { Key } of ys) {
      const cell = rows[i]?.[Key];
      const y = isMissing(cell) ? Number.NaN : numberIn(cell);
      if (y === undefined) throw bad(i, Key, "a number, or null for a gap", cell);
      cells[next++] = y;
    }
  }
  const nameOf = (key: Key): string => (Array.isArray(rows[0]) ? `Series ${key}` : `${key}`);
  return {
    xKind: xKind === "time" && order.every((i) => (xs[i] as number) % DAY === 0) ? "day" : xKind,
    series: ys.map(({ Key, Label = nameOf(Key), Type, Color }) => ({ label: Label, type: Type, color: Color })),
    cells,
    categories: xKind === "category" ? order.map((i) => `${cellOf(i)}`) : [],
  };
}

/** The live table for a choice that does not change. It outlives the page, so it holds on to nothing but its arguments. */
export function tableFor(data: Live<unknown>, choice: Choice): ReadonlySignal<Table> {
  return derived(data, JSON.stringify(choice), (rows) => tableOf(rows, choice));
}

/** Each part is live by itself, and the columns are compared as text, so that a new row sends nothing but its cells. */
export function partsOf(
  table: ReadonlySignal<Table | null>,
): Record<"columns" | "cells" | "categories", ReadonlySignal> {
  const part = (name: string, pick: (table: Table) => unknown): ReadonlySignal =>
    derived(table, name, (value) => pick(value ?? EMPTY));
  return {
    columns: part("columns", ({ xKind, series }) => JSON.stringify({ xKind, series })),
    cells: part("cells", ({ cells }) => cells),
    categories: part("categories", ({ xKind, categories }) => (xKind === "category" ? categories : undefined)),
  };
}
