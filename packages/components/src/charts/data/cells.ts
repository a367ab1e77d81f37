// One cell as a number, as a name, and in its order.
import { badOption } from "../../shared/options.js";
import { textOf } from "../../views/text.js";
import { compareNumbers, compareTexts, isMissing, isNumeric, numberIn } from "../../views/values.js";

export function badCell(row: number, column: string, wanted: string, cell: unknown): Error {
  return badOption("Chart", `Data[${row}][${/^\d+$/.test(column) ? column : JSON.stringify(column)}]`, wanted, cell);
}

/** A y. NaN is a gap, and so is an infinity, which no axis reaches. */
export function amountOf(cell: unknown, row: number, column: string): number {
  const amount = isMissing(cell) ? Number.NaN : numberIn(cell);
  if (amount === undefined) throw badCell(row, column, "a number, or null for a gap", cell);
  return Number.isFinite(amount) ? amount : Number.NaN;
}

/** A cell's place on an axis of numbers or times. NaN for one that is missing, and `undefined` for one that has none. */
export function positionOf(cell: unknown, isTime: boolean): number | undefined {
  if (isMissing(cell)) return Number.NaN;
  if (cell instanceof Date) return isTime ? cell.getTime() : undefined;
  // As a time, "2031" is a year.
  if (!isTime || typeof cell !== "string" || (cell.length > 4 && isNumeric(cell))) return numberIn(cell);
  const parsed = Date.parse(cell);
  return Number.isNaN(parsed) ? undefined : parsed;
}

export const WANTED_POSITION = (isTime: boolean): string =>
  isTime ? "a Date, milliseconds since 1970, or an ISO date" : "a number, as in the rows before it";

/** What cells that are equal share, for a Map. */
export function identityOf(cell: unknown): unknown {
  if (isMissing(cell)) return null;
  if (typeof cell === "bigint") return Number.isSafeInteger(Number(cell)) ? Number(cell) : cell;
  return cell instanceof Date ? cell.getTime() : typeof cell === "object" ? textOf(cell) : cell;
}

export const nameOf = (cell: unknown): string => (isMissing(cell) ? "(none)" : textOf(cell));

const CALENDARS = [
  "january february march april may june july august september october november december".split(" "),
  "monday tuesday wednesday thursday friday saturday sunday".split(" "),
];

/** Sorts distinct values: numbers and dates by size, months and weekdays as in a calendar, and text as it is read. */
export function inOrder(values: readonly unknown[]): unknown[] {
  const present = values.filter((value) => !isMissing(value));
  const placeIn = (names: string[], value: unknown): number =>
    names.findIndex((name) => nameOf(value).length >= 3 && name.startsWith(nameOf(value).toLowerCase()));
  const calendar = CALENDARS.find((names) => present.every((value) => placeIn(names, value) >= 0));
  if (calendar) present.sort((a, b) => placeIn(calendar, a) - placeIn(calendar, b));
  else if (present.every(isNumeric)) present.sort(compareNumbers);
  else present.sort((a, b) => (a instanceof Date && b instanceof Date ? +a - +b : compareTexts(nameOf(a), nameOf(b))));
  return [...present, ...values.filter(isMissing)];
}

/** The distinct values among `cells`, sorted or as they first appear, and a way from a cell to its place among them. */
export function distinct(cells: readonly unknown[], sorts: boolean) {
  const first = new Map<unknown, unknown>();
  for (const cell of cells)
    if (!first.has(identityOf(cell))) first.set(identityOf(cell), isMissing(cell) ? null : cell);
  const values = sorts ? inOrder([...first.values()]) : [...first.values()];
  const places = new Map(values.map((value, place) => [identityOf(value), place]));
  return { values, placeOf: (cell: unknown): number => places.get(identityOf(cell)) as number };
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
