// Sorting and searching an array's rows. A million must cause no long pause, so the work is on indexes in typed arrays:
// the built-in sort cannot pause, and a large Map or many small objects would make the engine do so.
import { textOf } from "../text.js";
import { compareNumbers, compareTexts, isMissing, isNumeric } from "../values.js";
import type { Column, Row } from "./columns.js";
import { each, eachOf, type Work } from "./slices.js";

/** The sorts of cell, in their order. */
const [MISSING, QUANTITY, TEXT] = [0, 1, 2];
const MOST_REMEMBERED_TEXTS = 16_384;

/** The indexes below `length`, by a stable merge sort. */
function* ordered(length: number, compare: (a: number, b: number) => number): Work<Uint32Array> {
  let [from, to] = [new Uint32Array(length), new Uint32Array(length)];
  yield* each(length, (index) => {
    from[index] = index;
  });
  for (let width = 1; width < length; width *= 2) {
    let [left, middle, right, end] = [0, 0, 0, 0];
    yield* each(length, (index) => {
      if (index === end) {
        left = index;
        middle = right = Math.min(index + width, length);
        end = Math.min(middle + width, length);
      }
      const isLeft = right === end || (left < middle && compare(from[left] as number, from[right] as number) <= 0);
      to[index] = from[isLeft ? left++ : right++] as number;
    });
    [from, to] = [to, from];
  }
  return from;
}

/** The place of each text among them all. Equal texts share one. */
function* ranksOf(texts: readonly string[]): Work<Uint32Array> {
  const order = yield* ordered(texts.length, (a, b) => {
    const [first, second] = [texts[a] as string, texts[b] as string];
    return first === second ? 0 : compareTexts(first, second) || (first < second ? -1 : 1);
  });
  const ranks = new Uint32Array(texts.length);
  let [rank, last] = [0, ""];
  yield* each(order.length, (place) => {
    const index = order[place] as number;
    if (texts[index] !== last) rank++;
    last = texts[index] as string;
    ranks[index] = rank;
  });
  return ranks;
}

function* gathered(length: number, rowAt: (index: number) => Row | undefined): Work<Row[]> {
  const rows = new Array<Row>(length);
  let count = 0;
  yield* each(length, (index) => {
    const row = rowAt(index);
    if (row) rows[count++] = row;
  });
  rows.length = count;
  return rows;
}

/**
 * Whether a column's numerals stand for numbers: they do beside words such as "n/a", but not beside other text with
 * digits, as "1.10" does beside "1.2.3", or "120" beside "007".
 */
function* hasNumerals(rows: readonly Row[], column: Column): Work<boolean> {
  const isCode = (cell: unknown): boolean => typeof cell === "string" && /\d/.test(cell) && !isNumeric(cell);
  let hasCodes = false;
  if (column.kind === "number") return true;
  yield* eachOf(rows, (row) => {
    hasCodes ||= isCode(column.value(row));
  });
  return !hasCodes;
}

function sortKey(value: unknown): number | bigint | string {
  if (isMissing(value)) return Number.NaN;
  if (value instanceof Date || typeof value === "boolean") return Number(value);
  return typeof value === "number" || typeof value === "bigint" ? value : textOf(value);
}

/** Each row's sort of cell, its size or its rank as text, and its digits where a double may not hold them all. */
function* keysOf(rows: readonly Row[], column: Column) {
  const numerals = yield* hasNumerals(rows, column);
  const [sorts, sizes] = [new Uint8Array(rows.length), new Float64Array(rows.length)];
  let digits: unknown[] | undefined;
  let texts: string[] | undefined;
  let count = 0;
  // A text that repeats is ranked once, which spares most comparisons.
  const known = new Map<string, number>();
  yield* eachOf(rows, (row, index) => {
    const key = sortKey(column.value(row));
    if (typeof key === "string" && !(numerals && isNumeric(key))) {
      const id = known.get(key) ?? count++;
      if (known.size < MOST_REMEMBERED_TEXTS) known.set(key, id);
      texts ??= new Array(sorts.length);
      texts[id] = key;
      sorts[index] = TEXT;
      sizes[index] = id;
    } else if (!Number.isNaN(Number(key))) {
      sorts[index] = QUANTITY;
      sizes[index] = Number(key);
      if (typeof key === "number" || `${key}`.length <= 15) return;
      digits ??= new Array(sorts.length);
      digits[index] = key;
    }
  });
  if (texts) {
    texts.length = count;
    const ranks = yield* ranksOf(texts);
    yield* each(sorts.length, (index) => {
      if (sorts[index] === TEXT) sizes[index] = ranks[sizes[index] as number] as number;
    });
  }
  return { sorts, sizes, digits };
}

/** Numbers and dates come before text. Missing values come last in both directions, and equal rows keep their order. */
export function* sorted(rows: readonly Row[], column: Column, descending: boolean): Work<Row[]> {
  const { sorts, sizes, digits } = yield* keysOf(rows, column);
  const sign = descending ? -1 : 1;
  const order = yield* ordered(sorts.length, (a, b) => {
    const first = sorts[a] as number;
    const second = sorts[b] as number;
    if (first !== second) return first === MISSING || second === MISSING ? second - first : sign * (first - second);
    if (sizes[a] !== sizes[b]) return (sizes[a] as number) < (sizes[b] as number) ? -sign : sign;
    return digits && first === QUANTITY ? sign * compareNumbers(digits[a] ?? sizes[a], digits[b] ?? sizes[b]) : 0;
  });
  return yield* gathered(order.length, (place) => rows[order[place] as number]);
}

/** The text that each row's cells show, in lower case. A cell of markup counts as its value. */
export function* searchTexts(rows: readonly Row[], columns: readonly Column[]): Work<string[]> {
  const keyed = columns.filter((column) => column.key !== undefined);
  const texts = new Array<string>(rows.length);
  yield* eachOf(rows, (row, index) => {
    const cells = keyed.map((column) => {
      const cell = column.show(row);
      return textOf(typeof cell === "object" ? column.value(row) : cell);
    });
    texts[index] = cells.join("\n").toLowerCase();
  });
  return texts;
}

/** The rows whose text has every word. */
export function found(rows: readonly Row[], texts: readonly string[], words: readonly string[]): Work<Row[]> {
  return gathered(rows.length, (index) =>
    words.every((word) => texts[index]?.includes(word)) ? rows[index] : undefined,
  );
}
