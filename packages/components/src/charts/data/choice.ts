// What a chart wants of its data, and which columns play which part.
import type { OpenInterval } from "../../graphics/model.js";
import { badOption } from "../../shared/options.js";
import type { ChartType, Series, SeriesType } from "../model.js";
import type { Dataset } from "./dataset.js";
import type { Atlas } from "./shapes.js";

/** A property of rows that are objects, or a place in rows that are arrays. */
export type Key = string | number;

export const AGGREGATES = ["count", "sum", "mean", "median", "min", "max"] as const;
export type Aggregate = (typeof AGGREGATES)[number];

export interface SeriesOptions {
  Key: Key;
  /** Default: the key. */
  Label?: string;
  /** Default: the theme's series colours in turn. */
  Color?: string;
  /** Default: the chart's. */
  Type?: SeriesType;
  /** Default: "left". */
  Axis?: "left" | "right";
  /** Default: the chart's on the left axis, and none on the right. */
  Unit?: string;
}

/** The options that decide a chart's table. As JSON, it tells one table of the same data from another. */
export interface Choice {
  X?: Key;
  Y?: Key | SeriesOptions | readonly (Key | SeriesOptions)[];
  Z?: Key;
  By?: Key;
  Key?: Key;
  Aggregate?: Aggregate;
  Bins?: number;
  Time?: boolean;
  TimeZone?: string;
  Horizontal?: boolean;
  type: ChartType;
  atlas?: Atlas;
  xRange?: OpenInterval;
  isLog: [x: boolean, y: boolean];
  /** Live rows may all lack a column for a while. In rows that never change, that is a misspelling. */
  mayLackColumns: boolean;
}

/** The name of the column that an option gives. It must exist. */
export function columnOf(data: Dataset, option: string, key: Key | undefined, mayLack = false): string | undefined {
  if (key === undefined) return undefined;
  if (data.has(`${key}`) || mayLack) return `${key}`;
  throw badOption("Chart", option, `a column of Data (${data.names().join(", ")})`, key);
}

export function expectNumbers(data: Dataset, option: string, column: string): string {
  if (data.checksCells || (data.kindOf(column) ?? "number") === "number") return column;
  throw badOption("Chart", option, "a column of numbers", column);
}

export function givenYs(data: Dataset, { Y, mayLackColumns }: Choice): SeriesOptions[] | undefined {
  const ys = Y === undefined ? undefined : [Y].flat().map((y) => (typeof y === "object" ? y : { Key: y }));
  for (const { Key } of ys ?? []) columnOf(data, "Y", Key, mayLackColumns);
  return ys;
}

/** The column that `Y` names, for a type that takes only one. */
export function onlyY(data: Dataset, choice: Choice): string | undefined {
  const ys = givenYs(data, choice) ?? [];
  if (ys.length > 1) throw badOption("Chart", "Y", `one column for the type "${choice.type}"`, choice.Y);
  return ys[0] && `${ys[0].Key}`;
}

export interface Roles {
  /** With none, x is the row's number. */
  x: string | undefined;
  by: string | undefined;
  /** With none, the rows are counted. */
  ys: SeriesOptions[];
}

/** The columns of series, with the defaults: x is the first, and the ys are the other columns of numbers. */
export function rolesOf(data: Dataset, choice: Choice): Roles {
  const by = columnOf(data, "By", choice.By, choice.mayLackColumns);
  const counts = choice.Aggregate === "count";
  const given = givenYs(data, choice) ?? (counts ? [] : undefined);
  const names = choice.X === undefined || !given ? data.names().filter((name) => name !== by) : [];
  const firstIsY = given ? given.some(({ Key }) => `${Key}` === names[0]) : names.length === 1;
  const x = columnOf(data, "X", choice.X) ?? (firstIsY ? undefined : names[0]);
  const isAmount = (name: string): boolean => name !== x && (data.kindOf(name) ?? "number") === "number";
  const ys = given ?? names.filter(isAmount).map((Key) => ({ Key }));
  if (!given && ys.length === 0 && names.length > 0) {
    throw badOption("Chart", "Data", 'rows with a column of numbers to draw, unless Aggregate is "count"', names);
  }
  if (!counts) for (const { Key } of ys) expectNumbers(data, "Y", `${Key}`);
  return { x, by, ys };
}

/** What a column's values are called once they are aggregated. With no column, rows are counted. */
export function labelOf(data: Dataset, key: Key | undefined, aggregate: Aggregate | undefined): string {
  const name = data.isList ? `Series ${key}` : `${key}`;
  return key === undefined ? "count" : aggregate ? `${aggregate} of ${name}` : name;
}

export function seriesOf(data: Dataset, y: SeriesOptions | undefined, aggregate: Aggregate | undefined): Series {
  const label = y?.Label ?? labelOf(data, y?.Key, aggregate);
  return { label, type: y?.Type, color: y?.Color, unit: y?.Unit, isRight: y?.Axis === "right" || undefined };
}
