import { untracked } from "@preact/signals-core";
import { problem } from "../errors/catalogue.js";
import { expectFunction } from "../errors/expect.js";
import { shared } from "../scope/owned.js";
import { detached } from "../scope/scope.js";
import { copyOf, keyOf } from "./key.js";

export interface CacheOptions {
  /** How many milliseconds a result stays good, from when it came. Default: for ever. */
  ttl?: number | undefined;
  /** How many results are kept. The one that was used longest ago goes first. Default: 1,000. */
  max?: number | undefined;
}

export interface Cached<Args extends unknown[], Result> {
  (...args: Args): Promise<Result>;
  /** Forgets all results, and the runs that are under way: those answer only the callers that they have. */
  clear(): void;
}

function checked(options: CacheOptions): { ttl: number; max: number } {
  if (typeof options !== "object" || options === null)
    throw problem("bad-argument", "cached", "options such as { ttl: 60_000 }", options);
  const { ttl = Number.POSITIVE_INFINITY, max = 1000, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown) throw problem("unknown-option", "cached", unknown, ["ttl", "max"]);
  if (typeof ttl !== "number" || !(ttl >= 0)) throw problem("bad-argument", "ttl", "0 or more milliseconds", ttl);
  if (!Number.isInteger(max) || max < 1) throw problem("bad-argument", "max", "a whole number above 0", max);
  return { ttl, max };
}

/**
 * Gives a function that shares the results of `fn` among all callers with equal arguments. `fn` runs for the app, and once at
 * a time for the same arguments. A failure is not kept.
 * @example export const salesOf = cached((year: number) => db.sales(year), { ttl: 60_000 });
 */
export function cached<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  options: CacheOptions = {},
): Cached<Args, Awaited<Result>> {
  expectFunction("cached", fn);
  const { ttl, max } = checked(options);
  /** In the order of their last use. */
  const results = new Map<string, { value: Awaited<Result>; goodUntil: number }>();
  const runs = new Map<string, Promise<Awaited<Result>>>();

  function keep(key: string, value: Awaited<Result>): void {
    const now = Date.now();
    results.set(key, { value, goodUntil: now + ttl });
    for (const [oldest, { goodUntil }] of results) {
      if (results.size <= max && goodUntil > now) break;
      results.delete(oldest);
    }
  }

  function start(key: string, args: Args): Promise<Awaited<Result>> {
    const run = (async (): Promise<Awaited<Result>> => await shared(fn, ...args))();
    runs.set(key, run);
    // After `clear`, the run is no longer the one for its key.
    const finish = (): boolean => runs.get(key) === run && runs.delete(key);
    run.then((value) => finish() && keep(key, value), finish);
    return run;
  }

  function find(args: Args): Awaited<Result> | Promise<Awaited<Result>> {
    const key = keyOf(args);
    const kept = results.get(key);
    results.delete(key);
    if (kept && kept.goodUntil > Date.now()) {
      results.set(key, kept);
      return kept.value;
    }
    return runs.get(key) ?? detached(() => start(key, copyOf(args)));
  }

  return Object.assign(async (...args: Args): Promise<Awaited<Result>> => await untracked(() => find(args)), {
    clear(): void {
      runs.clear();
      results.clear();
    },
  });
}
