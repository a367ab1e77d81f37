// A heat map: its columns are the table's rows, and its rows are the table's series.
import type { Pair } from "../../graphics/model.js";
import { badOption } from "../../shared/options.js";
import { numberWriter } from "../../views/numbers.js";
import type { Group } from "../../views/source.js";
import { isMissing } from "../../views/values.js";
import { distinct, nameOf } from "./cells.js";
import { type Choice, columnOf, expectNumbers, labelOf, onlyY } from "./choice.js";
import { ask, type Dataset, type Plan } from "./dataset.js";
import { exactly, type Gathered, gathered, grouped, measuresOf, SUMMED, survey, type Wish } from "./facts.js";
import { type Grid, gridOfNumbers, startOf } from "./grid.js";
import { BINS } from "./histogram.js";
import { Cells, noteOf, placesOf, type Table } from "./table.js";

/** A column of numbers with more values than this is cut into bins. */
const MOST_VALUES = 60;
const MOST_CELLS = 250_000;

const write = numberWriter(6);

/** One side of the map: what its rows or columns stand for, their names, and the place of a cell among them. */
function sideOf(cells: unknown[], sorts: boolean, grid: Grid | undefined) {
  const { values, placeOf } = distinct(cells, sorts);
  const [first, last] = [Number(values[0]), Number(values.at(-1))];
  const isWhole = values.every((value) => typeof value === "bigint" || Number.isInteger(value));
  // An hour in which nothing happened keeps its place. Steps of 10, or years far apart, are taken as they are.
  const fills =
    grid ||
    (isWhole && last - first < MOST_VALUES && values.some((value, i) => Number(value) - Number(values[i - 1]) === 1));
  if (!fills || values.length === 0) return { own: values, names: values.map(nameOf), placeOf };
  const steps = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const bins = grid && steps.map((step): Pair => [startOf(grid, step), startOf(grid, step + 1)]);
  return {
    own: bins ?? steps.map((step) => (typeof values[0] === "bigint" ? BigInt(step) : step)),
    names:
      bins?.map((ends) =>
        ends
          .map((end) => write(end))
          .join(" to ")
          .replaceAll("-", "−"),
      ) ?? steps.map(String),
    placeOf: (cell: unknown): number => Number(cell) - first,
  };
}

function* gridOf(data: Dataset, column: string, bins: number | undefined): Plan<Grid | undefined> {
  if (data.kindOf(column) !== "number") return undefined;
  const most = bins ?? MOST_VALUES;
  if (
    (yield* ask({ groups: { value: column }, limit: most + 2 })).filter(({ value }) => !isMissing(value)).length <= most
  )
    return undefined;
  return gridOfNumbers((yield* survey([column])).ranges[0] as Pair, bins ?? BINS);
}

/** Rows that each give a cell come as they are. Where rows are counted or aggregated, many numbers become bins. */
function* cellsOf(
  data: Dataset,
  wish: Wish,
  bins: number | undefined,
): Plan<Gathered & { grids: (Grid | undefined)[] }> {
  const keys = wish.keys as string[];
  const facts = yield* exactly(data, wish);
  const isCrowded = (key: string, i: number): boolean =>
    data.kindOf(key) === "number" &&
    distinct(facts?.map((fact) => fact.keys[i]) ?? [], false).values.length > (bins ?? MOST_VALUES);
  if (facts && !(wish.aggregate && keys.some(isCrowded)))
    return { facts, isGrouped: !!wish.aggregate, notes: [], grids: [] };
  const grids = [yield* gridOf(data, keys[0] as string, bins), yield* gridOf(data, keys[1] as string, bins)];
  if (!grids.some(Boolean)) return { ...(yield* gathered(data, wish, true)), grids };
  const groups = keys.map((column, i): Group => (grids[i] ? { column, step: grids[i].step } : column));
  const binned = yield* grouped(groups, measuresOf(wish.aggregate ?? "sum", wish.values));
  return { facts: binned, isGrouped: true, notes: wish.aggregate ? [] : [SUMMED], grids };
}

export function* heatmapTable(data: Dataset, choice: Choice): Plan<Table> {
  const given = [
    columnOf(data, "X", choice.X),
    onlyY(data, choice),
    columnOf(data, "Z", choice.Z, choice.mayLackColumns),
  ];
  const others = data.names().filter((name) => !given.includes(name));
  const [x = "", y = ""] = given.slice(0, 2).map((name) => name ?? others.shift());
  if (y === "" && data.names().length > 0)
    throw badOption("Chart", "Y", "the column for the rows of a heat map", choice.Y);
  const takesThird = choice.X === undefined && choice.Y === undefined && choice.Aggregate !== "count";
  const z = given[2] ?? (takesThird ? others.find((name) => data.kindOf(name) === "number") : undefined);
  const aggregate = choice.Aggregate ?? (z === undefined ? "count" : undefined);
  if (z === undefined && aggregate !== "count")
    throw badOption("Chart", "Z", `the column to take the ${aggregate} of`, z);
  const values = z === undefined ? [] : [aggregate === "count" ? z : expectNumbers(data, "Z", z)];

  const found = yield* cellsOf(data, { keys: [x, y], values, aggregate }, choice.Bins);
  const facts = found.facts.filter(({ keys }) => !keys.some(isMissing));
  const [across, down] = [x, y].map((column, i) =>
    sideOf(
      facts.map(({ keys }) => keys[i]),
      found.isGrouped || data.kindOf(column) !== "text",
      found.grids[i],
    ),
  ) as [ReturnType<typeof sideOf>, ReturnType<typeof sideOf>];
  if (across.own.length * down.own.length > MOST_CELLS) {
    throw badOption("Chart", "X and Y", "columns that give at most 250,000 cells, unless there is an Aggregate", [
      x,
      y,
    ]);
  }
  const cells = new Cells(placesOf(across.own), down.own.length);
  for (const { keys, values } of facts) cells.add(across.placeOf(keys[0]), down.placeOf(keys[1]), values[0] as number);
  const valueLabel = labelOf(data, z, choice.Aggregate);
  const series = down.names.map((label) => ({ label }));
  return {
    columns: {
      xKind: "category",
      series,
      valueLabel,
      isNumeric: [data.kindOf(x) === "number", data.kindOf(y) === "number"],
      note: noteOf(...found.notes, cells.summed && SUMMED),
    },
    cells: cells.all,
    categories: across.names,
    own: across.own,
    pickOf: (row, at, value) => ({ x: across.own[row], y: down.own[at], z: value ?? undefined, series: z ?? "count" }),
  };
}
