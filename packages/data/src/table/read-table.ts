// bytes ─► a grid of cells (text/ or workbook/) ─► named columns (layout.ts) ─► typed values (values/) ─► rows
import { bytesOf, startsWith, type TableFile } from "./bytes.js";
import { inSlices, type Value } from "./grid.js";
import { tableIn } from "./layout.js";
import { type ReadTableOptions, settingsOf } from "./options.js";
import { typeColumns } from "./values/columns.js";

export type { ReadTableOptions };

/**
 * Reads a CSV, TSV or xlsx file into an object for each row. A column's values are all numbers, all Dates, all booleans
 * or all text, with `null` for none. Where the file can be read in two ways, it rejects and names the option to give.
 * @example EventHandler(Upload, async (file) => { rows.value = await readTable(file) });
 */
export async function readTable<Row = Record<string, Value | null>>(
  file: TableFile,
  options: ReadTableOptions = {},
): Promise<Row[]> {
  const settings = settingsOf(options);
  const bytes = await bytesOf(file, settings.maxSize);
  const grid = startsWith(bytes, "PK\x03\x04")
    ? await (await import("./workbook/workbook.js")).readWorkbook(bytes, settings)
    : await (await import("./text/delimited.js")).readDelimited(bytes, settings);
  const table = await tableIn(grid, settings);
  const columns = await typeColumns(table, grid.delimiter, settings);

  // A copy of this has each name as its own, so that even "__proto__" is assigned as any other.
  const blank = Object.fromEntries(columns.map(({ name }) => [name, null as Value | null]));
  const rows: Row[] = [];
  await inSlices(table.rows, (cells) => {
    const row = { ...blank };
    for (const { name, read } of columns) row[name] = read(cells);
    rows.push(row as Row);
  });
  return rows;
}
