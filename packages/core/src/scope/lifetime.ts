import { effect as startEffect } from "@preact/signals-core";
import { expectFunction } from "../errors/expect.js";
import { orphans } from "./orphans.js";
import { isThenable, report, runGuarded } from "./report.js";
import { appScope, currentScope, Owned, runIn } from "./scope.js";

/** Calls a function when it ends. */
export class Cleanup extends Owned {
  readonly #undo: () => void;

  constructor(undo: () => void) {
    super();
    this.#undo = undo;
  }

  protected release(): void {
    this.#undo();
  }
}

/** Runs `fn` when the current owner ends: the live region that is rendering, or else the page. */
export function onDestroy(fn: () => unknown): void {
  expectFunction("onDestroy", fn);
  const scope = currentScope();
  scope.own(new Cleanup(() => runGuarded(scope, fn)));
}

/**
 * Runs `fn` now, and again whenever a signal that it read changes, until its owner ends or the returned function is
 * called. `fn` may return a function that runs before each later run and at the end.
 */
export function effect(fn: () => unknown): () => void {
  expectFunction("effect", fn);
  const scope = currentScope();
  if (scope.over) return () => {};
  const run = orphans?.follow("effect", fn) ?? fn;
  // Any page may write the signal, so each run takes its owner's context, and its failure stays out of the writer's.
  const stop = startEffect(() => {
    try {
      const result = runIn(scope, run);
      if (typeof result === "function") return () => runGuarded(scope, result as () => unknown);
      if (isThenable(result)) result.then(undefined, (error) => report(error, scope));
    } catch (error) {
      report(error, scope);
    }
    return undefined;
  });
  // The app never ends, and would only keep the effect after its signals are gone.
  if (scope === appScope) return stop;
  const cleanup = scope.own(new Cleanup(stop));
  return () => cleanup.end();
}
