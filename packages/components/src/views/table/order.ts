// Sorting and searching a table's rows.
import { textOf } from "../text.js";
import { compareNumbers, compareTexts, isMissing, isNumeric } from "../values.js";
import type { Column, Row } from "./columns.js";

/**
 * Whether a column's numerals stand for numbers: they do beside words such as "n/a", but not beside other text with
 * digits, as "1.10" does beside "1.2.3", or "120" beside "007".
 */
function hasNumerals(rows: readonly Row[], column: Column): boolean {
  const isCode = (cell: unknown): boolean => typeof cell === "string" && /\d/.test(cell) && !isNumeric(cell);
  return column.kind === "number" || !rows.some((row) => isCode(column.value(row)));
}

function sortKey(value: unknown): number | bigint | string | undefined {
  if (isMissing(value)) return undefined;
  if (value instanceof Date || typeof value === "boolean") return Number(value);
  return typeof value === "number" || typeof value === "bigint" ? value : textOf(value);
}

/** Numbers and dates come before text. Missing values come last in both directions, and equal rows keep their order. */
export function sorted(rows: readonly Row[], column: Column, descending: boolean): Row[] {
  const numerals = hasNumerals(rows, column);
  // Each distinct value is sorted once, which spares most comparisons of text.
  const groups = new Map<ReturnType<typeof sortKey>, Row[]>();
  for (const row of rows) {
    let key = sortKey(column.value(row));
    // Up to 15 digits, a double is exact, and "1.50" then equals "1.5".
    if (numerals && typeof key === "string" && key.length <= 15 && isNumeric(key)) key = sortKey(Number(key));
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  const isQuantity = (key: unknown): boolean => typeof key !== "string" || (numerals && isNumeric(key));
  const keys = [...groups.keys()].filter((key) => key !== undefined);
  const texts = keys.filter((key) => !isQuantity(key)) as string[];
  const order = [...keys.filter(isQuantity).sort(compareNumbers), ...texts.sort(compareTexts)];
  if (descending) order.reverse();
  return [...order, undefined].flatMap((key) => groups.get(key) ?? []);
}

/** The text that a row's cells show. A cell of markup counts as its value. */
function searchText(row: Row, columns: readonly Column[]): string {
  let text = "";
  for (const column of columns) {
    if (column.key === undefined) continue;
    const cell = column.show(row);
    text += `${textOf(typeof cell === "object" ? column.value(row) : cell)}\n`;
  }
  return text.toLowerCase();
}

/** Finds the rows that show every word of a query, in any case. It remembers their text from one query to the next. */
export function searcher(rows: readonly Row[], columns: readonly Column[]): (query: string) => readonly Row[] {
  let texts: string[] | undefined;
  return (query) => {
    const words = [...new Set(query.toLowerCase().match(/\S+/g))];
    if (words.length === 0) return rows;
    texts ??= rows.map((row) => searchText(row, columns));
    return rows.filter((_, index) => words.every((word) => texts?.[index]?.includes(word)));
  };
}
