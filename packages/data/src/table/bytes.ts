import { readFile, stat } from "node:fs/promises";
import { badArgument } from "./options.js";
import { counted, tooLarge, unreadable } from "./problems.js";

/** An InputFile's upload, a path, or bytes. */
export type TableFile = { readonly path: string } | string | URL | Uint8Array | ArrayBuffer | Blob;

/** Files that are taken for tables, by their first bytes. */
const OTHER_FORMATS: [start: string, name: string][] = [
  ["\xd0\xcf\x11\xe0", "an old .xls workbook, or one with a password"],
  ["PAR1", "Parquet"],
  ["%PDF", "a PDF"],
  ["\x1f\x8b", "packed with gzip"],
];

export const notATable = (what: string): Error => unreadable(`The file is ${what}. Save it as CSV, TSV or xlsx.`);

export const startsWith = (bytes: Buffer, start: string): boolean =>
  bytes.toString("latin1", 0, start.length) === start;

/** The file's size, and a way to read it once that is known to be allowed. */
async function open(file: TableFile): Promise<[size: number, read: () => Buffer | Promise<Buffer>]> {
  if (file instanceof ArrayBuffer) return [file.byteLength, () => Buffer.from(file)];
  if (file instanceof Uint8Array) return [file.length, () => Buffer.from(file.buffer, file.byteOffset, file.length)];
  if (file instanceof Blob) return [file.size, async () => Buffer.from(await file.arrayBuffer())];
  const path = typeof file === "string" || file instanceof URL ? file : file?.path;
  if (!(path instanceof URL || (typeof path === "string" && !path.includes("\n")))) {
    throw badArgument("file", "an upload, a path, or bytes, such as Buffer.from(text)", file);
  }
  const found = await stat(path);
  if (!found.isFile()) throw badArgument("file", "a file, and no folder or device", file);
  return [found.size, () => readFile(path)];
}

export async function bytesOf(file: TableFile, maxSize: number): Promise<Buffer> {
  const [size, read] = await open(file);
  if (size > maxSize) {
    throw tooLarge(
      `The file has ${counted(size)} bytes, and may have ${counted(maxSize)}. The option maxSize raises the limit.`,
    );
  }
  const bytes = await read();
  const other = OTHER_FORMATS.find(([start]) => startsWith(bytes, start));
  if (other) throw notATable(other[1]);
  return bytes;
}
