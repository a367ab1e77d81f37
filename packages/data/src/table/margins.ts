// Finds what people put above and below a table: titles, details of the export, totals and notes.
import type { Cell } from "./grid.js";
import type { Settings } from "./options.js";
import { ambiguous, quoted } from "./problems.js";
import type { Table } from "./values/columns.js";
import { DATES } from "./values/dates.js";
import { NUMBERS } from "./values/numbers.js";
import { BOOLEANS, NO_VALUE } from "./values/spelling.js";

type Rows = Omit<Table, "columns">;

const SAMPLE_ROWS = 100;
const MOST_DETAILS = 12;
const TOTAL = /^((grand|sub) ?)?(totals?|totaal|totale|sum|summe|suma|gesamt(summe)?|итого|всего|合计|合計)\s?:?$/i;

const filled = (row: Cell[] = []) => row.filter((cell) => cell !== undefined);
const shown = (row: Cell[] | undefined): string => filled(row).slice(0, 3).map(quoted).join(", ");

/** The type that a cell seems to have, or `undefined` for text. Years are apart, since they are often headings. */
function shapeOf(cell: Cell, settings: Settings): string | undefined {
  if (cell === undefined) return undefined;
  if (/^(1[89]|2[01])\d\d$/.test(`${cell}`)) return "year";
  const fits = (reading: unknown): boolean => [reading].flat().some((value) => value !== undefined);
  return [NUMBERS, DATES, BOOLEANS].find(({ read }) => fits(read(cell, settings, false)))?.type;
}

/** The index of the headings: the first row that spans most of the table. */
export function findHeader({ rows, numbers }: Rows, settings: Settings): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const counts = sample.map((row) => filled(row).length);
  const width = Math.max(...counts);
  // A row of two cells above a wider table is a name and its value. A first column of row labels may have no heading.
  const wide = counts.findIndex(
    (count, at) =>
      count > Math.max(width / 2, Math.min(2, width - 1)) ||
      (count === width - 1 && sample[at]?.[0] === undefined && sample[at + 1]?.[0] !== undefined),
  );
  // But a wider row of values that follows them at once only has a cell too many.
  const isOverlong =
    counts[0] === 2 &&
    numbers[wide] === (numbers[0] as number) + wide &&
    filled(rows[wide]).some((cell) => (shapeOf(cell, settings) ?? "year") !== "year");
  const at = isOverlong ? 0 : wide;
  const [header = [], below = []] = rows.slice(at, at + 2);
  const shapes = header.map((cell) => shapeOf(cell, settings));
  const refuse = (cause: string): Error =>
    ambiguous(
      `${cause}. Give the number of the row of headings as the option header, or header: false if there is none.`,
    );

  const isLikeBelow = (shape: string | undefined, column: number): boolean => {
    const other = shapeOf(below[column], settings);
    return !shape || shape === other || (shape === "number" && (other === "year" || below[column] === undefined));
  };
  if (shapes.some(Boolean) && shapes.every(isLikeBelow)) {
    throw refuse(`Row ${numbers[at]} (${shown(header)}) looks like values, and not like headings`);
  }

  const isApart = (upper: number): boolean => (numbers[upper + 1] ?? 0) - (numbers[upper] ?? 0) > 1;
  const standsOverValues = (at: number): boolean =>
    filled(rows[at]).every((cell) => !shapeOf(cell, settings)) &&
    filled(rows[at + 1]).some((cell) => shapeOf(cell, settings));
  if (at > 0 && !isApart(at - 1)) {
    const above = rows[at - 1] as Cell[];
    const isTitle = counts[at - 1] === 1 && (width > 2 || standsOverValues(at));
    const isDetail = filled(above.slice(2)).length === 0 && standsOverValues(at);
    if (!isTitle && !isDetail) {
      throw refuse(`The headings may be in row ${numbers[at - 1]} (${shown(above)}) or in row ${numbers[at]}`);
    }
  }

  // What is left out above must not be a narrow table, and no second table may start below.
  const pairs = sample.slice(0, at).filter((row) => filled(row).length > 1);
  const numbered = pairs.filter((row) => shapeOf(row[1], settings) === "number");
  const isTableAbove =
    pairs.length > MOST_DETAILS || numbered.length > 2 || pairs.some((row) => shapeOf(row[0], settings));
  const second = sample.findIndex(
    (row, other) =>
      other > at &&
      isApart(other - 1) &&
      standsOverValues(other) &&
      filled(row).length >= filled(rows[other + 1]).length &&
      `${row}` !== `${header}` &&
      !row.some((cell) => NO_VALUE.test(`${cell}`)),
  );
  if (isTableAbove || second > 0) {
    const [upper, lower] = isTableAbove ? [rows.indexOf(pairs[0] as Cell[]), at] : [at, second];
    throw refuse(`One table may start in row ${numbers[upper]}, and another in row ${numbers[lower]}`);
  }
  return at;
}

/** Throws if the last row seems to be no part of the data. */
export function checkFooter({ rows, numbers }: Rows, width: number, settings: Settings): void {
  const last = rows.length - 1;
  if (last < 1) return;
  const [label, ...others] = filled(rows[last]);
  const isTotal = TOTAL.test(`${label}`) && others.length > 0 && others.every((cell) => shapeOf(cell, settings));
  const isApart = (numbers[last] as number) - (numbers[last - 1] as number) > 1;
  const isNote = isApart && width > 1 && others.length === 0 && !shapeOf(label, settings);
  if (!isTotal && !isNote) return;
  throw ambiguous(
    `Row ${numbers[last]} (${shown(rows[last])}) looks like ${isTotal ? "totals" : "a note"}. ` +
      "Give footer: 1 to leave it out, or footer: 0 to keep it.",
  );
}
