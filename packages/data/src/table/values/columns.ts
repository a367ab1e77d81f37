// Gives each column one type, and one way to read it. "03/04/2030" can be read in two ways. A "25/04/2030" in its column
// rules one out, and failing that, one in another column does. If both ways are left, the file is refused.
import { type Cell, textOf, type Value } from "../grid.js";
import type { Settings } from "../options.js";
import { ambiguous, quoted, unreadable } from "../problems.js";
import { DATES } from "./dates.js";
import { NUMBERS } from "./numbers.js";
import { BOOLEANS } from "./spelling.js";
import { type Example, type Survey, survey } from "./survey.js";

/** The cells under a file's headings. */
export interface Table {
  readonly columns: { name: string; index: number }[];
  readonly rows: Cell[][];
  /** The number that each of `rows` has in the file. */
  readonly numbers: number[];
}

interface Column {
  readonly name: string;
  read(row: Cell[]): Value | null;
}

const SPELLINGS = [NUMBERS, DATES, BOOLEANS];

/** A heading that says that its column holds dates. */
const OF_DATES = /(^|\P{L})(date|datum|fecha|timestamp|birthday|birthdate|dob|born|created|updated|joined)(\P{L}|$)/iu;

const waysLeft = ({ spelling, against }: Survey): string[] => spelling.ways.filter((_, way) => !against[way]);

/** Excel writes ="007" to keep a code from being read as a number. */
const asText = (cell: Value): string => textOf(cell).replace(/^="([^"]*)"$/, "$1");

/** The one way to read a column, given the surveys of all that have its type. */
function wayFor(
  name: string,
  own: Survey,
  all: Survey[],
  table: Table,
  delimiter: string | undefined,
  settings: Settings,
): string {
  const { spelling, stray, against, twofold, undated } = own;
  const { type, option, ways } = spelling;
  const shown = ({ cell, at }: Example): string => `${quoted(cell)} in row ${table.numbers[at]}`;
  const refuse = (cause: string, cure: string): Error =>
    ambiguous(
      `Column ${quoted(name)}: ${cause}. ${cure}, or keep the column as it is with types: { ${quoted(name)}: "text" }.`,
    );

  if (stray) {
    const cure = `Give missing: [${quoted(stray.cell)}] or skipRows: [${table.numbers[stray.at]}]`;
    throw refuse(`${shown(stray)} is no ${type}`, cure);
  }
  if (undated && !settings.firstYear) {
    throw refuse(`the century of ${shown(undated)} is unclear`, "Give the option firstYear, such as 1930");
  }
  const given = option && settings[option];
  const left = waysLeft(own);
  if (left.length === 0) {
    const examples = [...new Set(against.map((example) => shown(example as Example)))];
    throw refuse(`its ${type}s are written in different ways, as ${examples.join(" and ")} show`, "Mend the file");
  }
  if (given) {
    const misfit = against[ways.indexOf(given)];
    if (misfit) throw refuse(`${shown(misfit)} is no ${type} with ${option}: "${given}"`, "Change that option");
    return given;
  }
  const proven = new Set(all.map(waysLeft).flatMap((ways) => (ways.length === 1 ? ways : [])));
  if (spelling === NUMBERS && proven.size > 1 && against[0]) {
    throw refuse(`${shown(against[0])} has another decimal mark than other columns have`, "Mend the file");
  }
  if (left.length === 1 || !twofold) return left[0] as string;

  const hints = proven.size > 0 ? [...proven] : [spelling.custom?.(`${twofold.cell}`, delimiter)];
  if (hints.length === 1 && left.includes(hints[0] as string)) return hints[0] as string;
  const readings = spelling.read(twofold.cell, settings, false) as Value[];
  const meanings = left.map((way) => textOf(readings[ways.indexOf(way)] as Value));
  throw refuse(
    `${shown(twofold)} may be ${meanings.join(" or ")}`,
    `Give ${left.map((way) => `${option}: "${way}"`).join(" or ")}`,
  );
}

export async function typeColumns(table: Table, delimiter: string | undefined, settings: Settings): Promise<Column[]> {
  const types = new Map(Object.entries(settings.types ?? {}));
  const missing = new Set(settings.missing);
  const names = table.columns.map(({ name }) => name);
  const unknown = [...types.keys()].find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw unreadable(`The option types names ${quoted(unknown)}, but the columns are ${names.map(quoted).join(", ")}.`);
  }

  const surveyed = [];
  for (const { name, index } of table.columns) {
    const cellIn = (row: Cell[]): Cell => {
      const cell = row[index];
      return missing.size > 0 && cell !== undefined && missing.has(textOf(cell)) ? undefined : cell;
    };
    const asked = types.get(name);
    let found: Survey | undefined;
    for (const spelling of SPELLINGS.filter(({ type }) => type === (asked ?? type))) {
      found ??= await survey(table.rows, cellIn, spelling, settings, asked !== undefined);
    }
    const words = name.replace(/(?<=[a-z])(?=[A-Z])/g, " ");
    if (!asked && found?.spelling === NUMBERS && !found.hasNoSerials && OF_DATES.test(words)) {
      throw ambiguous(
        `Column ${quoted(name)}: its numbers may be dates, as a spreadsheet counts days. ` +
          `Give types: { ${quoted(name)}: "date" }, or "number".`,
      );
    }
    surveyed.push({ name, cellIn, found });
  }

  // Columns that leave the same ways say the same of the file, so one of each is enough.
  const telling = new Map(
    surveyed.flatMap(({ found }) => (found ? [[waysLeft(found).join(" "), found] as const] : [])),
  );
  return surveyed.map(({ name, cellIn, found }) => {
    let convert: (cell: Value) => Value | undefined = asText;
    if (found) {
      const { spelling } = found;
      const alike = [...telling.values()].filter((other) => other.spelling === spelling);
      const way = spelling.ways.indexOf(wayFor(name, found, alike, table, delimiter, settings));
      const isAskedFor = types.has(name);
      convert = (cell) => {
        const reading = spelling.read(cell, settings, isAskedFor);
        return Array.isArray(reading) ? reading[way] : reading;
      };
    }
    return {
      name,
      read(row) {
        const cell = cellIn(row);
        return cell === undefined ? null : (convert(cell) ?? null);
      },
    };
  });
}
