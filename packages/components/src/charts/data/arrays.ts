// Answers a plan's queries from an array. Plans neither sort nor search, so this does not.
import { badOption } from "../../shared/options.js";
import type { ColumnKind, Condition, Group, Measure, Query } from "../../views/source.js";
import { isMissing, isNumeric, kindOf } from "../../views/values.js";
import { amountOf, badCell, identityOf, positionOf, WANTED_POSITION } from "./cells.js";
import type { Dataset, Plan, Row } from "./dataset.js";

function rowsOf(data: unknown): Row[] {
  if (!Array.isArray(data) && !(ArrayBuffer.isView(data) && "length" in data)) {
    throw badOption("Chart", "Data", "an array of rows, or a Source", data);
  }
  return Array.from(data as unknown[], (row, i) => {
    if (typeof row === "object" && row !== null) return row as Row;
    if (row == null || isNumeric(row)) return { value: row };
    throw badOption("Chart", `Data[${i}]`, "an object, an array or a number", row);
  });
}

function quantile(values: number[], at: number): number {
  const sorted = Float64Array.from(values).sort();
  const place = (sorted.length - 1) * at;
  const [below = 0, above = below] = sorted.subarray(Math.floor(place));
  return below + (above - below) * (place % 1);
}

class Rows implements Dataset {
  readonly most = Infinity;
  readonly checksCells = true;
  readonly isList: boolean;
  readonly #rows: Row[];
  readonly #kinds = new Map<string, ColumnKind | undefined>();

  constructor(data: unknown) {
    this.#rows = rowsOf(data);
    this.isList = Array.isArray(this.#rows[0]);
  }

  /** In the order in which they first appear. */
  names(): string[] {
    const names = new Set<string>();
    for (const row of this.#rows) for (const name in row) names.add(name);
    return [...names];
  }

  has(column: string): boolean {
    return this.#rows.length === 0 || this.#rows.some((row) => column in row);
  }

  isText(column: string): boolean {
    return typeof this.#first(column) === "string";
  }

  /** A column that starts with a number or a date is meant to go on so. A cell that does not is then an error. */
  kindOf(column: string): ColumnKind | undefined {
    if (!this.#kinds.has(column)) {
      const first = this.#first(column);
      const kind = ["number", "bigint"].includes(typeof first) ? "number" : kindOf(this.#rows, (row) => row[column]);
      this.#kinds.set(column, first instanceof Date && kind === "text" ? "time" : kind);
    }
    return this.#kinds.get(column);
  }

  answer({ where = [], groups, measures, limit }: Query): readonly Row[] {
    const all = this.#rows;
    if (!groups && !measures && where.length === 0) return all.slice(0, limit);
    const kept = [...all.keys()].filter((i) => where.every((condition) => this.#meets(i, condition)));
    if (!groups && !measures) return kept.slice(0, limit).map((i) => all[i] as Row);
    const named = Object.entries(groups ?? {});
    return this.#grouped(kept, Object.values(groups ?? {}))
      .slice(0, limit)
      .map((members) =>
        Object.fromEntries([
          ...named.map(([name, group]) => [name, this.#groupOf(members[0] as number, group)]),
          ...Object.entries(measures ?? {}).map(([name, measure]) => [name, this.#measure(members, measure)]),
        ]),
      );
  }

  #first(column: string): unknown {
    return this.#rows.find((row) => !isMissing(row[column]))?.[column];
  }

  /** A plan asks for the size of a column that is not of numbers only if it holds times. */
  #position(i: number, column: string): number {
    const cell = this.#rows[i]?.[column];
    if (typeof cell === "number") return cell;
    const isTime = this.kindOf(column) !== "number";
    const position = positionOf(cell, isTime);
    if (position === undefined) throw badCell(i, column, WANTED_POSITION(isTime), cell);
    return position;
  }

  #meets(i: number, condition: Condition): boolean {
    if ("is" in condition) return identityOf(this.#rows[i]?.[condition.column]) === identityOf(condition.is);
    const position = this.#position(i, condition.column);
    return position >= condition.from && position <= condition.to;
  }

  #groupOf(i: number, group: Group): unknown {
    if (typeof group === "string") return this.#rows[i]?.[group];
    const position = this.#position(i, group.column);
    const bin = Math.floor((group.log ? Math.log10(position) : position) / group.step + 1e-9);
    return Number.isFinite(bin) ? bin : null;
  }

  #grouped(members: number[], [group, ...others]: Group[]): number[][] {
    if (group === undefined) return [members];
    const parts = new Map<unknown, number[]>();
    for (const i of members) {
      const identity = identityOf(this.#groupOf(i, group));
      if (!parts.get(identity)?.push(i)) parts.set(identity, [i]);
    }
    return [...parts.values()].flatMap((part) => this.#grouped(part, others));
  }

  #measure(members: number[], measure: Measure): number | null {
    const { of, column } = measure;
    if (column === undefined) return members.length;
    if (of === "count") return members.filter((i) => !isMissing(this.#rows[i]?.[column])).length;
    const isExtreme = of === "min" || of === "max";
    const values = members
      .map((i) => (isExtreme ? this.#position(i, column) : amountOf(this.#rows[i]?.[column], i, column)))
      .filter(Number.isFinite);
    if (values.length === 0) return null;
    if (of === "quantile") return quantile(values, measure.at);
    if (isExtreme) return values.reduce((a, b) => Math[of](a, b));
    return values.reduce((a, b) => a + b) / (of === "mean" ? values.length : 1);
  }
}

export function askArray<Result>(data: unknown, plan: (data: Dataset) => Plan<Result>): Result {
  const rows = new Rows(data);
  const steps = plan(rows);
  let step = steps.next();
  while (!step.done) step = steps.next(step.value.map((query) => rows.answer(query)));
  return step.value;
}
