import { batch, Computed, type ReadonlySignal, Signal, untracked } from "@preact/signals-core";
import { problem } from "../errors/catalogue.js";
import { expectFunction } from "../errors/expect.js";
import { announce, type Load, loadCount, waiterOf } from "../page/loads.js";
import { blame } from "../page/watcher.js";
import { Cleanup } from "../scope/lifetime.js";
import { report, runGuarded } from "../scope/report.js";
import { appScope, currentScope, runIn, type Scope } from "../scope/scope.js";
import { Reader } from "./reader.js";

/** A read-only signal of the latest result of an async function: `undefined` before the first, and after a failure. */
export interface Resource<Value> extends ReadonlySignal<Value | undefined> {
  /** Whether a run is under way, so that the value is missing or out of date. */
  readonly loading: ReadonlySignal<boolean>;
  /** What the latest run threw, if it did. */
  readonly error: ReadonlySignal<Error | undefined>;
  /** Runs the function again. Resolves when there is a new result or an error. */
  reload(): Promise<void>;
}

type Fetch<Value> = (run: { signal: AbortSignal }) => Value | PromiseLike<Value>;
type Outcome<Value> = { value: Value } | { error: Error };

/** A run that changes what it has read starts the next. After this many in a row, that is taken for a loop. */
const MOST_SELF_STARTED = 100;

class Run extends Reader {
  readonly controller = new AbortController();
  /** Set when it has read another resource that was loading. It will run again, and its own outcome means nothing. */
  isPremature = false;
}

/** Runs a resource's function, and keeps its state. */
class Loader<Value> implements Load {
  readonly home = currentScope();
  readonly loading = new Signal(false);
  readonly outcome = new Signal<Outcome<Value> | undefined>(undefined);
  run: Run | undefined;
  readonly #fetch: Fetch<Value>;
  #next: { promise: Promise<void>; resolve: () => void } | undefined;
  #selfStarted = 0;
  #isSettling = false;
  #ended = false;

  constructor(fetch: Fetch<Value>) {
    this.#fetch = fetch;
    // The app never ends, and would only keep the resource after its readers are gone.
    if (this.home !== appScope) this.home.own(new Cleanup(() => this.#end()));
    if (this.#ended) return;
    this.#setLoading(true);
    announce(this);
    this.#start();
  }

  get isEmpty(): boolean {
    return this.outcome.peek() === undefined;
  }

  settled(): Promise<void> {
    if (!this.loading.peek()) return Promise.resolve();
    let resolve = (): void => {};
    this.#next ??= { promise: new Promise((done) => (resolve = done)), resolve };
    return this.#next.promise;
  }

  /** The new run starts after the code that is running, so that several writes in a row cause one. */
  invalidate(): void {
    if (!this.run) return;
    this.#selfStarted = this.run.isRunning || this.#isSettling ? this.#selfStarted + 1 : 0;
    this.#abort();
    batch(() => {
      if ("error" in (this.outcome.peek() ?? {})) this.outcome.value = undefined;
      this.#setLoading(true);
    });
    queueMicrotask(() => this.#ended || this.#start());
  }

  #start(): void {
    const run = new Run(this.home, this);
    this.run = run;
    const fetch = (): unknown => {
      if (this.#selfStarted > MOST_SELF_STARTED) throw problem("endless-resource");
      return this.#fetch({ signal: run.controller.signal });
    };
    runIn(this.home, () =>
      run.run(fetch).then(
        (value) => this.#settle(run, { value: value as Value }),
        (error) =>
          this.#settle(run, { error: error instanceof Error ? error : new Error(`${error}`, { cause: error }) }),
      ),
    );
  }

  #settle(run: Run, outcome: Outcome<Value>): void {
    if (run !== this.run || run.isPremature) return;
    const error = "error" in outcome ? outcome.error : undefined;
    // An ErrorBoundary that ends this resource tries again when a signal that it read changes.
    if (error) for (const watcher of run.watchers) blame(error, watcher, this.home.root);
    this.#isSettling = true;
    runGuarded(this.home, batch, () => {
      this.outcome.value = outcome;
      this.#setLoading(false);
    });
    this.#isSettling = false;
    if (error) report(error, this.home);
  }

  #setLoading(loading: boolean): void {
    if (loading === this.loading.peek()) return;
    loadCount.loading += loading ? 1 : -1;
    if (!loading) this.#next?.resolve();
    this.#next = undefined;
    this.loading.value = loading;
  }

  #abort(): void {
    const { run } = this;
    this.run = undefined;
    run?.end();
    if (run) runIn(this.home, untracked, () => run.controller.abort());
  }

  #end(): void {
    this.#ended = true;
    this.#abort();
    this.#setLoading(false);
  }
}

function isCaught(scope: Scope | undefined): boolean {
  while (scope && !scope.catcher) scope = scope.parent;
  return scope !== undefined;
}

class ResourceSignal<Value> extends Computed<Value | undefined> implements Resource<Value> {
  readonly loading: ReadonlySignal<boolean>;
  readonly error: ReadonlySignal<Error | undefined>;
  readonly #loader: Loader<Value>;

  constructor(loader: Loader<Value>) {
    const field = <Key extends "value" | "error">(key: Key) =>
      (loader.outcome.value as { value?: Value; error?: Error } | undefined)?.[key];
    super(() => field("value"));
    this.loading = new Computed(() => loader.loading.value);
    this.error = new Computed(() => field("error"));
    this.#loader = loader;
  }

  override get value(): Value | undefined {
    const loader = this.#loader;
    const reader = currentScope();
    // A run may build on the result before it, which is no reason to run again.
    if (reader === loader.run) return this.peek();
    const waiter = reader instanceof Run ? undefined : waiterOf(reader);
    waiter?.saw(loader, reader);
    if (reader instanceof Run && loader.loading.peek()) reader.isPremature = this.loading.value;
    const error = this.error.value;
    if (error && (reader instanceof Run || waiter?.throws || isCaught(reader))) throw error;
    return super.value;
  }

  override peek(): Value | undefined {
    return untracked(() => super.value);
  }

  readonly reload = (): Promise<void> => {
    this.#loader.invalidate();
    return this.#loader.settled();
  };
}

/**
 * Runs `fetch` now, and again whenever a signal changes that it read, before an `await` or after. The run that this
 * overtakes is aborted and its outcome dropped, as is the last when the owner ends.
 * @example const user = resource(({ signal }) => findUser(id.value, { signal }));
 */
export function resource<Value>(fetch: Fetch<Value>): Resource<Value> {
  expectFunction("resource", fetch);
  return new ResourceSignal(new Loader(fetch));
}
