import { type Cell, cellOf, type Grid } from "../grid.js";
import { checkExtent, unreadable } from "../problems.js";
import { type Attributes, damaged, type ReadPart } from "./archive.js";
import { type Format, plain } from "./formats.js";

/** What a workbook's sheets share. */
export interface Book {
  readonly read: ReadPart;
  readonly strings: Cell[];
  readonly formats: Format[];
  /** The cells that all its sheets have taken so far. */
  cells: number;
  readonly maxCells: number;
}

const MOST_ROWS = 2 ** 20;

/** A `<t>` in `<rPh>` is a hint at how to say the text. */
const isText = (tag: string | undefined, parent: string | undefined): boolean => tag === "t" && parent !== "rPh";

function unescaped(text: string): Cell {
  const whole = text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  return cellOf(whole.replace(/\r\n?/g, "\n"));
}

/** "B3" is row 2 and column 1. */
function placeOf(reference: string): [row: number, column: number] {
  const [, letters = "", digits] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  if (!letters) throw damaged("a cell has no address");
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return [Number(digits) - 1, column - 1];
}

export async function readStrings(read: ReadPart, part: string, maxCells: number): Promise<Cell[]> {
  const strings: Cell[] = [];
  let text = "";
  await read(part, {
    text(more, tag, parent) {
      if (isText(tag, parent)) text += more;
    },
    close(tag) {
      if (tag !== "si") return;
      checkExtent(strings.push(unescaped(text)), 0, maxCells);
      text = "";
    },
  });
  return strings;
}

function valueIn(book: Book, { t: type, s: style, r: address }: Attributes, written: string, isFormula: boolean): Cell {
  if (type === "str" || type === "inlineStr" || type === "e" || type === "d") return unescaped(written);
  if (written === "" && isFormula) {
    throw unreadable(
      `The formula in ${address ?? "a cell"} has no saved result. Open the workbook in a spreadsheet, and save it again.`,
    );
  }
  if (written === "") return undefined;
  if (type === "b") return written === "1" || written === "true";
  if (type === "s" ? !(written in book.strings) : Number.isNaN(Number(written))) throw damaged("a cell has no value");
  return type === "s" ? book.strings[Number(written)] : (book.formats[Number(style ?? 0)] ?? plain)(written);
}

export async function readSheet(book: Book, part: string): Promise<Grid> {
  const rows: Grid["rows"] = [];
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let written = "";
  let isFormula = false;

  function put(row: number, column: number, value: Cell): void {
    if (value === undefined) return;
    if (!(row >= 0 && row < MOST_ROWS)) throw damaged("a row lies outside the sheet");
    const cells = rows[row] ?? [];
    book.cells += Math.max(column + 1 - cells.length, 1);
    checkExtent(book.cells, column + 1, book.maxCells);
    cells[column] = value;
    rows[row] = cells;
  }

  /** A cell that is merged down over several rows holds for each of them. */
  function fillDown(area: string): void {
    const [from = "", to = from] = area.split(":");
    const [[top, left], [bottom]] = [placeOf(from), placeOf(to)];
    const value = rows[top]?.[left];
    if (value === undefined) return;
    book.cells += Math.max(Math.min(bottom, rows.length) - top, 0);
    checkExtent(book.cells, 0, book.maxCells);
    for (let below = top + 1; below <= bottom && below < rows.length; below++) if (rows[below]) put(below, left, value);
  }

  const isThere = await book.read(part, {
    open(tag, attributes) {
      if (tag === "c") {
        column = attributes.r ? placeOf(attributes.r)[1] : column + 1;
        [cell, written, isFormula] = [attributes, "", false];
      } else if (tag === "f") isFormula = true;
      else if (tag === "row") [row, column] = [attributes.r ? Number(attributes.r) - 1 : row + 1, -1];
      else if (tag === "mergeCell") fillDown(attributes.ref ?? "");
    },
    text(more, tag, parent) {
      if (tag === "v" || isText(tag, parent)) written += more;
    },
    close(tag) {
      if (tag === "c") put(row, column, valueIn(book, cell, written, isFormula));
    },
  });
  if (!isThere) throw damaged("a sheet is missing");
  return { rows };
}
