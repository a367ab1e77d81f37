// The inputs' only use of the framework's inner parts.
import { onDestroy } from "wlx";
import { currentContext, runIn } from "#core/scope";

export { addGuard, fireForUser, HoleChild } from "#core/pages";

/** Gives what `start` makes to the current page, so that it outlives the region that is being served. */
export function forPage<Result>(start: () => Result): Result {
  return runIn(currentContext().root, start);
}

/** A function that gives the current page's own value, which `make` makes when the page first asks. */
export function perPage<Value extends object>(make: () => Value): () => Value {
  const values = new WeakMap<object, Value>();
  return () => {
    const { root } = currentContext();
    if (!values.has(root)) values.set(root, forPage(make));
    return values.get(root) as Value;
  };
}

/** What is to be undone when the current page ends, by any key. */
export const leftToUndo = perPage(() => {
  const undos = new Map<unknown, () => void>();
  onDestroy(() => {
    for (const undo of undos.values()) undo();
  });
  return undos;
});
