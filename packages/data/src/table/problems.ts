// The messages hold nothing of the server, so an app can show them to the user whose file it is.
import { WlxError } from "wlx";
import { textOf, type Value } from "./grid.js";

/** The file can be read in more than one way. `message` ends with the option that settles it. */
export const ambiguous = (message: string): WlxError => new WlxError("table-ambiguous", message);

export const unreadable = (message: string): WlxError => new WlxError("table-unreadable", message);

export const tooLarge = (message: string): WlxError => new WlxError("table-too-large", message);

export const counted = (count: number): string => count.toLocaleString("en");

export function quoted(value: Value): string {
  const text = textOf(value);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

const MOST_COLUMNS = 16_384;

export function checkExtent(cells: number, columns: number, maxCells: number): void {
  if (columns > MOST_COLUMNS) throw tooLarge(`The table has more than ${counted(MOST_COLUMNS)} columns.`);
  if (cells > maxCells) {
    throw tooLarge(`The table has more than ${counted(maxCells)} cells. The option maxCells raises the limit.`);
  }
}
