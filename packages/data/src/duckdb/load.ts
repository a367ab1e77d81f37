// Makes a table of a file. DuckDB reads Parquet and JSON. All else goes through readTable, since DuckDB's own
// guesses otherwise at code pages, decimal commas and dates, and the two must give the same values.
import { mkdtemp, open, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setImmediate as otherWork } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { DuckDBAppender, DuckDBConnection } from "@duckdb/node-api";
import type { TableFile } from "../table/bytes.js";
import { type ReadTableOptions, readTable } from "../table/read-table.js";
import { duckdb } from "./driver.js";
import { type Engine, execute, type Row } from "./engine.js";
import { quoted } from "./statement.js";
import { parameterOf } from "./values.js";

const DAY = 86_400_000;
const HEAD_BYTES = 256;
const CELLS_PER_SLICE = 10_000;

const APPEND = {
  BIGINT: (to: DuckDBAppender, cell: number) => to.appendBigInt(BigInt(cell)),
  DOUBLE: (to: DuckDBAppender, cell: number) => to.appendDouble(cell),
  BOOLEAN: (to: DuckDBAppender, cell: boolean) => to.appendBoolean(cell),
  VARCHAR: (to: DuckDBAppender, cell: string) => to.appendVarchar(cell),
  DATE: (to: DuckDBAppender, cell: Date) => to.appendDate(duckdb.dateValue(cell.getTime() / DAY)),
  TIMESTAMP: (to: DuckDBAppender, cell: Date) => to.appendTimestamp(parameterOf(cell).value as never),
};

/** `readTable` gives all of a column's values one type. */
function typeOf(rows: readonly Row[], name: string): keyof typeof APPEND {
  const first = rows.find((row) => row[name] !== null)?.[name];
  const all = (test: (cell: unknown) => boolean): boolean => rows.every((row) => row[name] === null || test(row[name]));
  if (typeof first === "number") return all(Number.isSafeInteger) ? "BIGINT" : "DOUBLE";
  if (first instanceof Date) return all((cell) => (cell as Date).getTime() % DAY === 0) ? "DATE" : "TIMESTAMP";
  return typeof first === "boolean" ? "BOOLEAN" : "VARCHAR";
}

/** Fills the connection's temporary table `staged`, and gives the query of its columns under their names. */
async function stage(connection: DuckDBConnection, rows: readonly Row[]): Promise<string> {
  const columns: { name: string; type: keyof typeof APPEND }[] = [];
  for (const name of Object.keys(rows[0] as Row)) columns.push(await otherWork({ name, type: typeOf(rows, name) }));
  await connection.run(`CREATE TEMPORARY TABLE staged (${columns.map(({ type }, index) => `c${index} ${type}`)})`);
  const appender = await connection.createAppender("staged", "main", "temp");
  const rowsPerSlice = Math.ceil(CELLS_PER_SLICE / columns.length);
  for (let start = 0; start < rows.length; start += rowsPerSlice) {
    for (const row of rows.slice(start, start + rowsPerSlice)) {
      for (const { name, type } of columns) {
        if (row[name] === null) appender.appendNull();
        else APPEND[type](appender, row[name] as never);
      }
      appender.endRow();
    }
    appender.flushSync();
    await otherWork();
  }
  appender.closeSync();
  return `SELECT ${columns.map(({ name }, index) => `c${index} AS ${quoted(name)}`)} FROM temp.staged`;
}

/** The file's path or bytes. If it has neither, `readTable` says what is wrong. */
async function placeOf(file: TableFile): Promise<string | Uint8Array | undefined> {
  if (file instanceof Uint8Array) return file;
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  if (file instanceof Blob) return new Uint8Array(await file.arrayBuffer());
  const path = file instanceof URL ? fileURLToPath(file) : typeof file === "string" ? file : file?.path;
  return (await stat(path).catch(() => undefined))?.isFile() ? resolve(path) : undefined;
}

async function headOf(place: string | Uint8Array): Promise<Uint8Array> {
  if (typeof place !== "string") return place.subarray(0, HEAD_BYTES);
  const handle = await open(place);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES)).finally(() => handle.close());
  return buffer.subarray(0, bytesRead);
}

/** DuckDB's reader for the file, if it has to be DuckDB's. It goes by content, since an upload's path has no ending. */
async function readerOf(place: string | Uint8Array): Promise<string | undefined> {
  const head = new TextDecoder().decode(await headOf(place));
  if (/^PAR1\p{Cc}/u.test(head)) return "read_parquet($1, hive_partitioning = false)";
  if (!/^\s*(\[\s*)?\{\s*"|^\s*\[\s*\]\s*$/.test(head)) return undefined;
  // Types are judged by all rows, and 03-04-2030 is not guessed at.
  return "read_json($1, sample_size = -1, dateformat = '%Y-%m-%d', hive_partitioning = false)";
}

async function withPath(place: string | Uint8Array, use: (path: string) => Promise<unknown>): Promise<unknown> {
  if (typeof place === "string") return use(place);
  const folder = await mkdtemp(join(tmpdir(), "wlx-load-"));
  try {
    await writeFile(join(folder, "table"), place);
    return await use(join(folder, "table"));
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** The old table of that name stays until the new one is whole. */
export async function load(
  engine: Engine,
  name: string,
  file: TableFile,
  options?: ReadTableOptions,
): Promise<unknown> {
  const create = `CREATE OR REPLACE TABLE ${quoted(name)} AS`;
  const place = await placeOf(file);
  const reader = place && (await readerOf(place));
  if (!place || !reader) {
    const rows = await readTable(file, options);
    if (rows.length === 0) throw new Error(`db.load cannot make the table ${quoted(name)}: the file has no rows.`);
    return engine.connected(async (connection) => connection.run(`${create} ${await stage(connection, rows)}`));
  }
  return withPath(place, (path) => {
    // DuckDB takes a path for a pattern, in which "[*]" is a star.
    const parameters = [parameterOf(path.replace(/[*?[]/g, "[$&]"))];
    return engine.connected((connection) => execute(connection, { text: `${create} FROM ${reader}`, parameters }));
  });
}
