import { AsyncResource } from "node:async_hooks";
import { Signal, untracked } from "@preact/signals-core";
import { expectFunction, problem } from "#core/errors";
import { detached, report } from "#core/scope";
import type { Cell } from "../contract/store.js";
import { fromText, kindOf, toText } from "../contract/text.js";
import { type StoreInUse, storeInUse } from "./current.js";
import { remember } from "./remember.js";
import { reuse } from "./reuse.js";

/** A signal whose value is kept in the process's store. */
export interface Persisted<T> extends Signal<T> {
  /**
   * Atomically replaces the value with `change(value)`, and resolves to the result once it is stored. `change` gets
   * its own copy of the value. It must be synchronous and free of side effects: it runs again if another process
   * changed the value first.
   */
  update(change: (value: T) => T): Promise<T>;
}

/**
 * A signal that all pages share and that survives restarts. The same key gives the same signal; `initial` is stored
 * only if the key is new.
 *
 * @example
 * const visits = await persisted("visits", 0);
 * await visits.update((n) => n + 1);
 */
export async function persisted<T>(key: string, initial: T): Promise<Persisted<T>> {
  if (typeof key !== "string") throw problem("bad-argument", "persisted", "a string as its key", key);
  const text = toText(key, initial);
  const inUse = await storeInUse();
  return remember(inUse.signals, key, () => detached(() => new StoredSignal<T>(inUse, key).open(text)));
}

class StoredSignal<T> extends Signal<T> implements Persisted<T> {
  readonly #inUse: StoreInUse;
  readonly #key: string;
  #cell!: Cell;
  /** The stored form of the value on show, so that the store's echo of it wakes no one. */
  #text: string | undefined;

  constructor(inUse: StoreInUse, key: string) {
    super();
    this.#inUse = inUse;
    this.#key = key;
  }

  async open(initial: string): Promise<this> {
    this.#cell = await this.#inUse.store.open(this.#key, initial, (text) => this.#show(text));
    return this;
  }

  override get value(): T {
    return super.value;
  }

  override set value(value: T) {
    this.#checkOpen();
    const text = toText(this.#key, value);
    this.#text = text;
    // Stored before it is shown: an effect may assign again, and the store must see that assignment last.
    this.#cell.set(text);
    super.value = value;
  }

  async update(change: (value: T) => T): Promise<T> {
    expectFunction("update", change);
    this.#checkOpen();
    // Bound, so that `$Client()` is the caller's page whenever the store runs it.
    const changeText = AsyncResource.bind((text: string) => {
      const next = untracked(() => change(fromText(text) as T));
      if (next instanceof Promise) next.catch(() => {});
      if (next === undefined || next instanceof Promise) throw problem("store-update-result", this.#key, kindOf(next));
      return toText(this.#key, next);
    });
    return fromText(await this.#cell.update(changeText)) as T;
  }

  #show(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    try {
      super.value = reuse(this.peek(), fromText(text)) as T;
    } catch (error) {
      report(error); // From an effect. The change itself stands.
    }
  }

  #checkOpen(): void {
    if (this.#inUse.closed) throw problem("store-closed", this.#key, this.#inUse.store.name);
  }
}
