// Values on their way into DuckDB and out of it.
import { inspect } from "node:util";
import type { DuckDBType, DuckDBValue, DuckDBValueConverter } from "@duckdb/node-api";
import { duckdb } from "./driver.js";

export interface Parameter {
  value: DuckDBValue;
  type: DuckDBType;
}

export function mustBe(subject: string, wanted: string, received: unknown): TypeError {
  const shown = inspect(received, { depth: 1, maxArrayLength: 5, maxStringLength: 60, breakLength: Infinity });
  return new TypeError(`${subject} must be ${wanted}. It received ${shown}.`);
}

/** Each holds the values of those before it. */
const NUMBER_TYPES: DuckDBType[] = [duckdb.INTEGER, duckdb.BIGINT, duckdb.HUGEINT, duckdb.DOUBLE];

function numberAs(type: DuckDBType, number: DuckDBValue): DuckDBValue {
  if (number === null) return null;
  return type === duckdb.BIGINT || type === duckdb.HUGEINT ? BigInt(number as number) : Number(number);
}

function numberOf(number: number | bigint): Parameter {
  const isWhole = typeof number === "bigint" || Number.isSafeInteger(number);
  const fits = (bits: number): boolean => isWhole && BigInt.asIntN(bits, BigInt(number)) === BigInt(number);
  const type = NUMBER_TYPES[[32, 64, 128].findIndex(fits)] ?? duckdb.DOUBLE;
  return { value: numberAs(type, number), type };
}

function listOf(list: unknown[]): Parameter {
  const items = list.map(parameterOf);
  const types = items.filter(({ value }) => value !== null).map(({ type }) => type);
  const areNumbers = types.every((type) => NUMBER_TYPES.includes(type));
  const type = (areNumbers ? NUMBER_TYPES.findLast((one) => types.includes(one)) : types[0]) ?? duckdb.SQLNULL;
  if (!areNumbers && types.some((other) => `${other}` !== `${type}`)) {
    throw mustBe("An array in a query", "of one kind of value", list);
  }
  const values = items.map(({ value }) => (areNumbers ? numberAs(type, value) : value));
  return { value: duckdb.listValue(values), type: duckdb.LIST(type) };
}

export function parameterOf(value: unknown): Parameter {
  if (value == null) return { value: null, type: duckdb.SQLNULL };
  if (typeof value === "string") return { value, type: duckdb.VARCHAR };
  if (typeof value === "boolean") return { value, type: duckdb.BOOLEAN };
  if (typeof value === "number" || typeof value === "bigint") return numberOf(value);
  if (value instanceof Uint8Array) return { value: duckdb.blobValue(value), type: duckdb.BLOB };
  if (Array.isArray(value)) return listOf(value);
  if (value instanceof Date && !Number.isNaN(value.getTime())) {
    return { value: duckdb.timestampValue(BigInt(value.getTime()) * 1000n), type: duckdb.TIMESTAMP };
  }
  const wanted = "text, a number, a boolean, a valid Date, bytes, null, an array of those, a query or a signal";
  throw mustBe("A value in a query", wanted, value);
}

/** The shortest decimal that stands for a 32-bit float: 1.1, and not 1.100000023841858. */
function shortest(float: number): number {
  for (let digits = 6; digits < 10; digits++) {
    const decimal = Number(float.toPrecision(digits));
    if (Math.fround(decimal) === float) return decimal;
  }
  return float;
}

/** A double keeps any 15 digits. */
function decimalOf(text: string): number | string {
  return text.replace(/\D/g, "").replace(/^0+|0+$/g, "").length <= 15 ? Number(text) : text;
}

const { DuckDBTypeId: Id } = duckdb;
const AS_TEXT = new Set([Id.TIME, Id.TIME_NS, Id.TIME_TZ, Id.INTERVAL, Id.BIT]);

/** A cell as users expect it: a number wherever that loses no digit, and a Date for a day or a timestamp. */
export const cellOf: DuckDBValueConverter<unknown> = (value, type) => {
  if (value === null) return null;
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (type.typeId === Id.FLOAT) return shortest(value as number);
  if (typeof value !== "object") return value;
  if (type.typeId === Id.DECIMAL) return decimalOf(`${value}`);
  if (AS_TEXT.has(type.typeId)) return `${value}`;
  // No Date stands for the day 'infinity'.
  if ("isFinite" in value && !value.isFinite) return null;
  return duckdb.JSDuckDBValueConverter(value, type, cellOf as never);
};
