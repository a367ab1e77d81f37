// Rows that stay in a database. A view says what it needs as a Query, and gets only that. A histogram, for one, asks
// `{ groups: { bin: { column: "delay", step: 10 } }, measures: { n: { of: "count" } } }`, and gets `{ bin: 3, n: 812 }, …`.

/** What a column holds. A day is a Date at midnight UTC, and a time any Date. Booleans, lists and the like are text. */
export type ColumnKind = "number" | "day" | "time" | "text";

export interface SourceColumn {
  name: string;
  kind: ColumnKind;
}

/** Equal to `is`, which may be null; or from `from` to `to`, both included. Days and times are in ms since 1970. */
export type Condition = { column: string; is: unknown } | { column: string; from: number; to: number };

/**
 * A column's name groups by its values. With a `step`, the group is the whole number `floor(value / step + 1e-9)`, in
 * doubles. A day or a time counts as ms since 1970, and `log` takes the value's log10 first. Where that is not a finite
 * number, the group is null.
 */
export type Group = string | { column: string; step: number; log?: boolean };

/**
 * As in SQL: missing values are left out, and so are NaN and infinities; of no values, a count is 0 and all else null.
 * A count with no column counts rows. Quantiles interpolate, and `at` is from 0 to 1.
 */
export type Measure =
  | { of: "count"; column?: string }
  | { of: "sum" | "mean" | "min" | "max"; column: string }
  | { of: "quantile"; column: string; at: number };

/** Its parts apply in the order in which they stand here. Every column that it names is one of `columns()`. */
export interface Query {
  /** Keeps the rows that meet all of these. */
  where?: readonly Condition[];
  /** Keeps the rows in which each word is part of the text of one of those columns, in any case. */
  search?: { words: readonly string[]; columns: readonly string[] };
  /** With groups or measures, the result has a row for each group, under these names. With no groups, it has one row. */
  groups?: Readonly<Record<string, Group>>;
  measures?: Readonly<Record<string, Measure>>;
  /** Otherwise it has the rows themselves, with at least these columns. Default: all. */
  columns?: readonly string[];
  /** By names in the result. Missing values come last. Unsorted rows keep the source's order, and groups have none. */
  sort?: readonly { by: string; descending?: boolean }[];
  offset?: number;
  limit?: number;
}

/**
 * What `Chart` and `TableView` take as `Data` in place of an array. A view asks again when a signal changes that one of
 * these methods read before its first `await`. It calls `columns` first each time, so that must be quick, and read
 * the same signals as `rows`. `signal` aborts when the answer is no longer wanted.
 */
export interface Source {
  columns(signal: AbortSignal): Promise<readonly SourceColumn[]>;
  /** Numbers may come as bigints or numerals in strings, and days and times come as Dates. */
  rows(query: Query, signal: AbortSignal): Promise<readonly Record<string, unknown>[]>;
}

export function isSource(data: unknown): data is Source {
  const { columns, rows } = Object(data);
  return typeof columns === "function" && typeof rows === "function";
}
