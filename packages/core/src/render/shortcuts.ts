// What compiled markup tries first. Each `try` takes a value that was evaluated in place, and gives up if a signal has
// been read since the sensor was last reset; the markup then hands the same expression over as a function.

import { chunk } from "../writer/chunk.js";
import { View } from "../writer/view.js";
import type { Writer } from "../writer/writer.js";
import type { Attribute } from "./attribute.js";
import { place } from "./place.js";

export function tryPlace(w: Writer, value: unknown): boolean {
  if (w.sensor?.noticed) return false;
  place(w, value);
  return true;
}

export function tryAttr(w: Writer, attribute: Attribute, value: unknown): boolean {
  if (w.sensor?.noticed || (typeof value === "object" && value !== null)) return false;
  attribute.writePrimitive(w, value);
  return true;
}

export function tryOptions<Options>(w: Writer, options: Options): Options | undefined {
  return w.sensor?.noticed ? undefined : options;
}

/** Markup with no holes. It is made once, when its module loads. */
export function fixed(html: string): View {
  const bytes = chunk(html);
  return new View((w) => w.write(bytes));
}

type DrawRow<Item> = (w: Writer, item: Item, index: number) => void;

/** `list.map((item, index) => <markup/>)`, as one view for all the rows of an array. */
export function mapped<Item>(list: readonly Item[], drawRow: DrawRow<Item>): unknown {
  if (!Array.isArray(list) || list.map !== Array.prototype.map) {
    return list.map((item, index) => new View((w) => drawRow(w, item, index)));
  }
  const { length } = list;
  if (length === 0) return undefined;
  return new View((w) => {
    for (let i = 0; i < length; i++) if (list[i] !== undefined || i in list) drawRow(w, list[i], i);
  });
}
