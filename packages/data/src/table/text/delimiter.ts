import Papa from "papaparse";
import { ambiguous, quoted } from "../problems.js";

const CANDIDATES = ["\t", ";", "|", ","];
/** The delimiter of a file with one column: a character that no text has. */
export const NO_DELIMITER = "\uffff";
const SAMPLE = 2 ** 18;
const SAMPLE_ROWS = 200;

/** Splits `text`, whose lines end in "\n". */
export function split(text: string, delimiter: string, quotes = true): Papa.ParseResult<string[]> {
  let tidy = text;
  // In `a, "b, c"` the parser would take the quotation marks for text, because of the blank before them.
  if (quotes && text.includes(' "')) {
    const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
    if (delimiter !== " ") tidy = text.replace(new RegExp(`(^|${escaped}) *((?:"[^"]*")+)`, "gm"), "$1$2");
  }
  return Papa.parse<string[]>(tidy, { delimiter, newline: "\n", ...(!quotes && { fastMode: true }) });
}

/** How many rows `delimiter` splits into the same number of cells, or 0 if it seems to be part of the text. */
function evenRows(sample: string, delimiter: string, quotes: boolean | undefined): number {
  const widths = split(sample, delimiter, quotes)
    .data.filter((row) => row.length > 1 || row[0]?.trim())
    .slice(0, SAMPLE_ROWS)
    .map((row) => row.length);
  const counts = new Map<number, number>();
  for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  const most = Math.max(0, ...counts.values());
  const first = widths.findIndex((width) => width > 1);
  return first === 0 || (most > 1 && most > (widths.length - first) / 2) ? most : 0;
}

export function delimiterOf(text: string, quotes: boolean | undefined): string {
  const sample = text.slice(0, SAMPLE).trimEnd();
  const [heading = "", ...lines] = sample.split("\n", SAMPLE_ROWS).filter((line) => line.trim());
  // Under a single heading, "1,5" is a number.
  if (!/[\t;|,]/.test(heading) && lines.every((line) => /^[-\d.,\s]+$/.test(line))) return NO_DELIMITER;

  const scores = CANDIDATES.map((delimiter) => evenRows(sample, delimiter, quotes));
  const best = CANDIDATES.filter((_, at) => scores[at] === Math.max(1, ...scores));
  const [first = NO_DELIMITER, second] = best;
  const hasOnlyDecimalCommas = second === "," && lines.length > 0 && !/\D,|,\D/.test(lines.at(-1) as string);
  if (!second || first === "\t" || hasOnlyDecimalCommas) return first;
  throw ambiguous(`Both ${quoted(first)} and ${quoted(second)} could part the cells. Give the option delimiter.`);
}
