import { encode } from "#core/wire";
import { isPlain } from "../contract/text.js";

/**
 * Gives `fresh` with each part that equals a part of `old` replaced by that part. A value read from a store is all
 * new objects, and pages tell by identity which rows they need not send again. `fresh` may be modified.
 */
export function reuse(old: unknown, fresh: unknown): unknown {
  if (!isObject(old) || !isObject(fresh)) return fresh;
  if (Array.isArray(old) && Array.isArray(fresh)) {
    const rows = reuseRows(old, fresh);
    return same(old, rows) ? old : rows;
  }
  if (isPlain(old) && isPlain(fresh)) {
    for (const name of Object.keys(fresh)) if (Object.hasOwn(old, name)) fresh[name] = reuse(old[name], fresh[name]);
    return same(Object.keys(old), Object.keys(fresh)) && same(Object.values(old), Object.values(fresh)) ? old : fresh;
  }
  return fingerprint(old) === fingerprint(fresh) ? old : fresh;
}

/** Rows are matched by content, since they move. Each is used once, so that equal rows stay distinct objects. */
function reuseRows(old: unknown[], fresh: unknown[]): unknown[] {
  const spare = new Map<string | undefined, object[]>();
  for (const row of old.filter(isObject).reverse()) {
    const print = fingerprint(row);
    const equals = spare.get(print);
    if (equals) equals.push(row);
    else spare.set(print, [row]);
  }
  return fresh.map((row) => (isObject(row) && spare.get(fingerprint(row))?.pop()) || row);
}

function same(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => Object.is(item, b[i]));
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function fingerprint(value: object): string | undefined {
  try {
    return JSON.stringify(encode(value));
  } catch {
    return undefined; // An old value that was since mutated into something unstorable equals nothing.
  }
}
