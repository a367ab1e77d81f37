import { type Cell, inSlices, type Value } from "../grid.js";
import type { Settings } from "../options.js";
import { DOUBTFUL_YEAR } from "./dates.js";
import { CODE, NUMBERS, unitOf } from "./numbers.js";
import { NO_VALUE, type Spelling } from "./spelling.js";

/** A cell to show in a message, and the index of its row. */
export interface Example {
  cell: Value;
  at: number;
}

/** How a column's cells read as one type. */
export interface Survey {
  readonly spelling: Spelling;
  /** The first cell that is not of the type. */
  stray?: Example;
  /** For each way to read the type, the first cell that rules it out. */
  readonly against: (Example | undefined)[];
  /** The first cell that two ways read differently. */
  twofold?: Example;
  /** The first date whose century is in doubt. */
  undated?: Example;
  /** Whether a number is too small or too large for a spreadsheet's count of days. */
  hasNoSerials?: boolean;
}

/** A column with more strays than this is one of text, such as house numbers. One with fewer has slips in it. */
const MOST_STRAYS = 0.05;
/** The years 1927 to 2091. */
const [FIRST_SERIAL, LAST_SERIAL] = [10_000, 70_000];

/** Gives `undefined` if the column is plainly not of the type, unless `isAskedFor`. */
export async function survey(
  rows: Cell[][],
  cellIn: (row: Cell[]) => Cell,
  spelling: Spelling,
  settings: Settings,
  isAskedFor: boolean,
): Promise<Survey | undefined> {
  const found: Survey = { spelling, against: spelling.ways.map(() => undefined) };
  const units = new Set<string>();
  let [values, strays, isText] = [0, 0, false];

  await inSlices(rows, (row, at) => {
    const cell = cellIn(row);
    if (cell === undefined) return true;
    const text = typeof cell === "string" ? cell : "";
    if (spelling === NUMBERS && !isAskedFor) {
      const unit = unitOf(text);
      isText = CODE.test(text) || (unit !== undefined && units.add(unit).size > 1);
    }
    const reading = spelling.read(cell, settings, isAskedFor);
    const first = Array.isArray(reading) ? reading.find((value) => value !== undefined) : reading;
    if (first === undefined) {
      if (NO_VALUE.test(text)) return true;
      found.stray ??= { cell, at };
      isText ||= ++strays > Math.max(rows.length * MOST_STRAYS, 1);
      return !isText;
    }
    values++;
    const isLate = first instanceof Date && first.getUTCFullYear() >= DOUBTFUL_YEAR;
    if (isLate && text && !/[2-9]\d{3}/.test(text)) found.undated ??= { cell, at };
    if (typeof first === "number" && !(first >= FIRST_SERIAL && first <= LAST_SERIAL)) found.hasNoSerials = true;
    if (Array.isArray(reading)) {
      for (const [way, value] of reading.entries()) {
        if (value === undefined) found.against[way] ??= { cell, at };
        else if (Number(value) !== Number(first)) found.twofold ??= { cell, at };
      }
    }
    return !isText;
  });
  const isOfType = !isText && values > strays && strays <= Math.max((values + strays) * MOST_STRAYS, 1);
  return isAskedFor || isOfType ? found : undefined;
}
