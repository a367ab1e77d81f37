import { textOf } from "../text.js";
import type { Column } from "./columns.js";
import type { Listing } from "./listing.js";

const ROWS_PER_PIECE = 1000;

/** What a spreadsheet would take for the start of a formula, full-width signs included. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

function field(value: unknown, isNumeric = false): string {
  if (value == null) return "";
  if (isNumeric || ["number", "bigint", "boolean"].includes(typeof value)) return `${value}`;
  const text = value instanceof Date ? (value.toJSON() ?? "") : textOf(value);
  return `"${FORMULA.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

/** The rows' values as CSV (RFC 4180), in pieces. Text that could pass for a formula gets a leading apostrophe. */
export async function* csv(lists: ReturnType<Listing["pieces"]>, all: readonly Column[]): AsyncGenerator<string> {
  const columns = all.filter((column) => column.key !== undefined);
  const line = (fieldOf: (column: Column) => string): string => `${columns.map(fieldOf).join(",")}\r\n`;
  // Without the byte order mark, Excel does not read the file as UTF-8.
  yield `\uFEFF${line((column) => field(column.label))}`;
  for await (const rows of lists) {
    for (let start = 0; start < rows.length; start += ROWS_PER_PIECE) {
      const piece = rows.slice(start, start + ROWS_PER_PIECE);
      yield piece.map((row) => line((column) => field(column.value(row), column.kind === "number"))).join("");
    }
  }
}
