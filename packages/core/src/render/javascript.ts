import { problem } from "../errors/catalogue.js";
import { BusEvent } from "../events/event-object.js";
import { isPlainObject } from "../values/tagged.js";
import { View } from "../writer/view.js";
import { renderSync } from "./render.js";
import { text, unwrap } from "./text.js";

/** What could end any kind of string literal, start an interpolation, or mean something to the HTML parser. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are among them
const IN_STRING = /[\\'"`${<>&\0-\x1f\u2028\u2029\p{Surrogate}]/gu;
const IN_JSON = /[<>&\u2028\u2029]/g;

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A value as the content of a string or template literal, in JavaScript or JSON. */
export function stringContent(held: unknown): string {
  const value = unwrap(held);
  const content = typeof value === "boolean" ? `${value}` : value instanceof View ? renderSync(value) : text(value);
  return content.replace(IN_STRING, unicodeEscape);
}

function quote(value: string): string {
  return JSON.stringify(value).replace(IN_JSON, unicodeEscape);
}

/** A JavaScript expression that evaluates to the value. It is JSON whenever JSON can say the value. */
export function expression(held: unknown, enclosing: unknown[] = []): string {
  const value = unwrap(held);
  if (typeof value === "string") return quote(value);
  // The space keeps a minus sign apart from one in the script.
  if (typeof value === "number") return Object.is(value, -0) ? " -0" : `${value < 0 ? " " : ""}${value}`;
  if (typeof value === "bigint") return `${value < 0 ? " " : ""}${value}n`;
  if (value == null || typeof value === "boolean") return `${value}`;
  if (typeof value !== "object" || value instanceof Promise || enclosing.includes(value)) {
    throw problem("bad-argument", "A hole in a script", "data that does not contain itself", value);
  }
  if (value instanceof BusEvent) return quote(value.id);
  if (value instanceof View) return quote(renderSync(value));
  if (value instanceof Date) return `new Date(${value.getTime()})`;

  const path = [...enclosing, value];
  const list = (items: Iterable<unknown>): string => `[${Array.from(items, (item) => expression(item, path))}]`;
  if (Array.isArray(value)) return list(value);
  if (value instanceof Map) return `new Map(${list(value)})`;
  if (value instanceof Set) return `new Set(${list(value)})`;
  if (ArrayBuffer.isView(value) && Symbol.iterator in value) {
    return `new ${(value as Uint8Array)[Symbol.toStringTag]}(${list(value as Uint8Array)})`;
  }
  if (!isPlainObject(value) && "toJSON" in value && typeof value.toJSON === "function") {
    return expression(value.toJSON(), path);
  }
  // In an object literal, a plain `__proto__` key would set the prototype.
  const key = (name: string): string => (name === "__proto__" ? `[${quote(name)}]` : quote(name));
  return `{${Object.entries(value).map(([name, item]) => `${key(name)}:${expression(item, path)}`)}}`;
}
