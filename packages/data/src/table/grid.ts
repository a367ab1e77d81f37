import { setImmediate } from "node:timers/promises";

export type Value = string | number | boolean | Date;

/** A file's cell. Text is trimmed, and an empty cell is `undefined`. Only a workbook gives anything but text. */
export type Cell = Value | undefined;

/** A file's cells, before it is known which are headings and what the others mean. */
export interface Grid {
  /** Row 1 is at 0. An empty row may be a hole. */
  readonly rows: (Cell[] | undefined)[];
  /** What stands between the cells of a text file. */
  readonly delimiter?: string;
}

/** Text as a cell. macOS stores an accent apart from its letter, and some exports end text with a NUL. */
export function cellOf(text: string): string | undefined {
  if (/[^\t-\u02ff]/.test(text)) return text.replaceAll("\0", "").trim().normalize() || undefined;
  return text.trim() || undefined;
}

export function textOf(value: Value): string {
  return value instanceof Date ? value.toISOString().replace("T00:00:00.000Z", "") : String(value);
}

const SLICE_MS = 10;
const ITEMS_PER_LOOK = 64;
/** Shared by all calls, since a wide table makes many short ones in a row. */
let sliceEnd = 0;

/** Calls `visit` for each item until it gives `false`, and lets other pages run in between. */
export async function inSlices<Item>(items: Item[], visit: (item: Item, index: number) => unknown): Promise<void> {
  for (let index = 0; index < items.length; index++) {
    if (visit(items[index] as Item, index) === false) return;
    if (index % ITEMS_PER_LOOK === 0 && performance.now() > sliceEnd) {
      await setImmediate();
      sliceEnd = performance.now() + SLICE_MS;
    }
  }
}
