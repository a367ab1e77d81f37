import { Signal } from "wlx";
import { badOption } from "../shared/options.js";
import { isObject } from "../shared/rules.js";

const MOST_DEPTH = 100;

function copyOf(value: unknown, path: string, depth: number): unknown {
  if (value instanceof Signal) return copyOf(value.value, path, depth);
  // Drivers give whole numbers as bigints, which ECharts cannot add up.
  if (typeof value === "bigint") return Number(value);
  if (typeof value === "function" || typeof value === "symbol" || depth > MOST_DEPTH) {
    throw badOption(
      "EChart",
      path,
      'data, since code does not travel to the browser. A formatter may be text, such as "{b}: {c}"',
      value,
    );
  }
  if (!isObject(value) || value instanceof Date || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item, i) => copyOf(item, `${path}[${i}]`, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, copyOf(item, `${path}.${key}`, depth + 1)]),
  );
}

/** EChart's `Option` as it can travel. A signal anywhere in it is read, and so is live. */
export function checkedOption(option: unknown): unknown {
  if (!isObject(option) || Array.isArray(option))
    throw badOption("EChart", "Option", "an object, such as { series: […] }", option);
  return copyOf(option, "Option", 0);
}
