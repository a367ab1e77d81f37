import { inspect } from "node:util";

export type ColumnType = "text" | "number" | "date" | "boolean";

/** Each is found from the file where it is left out. Rows count from 1, as a spreadsheet shows them. */
export interface ReadTableOptions {
  /** A text file's code page, such as "windows-1250". A byte-order mark overrules it. */
  encoding?: string | undefined;
  /** What stands between the cells of a text file. */
  delimiter?: string | undefined;
  /** `false` reads quotation marks as any other character. Default: true. */
  quotes?: boolean | undefined;
  /** `true` takes the cells that a text file's row lacks at its end for empty. Default: false. */
  shortRows?: boolean | undefined;
  /** A workbook's sheet, by its name or its number. */
  sheet?: string | number | undefined;
  /** The row of the headings, or `false` if there is none. */
  header?: number | false | undefined;
  /** How many rows at the end, such as totals, are left out. */
  footer?: number | undefined;
  /** Other rows to leave out. */
  skipRows?: readonly number[] | undefined;
  decimal?: "." | "," | undefined;
  dateOrder?: "dmy" | "mdy" | "ymd" | undefined;
  /** The earliest year that two digits may stand for. */
  firstYear?: number | undefined;
  /** The types of columns, by name. */
  types?: Readonly<Record<string, ColumnType>> | undefined;
  /** More texts that mean "no value", in every column. */
  missing?: readonly string[] | undefined;
  /** The most bytes in the file. A workbook may unpack to four times as many. Default: 100 MiB. */
  maxSize?: number | undefined;
  /** The most rows times columns. Default: 10 million. */
  maxCells?: number | undefined;
}

export type Settings = ReadTableOptions & { maxSize: number; maxCells: number };

type Rule = [wanted: string, test: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === "string";
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;
const aCount: Rule = ["a whole number above 0", isCount];
const oneOf = (...all: unknown[]): Rule => [
  all.map((one) => JSON.stringify(one)).join(" or "),
  (value) => all.includes(value),
];
const [TYPES, isType] = oneOf("text", "number", "date", "boolean");

function isEncoding(name: unknown): boolean {
  try {
    return isText(name) && Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

const RULES: Record<keyof ReadTableOptions, Rule> = {
  encoding: ['the name of an encoding, such as "windows-1250"', isEncoding],
  delimiter: [
    "one character, and no quotation mark or line break",
    (value) => isText(value) && /^[^"\r\n]$/.test(value),
  ],
  quotes: oneOf(true, false),
  shortRows: oneOf(true, false),
  sheet: ["a name, or a number from 1", (value) => isText(value) || isCount(value)],
  header: ["a row's number from 1, or false", (value) => value === false || isCount(value)],
  footer: ["a number of rows", (value) => value === 0 || isCount(value)],
  skipRows: ["an array of rows' numbers from 1", (value) => Array.isArray(value) && value.every(isCount)],
  decimal: oneOf(".", ","),
  dateOrder: oneOf("dmy", "mdy", "ymd"),
  firstYear: ["a year, such as 1930", isCount],
  types: [
    `an object that gives columns ${TYPES}`,
    (value) => value instanceof Object && Object.values(value).every(isType),
  ],
  missing: ["an array of strings", (value) => Array.isArray(value) && value.every(isText)],
  maxSize: aCount,
  maxCells: aCount,
};

export function badArgument(name: string, wanted: string, received: unknown): TypeError {
  const shown = inspect(received, { depth: 1, maxArrayLength: 5, maxStringLength: 60, breakLength: Infinity });
  return new TypeError(`readTable(): ${name} must be ${wanted}. It received ${shown}.`);
}

export function settingsOf(options: ReadTableOptions): Settings {
  if (typeof options !== "object" || options === null) throw badArgument("options", "an object", options);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(`readTable() has no option ${name}. It has ${Object.keys(RULES).join(", ")}.`);
    }
    const [wanted, test] = RULES[name as keyof typeof RULES];
    if (value !== undefined && !test(value)) throw badArgument(name, wanted, value);
  }
  return { ...options, maxSize: options.maxSize ?? 100 * 2 ** 20, maxCells: options.maxCells ?? 10_000_000 };
}
