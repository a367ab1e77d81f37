// The questions that all types of chart ask.
import type { OpenInterval, Pair } from "../../graphics/model.js";
import type { Condition, Group, Measure } from "../../views/source.js";
import { amountOf, counted } from "./cells.js";
import type { Aggregate } from "./choice.js";
import { ask, askAll, type Dataset, type Plan, type Row } from "./dataset.js";

/** One row, or one group of rows: the cells that place it, and its values. */
export interface Fact {
  keys: unknown[];
  values: number[];
}

/** An answer's number. A time is one too, and none is NaN. */
export const amountIn = (cell: unknown): number => (cell == null ? Number.NaN : Number(cell));

export function measureOf(aggregate: Aggregate, column: string | undefined): Measure {
  if (column === undefined) return { of: "count" };
  return aggregate === "median" ? { of: "quantile", column, at: 0.5 } : { of: aggregate, column };
}

export function within(column: string | undefined, range: OpenInterval | undefined): Condition[] {
  const [from, to] = (range ?? []).map((end) => (Number.isFinite(end) ? end : null));
  if (column === undefined || (from ?? to ?? null) === null) return [];
  return [{ column, from: from ?? -Number.MAX_VALUE, to: to ?? Number.MAX_VALUE }];
}

export const positive = (column: string): Condition => ({ column, from: Number.MIN_VALUE, to: Number.MAX_VALUE });

/** How many rows there are, and the range of each column. One with no values has NaN at both ends. */
export function* survey(columns: string[], where: Condition[] = []): Plan<{ count: number; ranges: Pair[] }> {
  const ends = columns.flatMap((column): Measure[] => [
    { of: "min", column },
    { of: "max", column },
  ]);
  const [{ values = [0] } = {}] = yield* grouped([], [{ of: "count" }, ...ends], where);
  const ranges = columns.map((_, i): Pair => [values[2 * i + 1] as number, values[2 * i + 2] as number]);
  return { count: values[0] as number, ranges };
}

/** A key that is `undefined` is not asked for, and keeps its place in the facts. */
export function groupQuery(keys: (Group | undefined)[], measures: Measure[], where: Condition[] = []) {
  const query = {
    where,
    groups: Object.fromEntries(keys.flatMap((key, i) => (key === undefined ? [] : [[`g${i}`, key]]))),
    measures: Object.fromEntries(measures.map((measure, i) => [`m${i}`, measure])),
  };
  const factOf = (row: Row): Fact => ({
    keys: keys.map((key, i) => (typeof key === "object" ? amountIn(row[`g${i}`]) : row[`g${i}`])),
    values: measures.map((_, i) => amountIn(row[`m${i}`])),
  });
  return { query, factOf };
}

export function* grouped(keys: (Group | undefined)[], measures: Measure[], where: Condition[] = []): Plan<Fact[]> {
  const { query, factOf } = groupQuery(keys, measures, where);
  return (yield* ask(query)).map(factOf);
}

export interface Wish {
  keys: (string | undefined)[];
  /** With none, and an aggregate, the rows are counted. */
  values: string[];
  aggregate: Aggregate | undefined;
  where?: Condition[];
}

export const measuresOf = (aggregate: Aggregate, values: string[]): Measure[] =>
  (values.length > 0 ? values : [undefined]).map((column) => measureOf(aggregate, column));

function wishQuery({ keys, values, aggregate, where = [] }: Wish) {
  if (aggregate) return groupQuery(keys, measuresOf(aggregate, values), where);
  const columns = [...new Set([...keys, ...values])].filter((column) => column !== undefined);
  const factOf = (row: Row, i: number): Fact => ({
    keys: keys.map((key) => (key === undefined ? undefined : row[key])),
    values: values.map((column) => amountOf(row[column], i, column)),
  });
  return { query: { where, columns }, factOf };
}

/** The rows in their order, or their groups in none. `undefined` if there are more than may be fetched. */
export function* exactly(data: Dataset, wish: Wish): Plan<Fact[] | undefined> {
  // Counting is quicker than fetching thousands of rows in vain.
  if (!wish.aggregate && data.most < Infinity && (yield* survey([], wish.where)).count > data.most) return undefined;
  const { query, factOf } = wishQuery(wish);
  return (yield* askAll(data, query))?.map(factOf);
}

export interface Gathered {
  facts: Fact[];
  /** Whether the facts are groups, which come in no order. */
  isGrouped: boolean;
  notes: string[];
}

export const SUMMED = "Rows that share a place are summed.";

/** The rows or their groups. If they are too many: their sums where `sums`, and else the first. A note then says so. */
export function* gathered(data: Dataset, wish: Wish, sums: boolean): Plan<Gathered> {
  const isGrouped = wish.aggregate !== undefined;
  const facts = yield* exactly(data, wish);
  if (facts) return { facts, isGrouped, notes: [] };
  if (sums && !isGrouped) {
    const summed = yield* gathered(data, { ...wish, aggregate: "sum" }, false);
    return { ...summed, notes: [SUMMED, ...summed.notes] };
  }
  const { query, factOf } = wishQuery(wish);
  const sort = Object.keys("groups" in query ? query.groups : {}).map((by) => ({ by }));
  const first = (yield* ask({ ...query, sort, limit: data.most })).map(factOf);
  return { facts: first, isGrouped, notes: [`Only the first ${counted(data.most, "row")} are shown.`] };
}

/** The step that cuts a range into `count` parts. */
export const sliced = ([min, max]: Pair, count: number): number => (max - min) / count || Math.abs(min) || 1;

/** For more points than may be fetched: one for each cell of a grid that holds any, at their mean. */
export function* thinned(
  x: string,
  y: string,
  by: string | undefined,
  where: Condition[],
  isLog = [false, false],
): Plan<Fact[]> {
  const kept = [...where, ...[x, y].filter((_, i) => isLog[i]).map(positive)];
  const { ranges } = yield* survey([x, y], kept);
  const cells = [x, y].map((column, i): Group => {
    const range = (ranges[i] as Pair).map((end) => (isLog[i] ? Math.log10(end) : end)) as never;
    return { column, step: sliced(range, i === 0 ? 120 : 60), log: isLog[i] };
  });
  // The least x, since a mean of times is more than a Source must give.
  const facts = yield* grouped(
    [...cells, by],
    [
      { of: "min", column: x },
      { of: "mean", column: y },
    ],
    kept,
  );
  return facts.map(({ keys, values: [at, mean] }): Fact => ({ keys: [at, keys[2]], values: [mean as number] }));
}

export const THINNED = "There are too many rows to draw each: a point stands for all that lie near it.";
