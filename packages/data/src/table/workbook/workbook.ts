import { posix } from "node:path";
import { notATable } from "../bytes.js";
import type { Grid } from "../grid.js";
import type { Settings } from "../options.js";
import { ambiguous, quoted, unreadable } from "../problems.js";
import { openArchive, type ReadPart } from "./archive.js";
import { readFormats } from "./formats.js";
import { type Book, readSheet, readStrings } from "./sheet.js";

interface Link {
  id: string | undefined;
  /** The last word of its type, such as "styles". */
  kind: string;
  part: string;
}

interface Sheet {
  name: string;
  part: string;
  isHidden: boolean;
}

const MOST_NOTES = 10;

/** The parts that `part` refers to. */
async function linksOf(read: ReadPart, part: string): Promise<Link[]> {
  const { dir, base } = posix.parse(part);
  const links: Link[] = [];
  await read(posix.join(dir, "_rels", `${base}.rels`), {
    open(_, { Id: id, Type = "", Target = "" }) {
      links.push({ id, kind: posix.basename(Type), part: posix.resolve("/", dir, Target).slice(1) });
    },
  });
  return links;
}

const partFor = (links: Link[], kind: string): string => links.find((link) => link.kind === kind)?.part ?? "";
const listed = (sheets: Sheet[]): string => sheets.map(({ name }) => quoted(name)).join(", ");

/** The one visible sheet that has a table. A few lines in one column are a cover or notes, if there is more. */
async function onlyTable(book: Book, sheets: Sheet[]): Promise<Grid> {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const [tables, notes]: [Grid[], Grid[]] = [[], []];
  for (const { part } of visible) {
    const grid = await readSheet(book, part);
    const rows = Object.values(grid.rows);
    const isTable = rows.length > MOST_NOTES || rows.some((row = []) => Object.keys(row).length > 1);
    if (rows.length > 0) (isTable ? tables : notes).push(grid);
    if (tables.length > 1) break;
  }
  const [only = { rows: [] }, other] = tables.length > 0 ? tables : notes;
  if (other) throw ambiguous(`The workbook has several sheets: ${listed(visible)}. Name one with the option sheet.`);
  return only;
}

/** Reads one sheet of an xlsx file. */
export async function readWorkbook(bytes: Buffer, { sheet: wanted, maxSize, maxCells }: Settings): Promise<Grid> {
  const read = await openArchive(bytes, maxSize);
  const main = partFor(await linksOf(read, ""), "officeDocument");
  if (!main.endsWith(".xml")) throw notATable("a zip archive with no xlsx workbook in it");
  const links = await linksOf(read, main);
  const parts = new Map(links.filter(({ kind }) => kind === "worksheet").map(({ id, part }) => [id, part]));

  const sheets: Sheet[] = [];
  let is1904 = false;
  await read(main, {
    open(tag, attributes) {
      if (tag === "workbookPr") is1904 ||= /^(1|true)$/.test(attributes.date1904 ?? "");
      if (tag !== "sheet") return;
      const part = parts.get(Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1]);
      if (part) sheets.push({ name: attributes.name ?? "", part, isHidden: /hidden/i.test(attributes.state ?? "") });
    },
  });
  if (sheets.length === 0) throw notATable("a document with no sheets");

  const sheet = sheets.find(({ name }, at) => wanted === name || wanted === at + 1);
  if (wanted !== undefined && !sheet) {
    throw unreadable(`The workbook has no sheet ${quoted(wanted)}. It has ${listed(sheets)}.`);
  }
  const strings = await readStrings(read, partFor(links, "sharedStrings"), maxCells);
  const formats = await readFormats(read, partFor(links, "styles"), is1904);
  const book = { read, strings, formats, cells: 0, maxCells };
  return sheet ? readSheet(book, sheet.part) : onlyTable(book, sheets);
}
