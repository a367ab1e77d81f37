// Writes a view's Query as SQL around the user's statement. A Query may hold what a browser sent, so none of it is
// copied: a column's name only picks one of the database's own, the result is named by position, and values are parameters.
import type { Query } from "wlx/components";
import type { Column } from "./column.js";
import { bracketed, placeOf, type Statement } from "./statement.js";
import { mustBe, type Parameter } from "./values.js";

type Condition = NonNullable<Query["where"]>[number];
type Group = NonNullable<Query["groups"]>[string];
type Measure = NonNullable<Query["measures"]>[string];

/** Other words are in no number and no date, which saves turning those into text. */
const NUMERIC_WORD = /^[-+.:\d\se]+$/i;

const direction = (descending: unknown): string => `${descending ? "DESC" : "ASC"} NULLS LAST`;

function indexIn(names: readonly string[], name: string): number {
  if (!names.includes(name)) throw mustBe("A column", `one of ${names.join(", ")}`, name);
  return names.indexOf(name);
}

function count(part: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw mustBe(`A query's ${part}`, "a whole number from 0 up", value);
}

class Clauses {
  readonly parameters: Parameter[];
  readonly names: readonly string[];
  readonly #columns: readonly Column[];

  constructor(columns: readonly Column[], parameters: readonly Parameter[]) {
    this.#columns = columns;
    this.names = columns.map(({ name }) => name);
    this.parameters = [...parameters];
  }

  column(name: string): Column {
    return this.#columns[indexIn(this.names, name)] as Column;
  }

  #place(value: unknown): string {
    return placeOf(value, this.parameters);
  }

  #double(value: unknown): string {
    return `${this.#place(Number(value))}::DOUBLE`;
  }

  condition(condition: Condition): string {
    const column = this.column(condition.column);
    if (!("is" in condition)) {
      return `${column.size} BETWEEN ${this.#double(condition.from)} AND ${this.#double(condition.to)}`;
    }
    const { is } = condition;
    if (is == null) return `${column.group} IS NULL`;
    if (column.isDate) return `${column.size} = ${this.#double(is)}`;
    if (column.kind === "text") return `${column.text} = ${this.#place(`${is}`)}`;
    return `${column.cell} = ${this.#place(is)}${column.type === "FLOAT" ? "::FLOAT" : ""}`;
  }

  search(word: string, names: readonly string[]): string {
    const columns = names.map((name) => this.column(name));
    const likely = columns.filter(({ kind }) => kind === "text" || NUMERIC_WORD.test(word));
    if (likely.length === 0) return "false";
    const place = this.#place(word);
    return `(${likely.map(({ text }) => `contains(lower(${text}), lower(${place}))`).join(" OR ")})`;
  }

  group(group: Group): string {
    if (typeof group === "string") return this.column(group).group;
    const { size } = this.column(group.column);
    const value = group.log ? `log10(CASE WHEN ${size} > 0 THEN ${size} END)` : size;
    return `floor(${value} / ${this.#double(group.step)} + 1e-9)`;
  }

  measure(measure: Measure): string {
    if (measure.of === "count" && measure.column === undefined) return "count(*)";
    const { value, size, isDate } = this.column(measure.column as string);
    if (measure.of === "quantile") return `quantile_cont(${isDate ? value : size}, ${this.#double(measure.at)})`;
    const aggregate = ["count", "sum", "mean", "min", "max"].find((name) => name === measure.of);
    if (!aggregate) throw mustBe("A measure", "a count, sum, mean, min, max or quantile", measure);
    return `${aggregate}(${value})`;
  }
}

/** The statement for `query`, and the names of its result's columns. */
export function select(base: Statement, columns: readonly Column[], query: Query): [Statement, readonly string[]] {
  const { where = [], search, groups = {}, measures = {}, sort = [], offset = 0, limit } = query;
  const write = new Clauses(columns, base.parameters);
  const conditions = [
    ...where.map((condition) => write.condition(condition)),
    ...(search?.words.map((word) => write.search(word, search.columns)) ?? []),
  ];
  const keys = Object.values(groups).map((group) => write.group(group));
  const summary = [...keys, ...Object.values(measures).map((measure) => write.measure(measure))];
  const isSummary = summary.length > 0;

  const rowNames = query.columns?.length ? query.columns : write.names;
  const names = isSummary ? [...Object.keys(groups), ...Object.keys(measures)] : rowNames;
  const results = isSummary ? summary : names.map((name) => write.column(name).cell);
  const order = sort.map(
    ({ by, descending }) => `${isSummary ? indexIn(names, by) + 1 : write.column(by).order} ${direction(descending)}`,
  );
  // DuckDB leaves equal rows in any order, so that one could show in two windows of a table, and another in none.
  const ties = (isSummary ? keys : results).map((_, index) => index + 1);

  const clauses = [
    `SELECT ${results.join(", ")} FROM ${bracketed(base.text)} AS source`,
    conditions.length > 0 && `WHERE ${conditions.join(" AND ")}`,
    keys.length > 0 && `GROUP BY ${ties.join(", ")}`,
    order.length > 0 && `ORDER BY ${[...order, ...ties].join(", ")}`,
    limit !== undefined && `LIMIT ${count("limit", limit)}`,
    offset !== 0 && `OFFSET ${count("offset", offset)}`,
  ];
  return [{ text: clauses.filter(Boolean).join(" "), parameters: write.parameters }, names];
}
