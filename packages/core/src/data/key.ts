// Gives two lists of arguments the same text only if they are equal. Each value's text starts with its kind and shows where
// it ends, so `1` and `"1"`, or `["a,b"]` and `["a", "b"]`, cannot meet.
import { Signal } from "@preact/signals-core";
import { problem } from "../errors/catalogue.js";

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return `#${identities.get(value)}`;
}

function refuse(wanted: string, value: unknown): never {
  throw problem("bad-argument", "A cached function", wanted, value);
}

function members(value: object, keyOf: (item: unknown) => string): string[] {
  return Reflect.ownKeys(value).map((name) => `${keyOf(name)}:${keyOf(Reflect.get(value, name))}`);
}

function objectKey(value: object, keyOf: (item: unknown) => string): string {
  if (value instanceof Signal) refuse("a signal's value, not the signal", value);
  if (ArrayBuffer.isView(value)) {
    const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
    return `${identityOf(Object.getPrototypeOf(value))}(${bytes.toString("base64")})`;
  }
  // The prototype must be the very one: a subclass may hold more than shows here.
  switch (Object.getPrototypeOf(value)) {
    case null:
    case Object.prototype:
      return `{${members(value, keyOf).sort()}}`;
    case Array.prototype:
      return `[${members(value, keyOf)}]`;
    case Map.prototype:
      return `Map(${[...(value as Map<unknown, unknown>)].map(([name, item]) => `${keyOf(name)}:${keyOf(item)}`).sort()})`;
    case Set.prototype:
      return `Set(${[...(value as Set<unknown>)].map(keyOf).sort()})`;
    case Date.prototype:
      return `Date(${(value as Date).getTime()})`;
    case ArrayBuffer.prototype:
      return `Bytes(${Buffer.from(value as ArrayBuffer).toString("base64")})`;
    case RegExp.prototype:
    case URL.prototype:
    case URLSearchParams.prototype:
      return `${value.constructor.name}(${keyOf(`${value}`)})`;
    default:
      return identityOf(value);
  }
}

export function keyOf(value: unknown, enclosing: unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return identityOf(value);
  if (typeof value === "symbol") {
    const name = Symbol.keyFor(value);
    return name === undefined ? identityOf(value as never) : `Symbol(${keyOf(name)})`;
  }
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : `${value}`;
  if (enclosing.includes(value)) refuse("arguments that do not contain themselves", value);
  const path = [...enclosing, value];
  return objectKey(value, (item) => keyOf(item, path));
}

/** A copy of all that `keyOf` compares by value, so that a caller who changes it during the run changes no other's result. */
export function copyOf<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  if (Buffer.isBuffer(value)) return Buffer.from(value) as Value;
  if (ArrayBuffer.isView(value)) return structuredClone(value);
  const prototype = Object.getPrototypeOf(value);
  switch (prototype) {
    case null:
    case Object.prototype:
    case Array.prototype: {
      const copy = Array.isArray(value) ? [] : Object.create(prototype);
      for (const name of Reflect.ownKeys(value)) {
        const { enumerable = false, configurable = false } = Object.getOwnPropertyDescriptor(value, name) ?? {};
        const item = copyOf(Reflect.get(value, name));
        Object.defineProperty(copy, name, { value: item, enumerable, configurable, writable: true });
      }
      return copy;
    }
    case Map.prototype:
    case Set.prototype:
      return new prototype.constructor(copyOf([...(value as unknown as Iterable<unknown>)]));
    case Date.prototype:
    case URL.prototype:
    case URLSearchParams.prototype:
      return new prototype.constructor(value);
    case ArrayBuffer.prototype:
      return structuredClone(value);
    default:
      return value;
  }
}
