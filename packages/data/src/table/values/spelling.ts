import type { Value } from "../grid.js";
import type { ColumnType, Settings } from "../options.js";

/** What a cell is: one value, or one for each way to read it, with `undefined` where that way gives none. */
export type Reading = Value | (Value | undefined)[] | undefined;

/** How the values of one type are written. */
export interface Spelling {
  readonly type: ColumnType;
  /** The option that chooses among `ways`. */
  readonly option?: "decimal" | "dateOrder";
  readonly ways: readonly string[];
  read(cell: Value, settings: Settings, isAskedFor: boolean): Reading;
  /** The way to read `cell` by custom, where the file does not tell. */
  custom?(cell: string, delimiter: string | undefined): string | undefined;
}

export const BOOLEANS: Spelling = {
  type: "boolean",
  ways: [""],
  read(cell) {
    if (typeof cell !== "string") return typeof cell === "boolean" ? cell : undefined;
    return /^(true|false)$/i.test(cell) ? cell.length === 4 : undefined;
  },
};

/** What stands for "no value" among numbers, dates and booleans. In a column of text, "NA" may be Namibia. */
export const NO_VALUE =
  /^(n\/?a|n\.a\.|nan|nat|null|none|\\N|[-–—?.]|--|#(N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!))$/i;
