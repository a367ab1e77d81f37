// A field's name is a path into the form's values: "lines.0.count" stands for values.lines[0].count.
// The browser's script uses this file too, so it imports nothing.

export type Entry = readonly [name: string, value: unknown];

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** A browser can send any name. */
const MOST_PARTS = 16;

/** "lines[0].count" as "lines.0.count", and "tags[]" as "tags". */
export function dotted(name: string): string {
  return name.replace(/\[([^[\]]*)\]/g, (_, key) => key && `.${key}`);
}

/** Whether `name` is `outer`, or a part of it. */
export function isWithin(name: string, outer: string): boolean {
  return name === outer || name.startsWith(`${outer}.`);
}

export function valueAt(whole: unknown, name: string): unknown {
  // A record may be an instance with getters, but what every object inherits is no value of it.
  const has = (holder: object, key: string) => Object.hasOwn(holder, key) || !(key in Object.prototype);
  if (isObject(whole) && Object.hasOwn(whole, name)) return whole[name];
  return name.split(".").reduce((part, key) => (isObject(part) && has(part, key) ? part[key] : undefined), whole);
}

class Branch extends Map<string, unknown> {
  /** An array if its keys count from 0, and else an object. */
  build(isRoot = false): unknown {
    const at = (key: string): unknown => {
      const part = this.get(key);
      return part instanceof Branch ? part.build() : part;
    };
    const keys = [...this.keys()];
    if (!isRoot && keys.every((_, index) => this.has(`${index}`))) return keys.map((_, index) => at(`${index}`));
    return Object.fromEntries(keys.map((key) => [key, at(key)]));
  }
}

/** The values that `entries` spell. An entry is dropped if an earlier one has taken its place, or a part of it. */
export function nest(entries: Iterable<Entry>): Record<string, unknown> {
  const root = new Branch();
  for (const [name, value] of entries) {
    const keys = name.split(".");
    if (keys.length > MOST_PARTS || keys.includes("__proto__")) continue;
    const last = keys.pop() as string;
    const holder = keys.reduce<unknown>((outer, key) => {
      if (!(outer instanceof Branch)) return undefined;
      if (!outer.has(key)) outer.set(key, new Branch());
      return outer.get(key);
    }, root);
    if (holder instanceof Branch && !holder.has(last)) holder.set(last, value);
  }
  return root.build(true) as Record<string, unknown>;
}
