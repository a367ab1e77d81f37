// A map: a row for each region that has a value, or for each point.
import type { Pair } from "../../graphics/model.js";
import { badOption } from "../../shared/options.js";
import { numberWriter } from "../../views/numbers.js";
import { isMissing, numberIn } from "../../views/values.js";
import { counted, nameOf } from "./cells.js";
import { type Choice, columnOf, expectNumbers, labelOf, onlyY } from "./choice.js";
import { ask, type Dataset, type Plan } from "./dataset.js";
import { exactly, gathered, SUMMED, THINNED, thinned } from "./facts.js";
import type { Atlas } from "./shapes.js";
import { Cells, noteOf, placesOf, Split, type Table } from "./table.js";

const write = numberWriter(4);

function* regions(data: Dataset, choice: Choice, x: string, y: string | undefined): Plan<Table> {
  const atlas = choice.atlas as Atlas;
  const aggregate = choice.Aggregate ?? (y === undefined ? "count" : undefined);
  if (y === undefined && aggregate !== "count")
    throw badOption("Chart", "Y", `the column to take the ${aggregate} of`, y);
  const values = y === undefined ? [] : [aggregate === "count" ? y : expectNumbers(data, "Y", y)];
  const found = yield* gathered(data, { keys: [x], values, aggregate }, true);
  const facts = found.facts.filter(({ keys }) => !isMissing(keys[0]));
  const shapes = atlas.find(facts.map(({ keys }) => keys[0]));
  const places = [...new Set(shapes.filter((shape) => shape !== undefined))].sort((a, b) => a - b);
  const rowOf = new Map(places.map((shape, row) => [shape as number | undefined, row]));
  const cells = new Cells(placesOf(places), 1);
  const own: unknown[] = [];
  const strays = new Set<string>();
  for (const [i, { keys, values }] of facts.entries()) {
    const row = rowOf.get(shapes[i]);
    if (row === undefined) strays.add(nameOf(keys[0]));
    else {
      own[row] = keys[0];
      cells.add(row, 0, values[0] as number);
    }
  }
  const some =
    [...strays].sort().slice(0, 3).join(", ") + (strays.size > 3 ? ` and ${counted(strays.size - 3, "other")}.` : ".");
  const note = noteOf(...found.notes, cells.summed && SUMMED, strays.size > 0 && `Not on the map: ${some}`);
  const valueLabel = labelOf(data, y, choice.Aggregate);
  // Counties share their names, and the browser names a mark by its category.
  const names = places.map((shape, row) => atlas.nameOf(shape) ?? nameOf(own[row]));
  const sharing = new Set(names.toSorted().filter((name, i, sorted) => name === sorted[i - 1]));
  return {
    columns: { xKind: "category", series: [{ label: valueLabel }], valueLabel, places, note },
    cells: cells.all,
    categories: names.map((name, row) => (sharing.has(name) ? `${name} (${nameOf(own[row])})` : name)),
    own,
    pickOf: (row, _, value) => ({ x: own[row], y: value, series: y ?? "count" }),
  };
}

function* points(data: Dataset, choice: Choice, x: string, y: string): Plan<Table> {
  const [by, key, z] = (["By", "Key", "Z"] as const).map((option) =>
    columnOf(data, option, choice[option], choice.mayLackColumns),
  );
  const { Aggregate: aggregate } = choice;
  if (z === undefined && aggregate && aggregate !== "count")
    throw badOption("Chart", "Z", `the column to take the ${aggregate} of`, z);
  const values = z === undefined ? [] : [aggregate === "count" ? z : expectNumbers(data, "Z", z)];
  const exact = yield* exactly(data, { keys: [x, y, by, key], values, aggregate });
  const all =
    exact ??
    (yield* thinned(x, y, by, [])).map(({ keys, values }) => ({ keys: [keys[0], values[0], keys[1]], values: [] }));
  const placeOf = ({ keys }: { keys: unknown[] }): Pair => [
    numberIn(keys[0]) ?? Number.NaN,
    numberIn(keys[1]) ?? Number.NaN,
  ];
  // From west to east, which is the order in which the arrow keys visit them.
  const facts = all.filter((fact) => placeOf(fact).every(Number.isFinite));
  facts.sort((a, b) => placeOf(a)[0] - placeOf(b)[0] || placeOf(a)[1] - placeOf(b)[1]);
  const valueLabel = exact && (z !== undefined || aggregate) ? labelOf(data, z, aggregate) : undefined;
  const ys = [{ Key: z ?? y, Label: valueLabel ?? "" }];
  const split = new Split(
    data,
    { by, ys },
    choice,
    facts.map(({ keys }) => keys[2]),
  );
  const cells = new Cells(placesOf(facts), split.series.length);
  for (const [row, { keys, values }] of facts.entries()) cells.add(row, split.firstOf(keys[2]), values[0] ?? 1);
  const places = facts.map(placeOf);
  const isNamed = exact && key !== undefined;
  const own = facts.map(({ keys }) => (isNamed ? keys[3] : keys.slice(0, 2)));
  return {
    columns: {
      xKind: "category",
      series: split.series,
      isSplit: split.isSplit,
      valueLabel,
      places,
      note: noteOf(!exact && THINNED),
    },
    cells: cells.all,
    categories: places.map((place, row) => (isNamed ? nameOf(own[row]) : place.map((end) => write(end)).join(", "))),
    own,
    pickOf: (row, series, value) => ({
      x: facts[row]?.keys[0],
      y: facts[row]?.keys[1],
      series: split.own[series],
      ...(valueLabel && { z: value ?? undefined }),
      ...(isNamed && { key: own[row] }),
    }),
  };
}

export function* mapTable(data: Dataset, choice: Choice): Plan<Table> {
  const Y = onlyY(data, choice);
  const x = columnOf(data, "X", choice.X) ?? data.names().find((name) => name !== Y) ?? "";
  const second = data.names().find((name) => name !== x && name !== choice.Z && data.kindOf(name) === "number");
  const hasValue = choice.Z !== undefined || choice.Aggregate === "count";
  const y = Y ?? (hasValue && choice.X !== undefined ? undefined : second);
  if (y === undefined || data.kindOf(x) !== "number")
    return yield* regions(data, choice, x, y ?? columnOf(data, "Z", choice.Z));
  // Two columns of numbers are longitudes and latitudes, unless the first holds the ids of shapes.
  const isPlain = [choice.By, choice.Key, choice.Z].every((option) => option === undefined);
  const sample = isPlain
    ? (yield* ask({ columns: [x], limit: 50 })).map((row) => row[x]).filter((cell) => !isMissing(cell))
    : [];
  const areIds =
    sample.every((cell) => Number.isInteger(Number(cell))) &&
    choice.atlas?.find(sample).some((shape) => shape !== undefined);
  return yield* (areIds ? regions : points)(data, choice, x, y);
}
