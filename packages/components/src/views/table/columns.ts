// What a table's columns are, from the `Columns` option or else from the data.
import { View } from "wlx";
import { badOption, current } from "../../shared/options.js";
import { aFunction, anInteger, aString, oneOf, type Rule } from "../../shared/rules.js";
import { orBlank } from "../failure.wlx";
import type { ColumnKind } from "../source.js";
import { textOf } from "../text.js";
import { kindOf } from "../values.js";

/** An object, or an array of cells. */
export type Row = object;

// biome-ignore-start lint/suspicious/noExplicitAny: the data decides what rows and cells are
export interface ColumnOptions {
  /** The property to show. Default for rows that are arrays: the column's own position. */
  Key?: string | number;
  /** The heading. Default: the key. */
  Label?: string;
  /** Gives the text or markup of a cell. It is not called for a missing value, unless the column has no key. */
  Format?: (value: any, row: any) => unknown;
  /** Default: "end" for numbers, else "start". */
  Align?: "start" | "center" | "end";
  /** The least width in pixels. Default: what the first rows need. */
  Width?: number;
}
// biome-ignore-end lint/suspicious/noExplicitAny: see above

export type ColumnsOption = readonly (string | ColumnOptions)[];

const SAMPLED_ROWS = 50;

const isList = (row: Row | undefined): row is unknown[] => Array.isArray(row) || ArrayBuffer.isView(row);

export const aKey: Rule = ["a column's key", (value) => typeof value === "string" || typeof value === "number"];

const FIELDS: Record<keyof ColumnOptions, Rule> = {
  Key: aKey,
  Label: aString,
  Format: aFunction,
  Align: oneOf("start", "center", "end"),
  Width: anInteger(1, 10_000),
};

/** A cell with no format. Fractions get four decimals, or four digits if they are small. */
function shown(value: unknown): unknown {
  if (typeof value !== "number" || Number.isInteger(value)) return value instanceof View ? value : textOf(value);
  return `${Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(4))}`;
}

export class Column {
  /** A column with no key only holds what its format makes, such as buttons. It is not sorted or exported. */
  readonly key: string | number | undefined;
  readonly label: string;
  /** `undefined` while it has no values. */
  readonly kind: ColumnKind | undefined;
  readonly align: string;
  readonly #options: ColumnOptions;

  constructor(options: ColumnOptions, rows: readonly Row[]) {
    this.#options = options;
    this.key = options.Key;
    this.label = options.Label ?? `${options.Key ?? ""}`;
    this.kind = this.key === undefined ? undefined : kindOf(rows, (row) => this.value(row));
    const first = rows.find((row) => this.value(row) != null);
    // Numbers with an "n/a" among them still read best at the end.
    const isNumeric = this.kind === "number" || (first && ["number", "bigint"].includes(typeof this.value(first)));
    this.align = options.Align ?? (isNumeric ? "end" : "start");
  }

  value(row: Row): unknown {
    const { key } = this;
    // A row that lacks a column named "constructor" must not show the one that it inherits.
    if (key === undefined || (key in Object.prototype && !Object.hasOwn(row, key))) return undefined;
    return current((row as Record<string, unknown>)[key]);
  }

  /** The text or markup of this column's cell in `row`. */
  show(row: Row): unknown {
    const value = this.value(row);
    const { Format } = this.#options;
    return Format && (value != null || this.key === undefined) ? Format(value, row) : shown(value);
  }

  /** Judged from a sample, since widths that followed the rows in view would shift as the table scrolls. */
  width(rows: readonly Row[]): number {
    if (this.#options.Width) return this.#options.Width;
    const lengths = [...rows.slice(0, SAMPLED_ROWS), ...rows.slice(-1)].map((row) => {
      const cell = orBlank(() => this.show(row), "");
      return typeof cell === "object" ? 10 : `${cell}`.length;
    });
    const characters = Math.min(Math.max(this.label.length + 1, ...lengths), 40);
    // In steps, so that live data seldom moves the columns.
    return Math.ceil((characters * 8.4 + 24) / 16) * 16;
  }

  /** Whether a table drawn with `other` needs no new drawing for this one. */
  equals(other: Column | undefined): boolean {
    if (!other || this.#options.Format !== other.#options.Format || this.#options.Width !== other.#options.Width) {
      return false;
    }
    return (
      this.key === other.key && this.label === other.label && this.kind === other.kind && this.align === other.align
    );
  }
}

function columnsIn(rows: readonly Row[]): ColumnOptions[] {
  if (isList(rows[0])) {
    const length = rows.reduce((most, row) => Math.max(most, isList(row) ? row.length : 0), 0);
    return Array.from({ length }, (_, index) => ({ Key: index, Label: `${index + 1}` }));
  }
  const keys = new Set<string>();
  for (const row of rows) for (const key in row) keys.add(key);
  return [...keys].map((Key) => ({ Key }));
}

function checkColumn(column: ColumnOptions, index: number): void {
  const name = `Columns[${index}]`;
  if (typeof column !== "object" || column === null)
    throw badOption("TableView", name, "a string or an object", column);
  for (const [field, value] of Object.entries(column)) {
    if (!Object.hasOwn(FIELDS, field)) {
      throw badOption("TableView", name, `an object with some of ${Object.keys(FIELDS).join(", ")}`, column);
    }
    const [wanted, test] = FIELDS[field as keyof ColumnOptions];
    if (value !== undefined && !test(value)) throw badOption("TableView", `${name}.${field}`, wanted, value);
  }
}

export function columnsOf(rows: readonly Row[], given: ColumnsOption | undefined): Column[] {
  const byPosition = isList(rows[0]);
  return (given ?? columnsIn(rows)).map((entry, index) => {
    const options = typeof entry === "string" ? { Label: entry, ...(!byPosition && { Key: entry }) } : entry;
    checkColumn(options, index);
    // A formatted column beyond the end of the rows is an extra one, with no key.
    const hasCell = byPosition && (!options.Format || index < (rows[0] as unknown[]).length);
    return new Column(hasCell ? { Key: index, ...options } : options, rows);
  });
}
