// Reads what a browser says of a Form's plain controls, which may be anything.
import { isObject, isText } from "../shared/rules.js";
import { dotted } from "./names.js";
import type { Plain, Report } from "./terms.js";

const MOST_FIELDS = 5000;
const LONGEST_NAME = 500;

const isItem = (value: unknown): boolean => isText(value) || Number.isFinite(value);

export const isPlain = (value: unknown): value is Plain =>
  value === null || typeof value === "boolean" || isItem(value) || (Array.isArray(value) && value.every(isItem));

function pairs<Value>(sent: unknown, test: (value: unknown) => value is Value): [string, Value][] {
  if (!Array.isArray(sent)) return [];
  if (sent.length > MOST_FIELDS) throw new RangeError(`<Form> takes up to ${MOST_FIELDS} plain controls.`);
  return sent
    .filter((pair) => Array.isArray(pair) && isText(pair[0]) && pair[0].length <= LONGEST_NAME && test(pair[1]))
    .map(([name, value]) => [dotted(name), value]);
}

export function readReport(sent: unknown): Report {
  const { plain, invalid, left, refused } = isObject(sent) ? sent : ({} as Record<string, unknown>);
  return {
    // Generated names are those of inputs that have none, such as radio buttons need.
    plain: pairs(plain, isPlain).filter(([name]) => name !== "" && !/^wlx/.test(name)),
    invalid: pairs(invalid, isText),
    ...(isText(left) && { left: dotted(left) }),
    refused: refused === true,
  };
}
