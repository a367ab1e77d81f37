import { AsyncLocalStorage } from "node:async_hooks";
import { shared } from "#core";
import { expectFunction, problem } from "#core/errors";
import { detached } from "#core/scope";
import { fromText, toText } from "../contract/text.js";
import { storeInUse } from "./current.js";
import { remember } from "./remember.js";

/** The computations that the running code is part of, outermost first. */
const enclosing = new AsyncLocalStorage<{ key: string }[]>();
const unfinished = new Set<{ key: string }>();

async function computeFor<T>(key: string, outer: { key: string }[], compute: () => T | PromiseLike<T>): Promise<T> {
  const computation = { key };
  unfinished.add(computation);
  try {
    return await enclosing.run([...outer, computation], () => shared(compute));
  } finally {
    unfinished.delete(computation);
    // While it is enabled, it costs every promise in the process a little.
    if (unfinished.size === 0) enclosing.disable();
  }
}

/**
 * Computes a value once and keeps it in the store, across restarts. Callers that ask meanwhile, in any process on the
 * store, wait for that one computation. A failure is not kept. `compute` belongs to the app, not to the calling page.
 *
 * @example
 * const secret = await Once("secret", () => crypto.randomUUID());
 */
export async function Once<T>(key: string, compute: () => T | PromiseLike<T>): Promise<T> {
  if (typeof key !== "string") throw problem("bad-argument", "Once", "a string as its key", key);
  expectFunction("Once", compute);
  const outer = enclosing.getStore() ?? [];
  if (outer.some((computation) => computation.key === key && unfinished.has(computation)))
    throw problem("bad-argument", "Once", "no key that its caller is computing, as it would wait for ever", key);
  const inUse = await storeInUse();

  async function computeText(): Promise<string> {
    const value = await computeFor(key, outer, compute);
    if (inUse.closed) throw problem("store-closed", key, inUse.store.name);
    return toText(key, value);
  }
  // Decoded even when just computed, so that the first run sees what every later one will.
  return remember(
    inUse.results,
    key,
    async () => fromText(await detached(() => inUse.store.once(key, computeText))) as T,
  );
}
