import { problem } from "#core/errors";
import { decode, encode } from "#core/wire";
import { FORMAT } from "./store.js";

/** Within the codec's own limit even for Maps, each of which it counts as three levels. */
const MAX_DEPTH = 150;

/** The stored form of a value. Throws for a value that would come back as something else. */
export function toText(key: string, value: unknown): string {
  const flaw = findFlaw(value, new Set());
  if (flaw) throw problem("store-unstorable", key, `value${flaw.path}`, flaw.found);
  return JSON.stringify(encode(value));
}

export function fromText(text: string): unknown {
  return decode(JSON.parse(text));
}

/** Refuses what a store found at `place`, unless it has our format and can be read. */
export function checkStored(place: string, format: unknown, text: string | undefined): string {
  if (typeof format === "number" && format > FORMAT) throw problem("store-newer", place, format, FORMAT);
  if (format !== FORMAT) throw problem("store-damaged", place, "it has no valid format version");
  if (text === undefined) throw problem("store-damaged", place, "it has no value");
  try {
    fromText(text);
  } catch {
    throw problem("store-damaged", place, "its value cannot be decoded");
  }
  return text;
}

/** Says what sort of thing a value is, for a message, and nothing of its content. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (value === "") return "an empty string";
  if (typeof value !== "object") return `a ${typeof value}`;
  return isPlain(value) ? "an object" : `an instance of ${value.constructor?.name || "a class"}`;
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

interface Flaw {
  path: string;
  found: string;
}

function findFlaw(value: unknown, ancestors: Set<object>): Flaw | undefined {
  if (typeof value === "function" || typeof value === "symbol") return { path: "", found: kindOf(value) };
  if (typeof value !== "object" || value === null || value instanceof Date) return undefined;
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return undefined;
  if (ancestors.size === MAX_DEPTH) return { path: "", found: `nested over ${MAX_DEPTH} deep` };
  if (ancestors.has(value)) return { path: "", found: "a circular reference" };
  const parts = partsOf(value);
  if (!parts) return { path: "", found: kindOf(value) };

  ancestors.add(value);
  for (const [name, part] of parts) {
    const flaw = findFlaw(part, ancestors);
    if (flaw) return { ...flaw, path: (typeof name === "number" ? `[${name}]` : `.${name}`) + flaw.path };
  }
  ancestors.delete(value);
  return undefined;
}

function partsOf(value: object): Iterable<[string | number, unknown]> | undefined {
  if (Array.isArray(value)) return value.entries();
  if (value instanceof Map || value instanceof Set) return [...value].entries();
  return isPlain(value) ? Object.entries(value) : undefined;
}
