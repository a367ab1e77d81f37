// A chart's table is made by a plan: a generator that yields queries and is given their rows. Over an array they are
// answered at once, and over a Source they are awaited. So both give the same chart, from one piece of code:
//
//   const [{ n }] = yield* ask({ measures: { n: { of: "count" } } });
import type { ColumnKind, Query, Source } from "../../views/source.js";

export type Row = Record<string, unknown>;
export type Plan<Result> = Generator<Query[], Result, (readonly Row[])[]>;

/** What a plan knows of the data without asking. */
export interface Dataset {
  names(): string[];
  has(column: string): boolean;
  /** `undefined` for a column that has no values. */
  kindOf(column: string): ColumnKind | undefined;
  /** Whether the column's cells are strings in an array, whatever they spell. */
  isText(column: string): boolean;
  /** Whether the rows are arrays. */
  readonly isList: boolean;
  /** Whether a column may be of mixed kinds, so that an error should name the cell. */
  readonly checksCells: boolean;
  /** The most rows that one answer may bring. Beyond that, a plan summarises. */
  readonly most: number;
}

export function* ask(query: Query): Plan<readonly Row[]> {
  return (yield [query])[0] ?? [];
}

/** The rows of `query`, or `undefined` if there are more than may be fetched. */
export function* askAll(data: Dataset, query: Query): Plan<readonly Row[] | undefined> {
  if (data.most === Infinity) return yield* ask(query);
  const rows = yield* ask({ ...query, limit: data.most + 1 });
  return rows.length > data.most ? undefined : rows;
}

/** About as many marks as a chart can show apart. */
const MOST_ROWS = 5000;
/** A query for each of 200 boxes must not take all of a database's connections. */
const MOST_AT_ONCE = 4;

export async function askSource<Result>(
  source: Source,
  plan: (data: Dataset) => Plan<Result>,
  signal: AbortSignal,
): Promise<Result> {
  const kinds = new Map((await source.columns(signal)).map(({ name, kind }) => [name, kind]));
  const steps = plan({
    names: () => [...kinds.keys()],
    has: (column) => kinds.has(column),
    kindOf: (column) => kinds.get(column),
    isText: () => false,
    isList: false,
    checksCells: false,
    most: MOST_ROWS,
  });
  let step = steps.next();
  while (!step.done) {
    const answers: (readonly Row[])[] = [];
    while (answers.length < step.value.length) {
      signal.throwIfAborted();
      const some = step.value.slice(answers.length, answers.length + MOST_AT_ONCE);
      answers.push(...(await Promise.all(some.map((query) => source.rows(query, signal)))));
    }
    step = steps.next(answers);
  }
  return step.value;
}
