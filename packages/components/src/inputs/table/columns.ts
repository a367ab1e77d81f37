import { inspect } from "node:util";
import type { EventObject, View } from "wlx";
import { current } from "../../shared/options.js";
import { isText } from "../../shared/rules.js";
import { InputCheckbox } from "../checkbox/checkbox.wlx";
import { inputsIn, type Members, type Parts } from "../group/members.js";
import { Input } from "../kit/input.js";
import { InputNumber } from "../number/number.wlx";
import { InputText } from "../text/text.wlx";

export interface Column {
  readonly key: string;
  /** None for values that can only be shown. */
  readonly input: Input<unknown> | undefined;
  readonly heading: () => string | View;
  /** The heading as text, for the names of the cells. */
  readonly title: () => string;
}

/** How many rows are looked at to find the columns. */
const SAMPLE = 200;

const INPUTS: Record<string, () => EventObject> = {
  string: () => InputText(),
  number: () => InputNumber({ Optional: false }),
  boolean: () => InputCheckbox(),
};

/** The columns that `rows` have, as text. Editing a cell leaves it the same, so the table is not rendered again. */
export function shapeOf(rows: readonly Parts[]): string {
  const sample = rows.slice(0, SAMPLE);
  const keys = new Set(sample.flatMap((row) => Object.keys(row)));
  return JSON.stringify([...keys].map((key) => [key, typeof (sample.find((row) => row[key] != null)?.[key] ?? "")]));
}

function column(key: string, input: Input<unknown> | undefined): Column {
  const plain = /^\d+$/.test(key) ? `Column ${Number(key) + 1}` : key;
  const heading = (): string | View => current(input?.options.Label) ?? plain;
  return { key, input, heading, title: () => [heading()].find(isText) ?? plain };
}

/** The columns for the inputs that the app gave, or for a shape. */
export function columnsFor(given: Members | string): Column[] {
  if (!isText(given)) return inputsIn(given).map(([key, input]) => column(key, input));
  return JSON.parse(given).map(([key, type]: [string, string]) => column(key, Input.of(INPUTS[type]?.())));
}

export function textOf(value: unknown): string {
  if (value == null) return "";
  return typeof value === "object" ? inspect(value, { depth: 0, breakLength: Infinity }) : String(value);
}
