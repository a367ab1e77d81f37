import { type Cell, type Grid, inSlices, textOf } from "./grid.js";
import { checkFooter, findHeader } from "./margins.js";
import type { Settings } from "./options.js";
import { ambiguous, checkExtent, unreadable } from "./problems.js";
import type { Table } from "./values/columns.js";

/** How far a row reaches, without the empty cells at its end. */
const reachOf = (row: Cell[]): number => row.findLastIndex((cell) => cell !== undefined) + 1;

/** A second "price" is "price_2", and a third column with no heading is "column3". */
function namedColumns(header: Cell[], indexes: number[]): Table["columns"] {
  const headings = indexes.map((index) => textOf(header[index] ?? `column${index + 1}`).replace(/\s+/g, " "));
  const taken = new Set(headings);
  const counts = new Map<string, number>();
  return headings.map((heading, at) => {
    let count = (counts.get(heading) ?? 0) + 1;
    while (count > 1 && taken.has(`${heading}_${count}`)) count++;
    counts.set(heading, count);
    return { name: count > 1 ? `${heading}_${count}` : heading, index: indexes[at] as number };
  });
}

/** In a text file, a row with a cell too many or too few has its values under the wrong headings. */
function checkLength(row: Cell[], number: number, header: Cell[], least: number, { shortRows }: Settings): void {
  const isLong = row.length > header.length && reachOf(row) > header.length;
  if (!isLong && (shortRows || row.length >= least)) return;
  const cure = isLong
    ? "Put a cell that holds the delimiter in quotation marks"
    : "Give shortRows: true if the cells at its end are empty";
  throw ambiguous(
    `Row ${number} has ${row.length} ${row.length === 1 ? "cell" : "cells"}, and the header has ${least}. ` +
      `${cure}, or give skipRows: [${number}].`,
  );
}

/** Finds the table in a grid, and leaves out empty rows and columns, and headings that come again. */
export async function tableIn(grid: Grid, settings: Settings): Promise<Table> {
  const skipped = new Set(settings.skipRows);
  const all: Omit<Table, "columns"> = { rows: [], numbers: [] };
  await inSlices(grid.rows, (row, at) => {
    if (!row || reachOf(row) === 0 || skipped.has(at + 1)) return;
    checkExtent(0, row.length, settings.maxCells);
    all.rows.push(row);
    all.numbers.push(at + 1);
  });
  if (all.rows.length === 0) throw unreadable("The file is empty.");

  const { header: given, footer } = settings;
  const at = given === false ? -1 : given ? all.numbers.indexOf(given) : findHeader(all, settings);
  if (given && at < 0) throw unreadable(`The option header names row ${given}, which is empty.`);
  const header = all.rows[at] ?? (all.rows[0] as Cell[]).map(() => undefined);
  const least = reachOf(all.rows[at] ?? (all.rows[0] as Cell[]));
  if (footer === undefined) checkFooter(all, least, settings);

  const [rows, numbers]: [Cell[][], number[]] = [[], []];
  const isUsed = Array.from(header, (cell) => cell !== undefined);
  await inSlices(all.rows, (row, index) => {
    if (index <= at || index >= all.rows.length - (footer ?? 0)) return;
    if (at >= 0 && least > 1 && header.every((cell, column) => cell === row[column])) return;
    const number = all.numbers[index] as number;
    if (grid.delimiter) checkLength(row, number, header, least, settings);
    for (let column = 0; column < row.length; column++) if (row[column] !== undefined) isUsed[column] = true;
    rows.push(row);
    numbers.push(number);
  });
  const indexes = isUsed.flatMap((used, index) => (used ? [index] : []));
  checkExtent(rows.length * indexes.length, indexes.length, settings.maxCells);
  return { columns: namedColumns(header, indexes), rows, numbers };
}
