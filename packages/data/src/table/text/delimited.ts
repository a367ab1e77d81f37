import { setImmediate } from "node:timers/promises";
import { notATable } from "../bytes.js";
import { type Cell, cellOf, type Grid } from "../grid.js";
import type { Settings } from "../options.js";
import { ambiguous, checkExtent } from "../problems.js";
import { delimiterOf, split } from "./delimiter.js";
import { decode } from "./encoding.js";

const SLICE = 2 ** 18;
/** Excel's hint at the delimiter. */
const SEP_LINE = /^"?sep=([^"\n])"?[\t;, ]*(?=\n|$)/i;

/** Counts the cells before any is made, since each takes many times the memory of its delimiter. */
function countCells(text: string, delimiter: string, { maxCells, quotes = true }: Settings): void {
  if (text.length <= maxCells) return;
  const code = delimiter.charCodeAt(0);
  let cells = 0;
  let isQuoted = false;
  for (let at = 0, last = 10; at < text.length && cells <= maxCells; at++) {
    const next = text.charCodeAt(at);
    // A quotation mark opens only at the start of a cell, or as the second of a pair.
    if (next === 34) isQuoted = quotes && !isQuoted && (last === code || last === 10 || last === 34);
    else if (!isQuoted && (next === code || next === 10)) cells++;
    if (next !== 32) last = next;
  }
  checkExtent(cells, 0, maxCells);
}

/** Reads CSV, TSV and their kin. */
export async function readDelimited(bytes: Buffer, settings: Settings): Promise<Grid> {
  const whole = (await decode(bytes, settings.encoding)).replace(/\r+\n?/g, (ends) =>
    ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length),
  );
  const start = whole.slice(0, 200).trimStart();
  if (/^(\[\s*[{[]|\{\s*")/.test(start)) throw notATable("JSON");
  if (/^<(!doctype|\?xml|html|table)/i.test(start)) throw notATable("HTML or XML");

  const text = whole.replace(SEP_LINE, "");
  const delimiter = settings.delimiter ?? SEP_LINE.exec(whole)?.[1] ?? delimiterOf(text, settings.quotes);
  countCells(text, delimiter, settings);

  const rows: Cell[][] = [];
  for (let at = 0, size = SLICE; at < text.length; await setImmediate()) {
    const lineEnd = text.indexOf("\n", at + size);
    const end = lineEnd < 0 ? text.length : lineEnd;
    const { data, errors } = split(text.slice(at, end), delimiter, settings.quotes);
    const [error] = errors;
    // The slice may have ended at a line break within a cell.
    if (error?.code === "MissingQuotes" && end < text.length) size *= 2;
    else if (error) {
      const fault = error.code === "MissingQuotes" ? "is never closed" : "closes before its cell ends";
      throw ambiguous(
        `A quotation mark in row ${rows.length + (error.row ?? 0) + 1} ${fault}. ` +
          "Mend the row, or give quotes: false if such marks are plain text in this file.",
      );
    } else {
      for (const row of data) rows.push(row.map(cellOf));
      [at, size] = [end + 1, SLICE];
    }
  }
  return { rows, delimiter };
}
