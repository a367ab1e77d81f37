import { untracked } from "@preact/signals-core";
import { expectFunction } from "../errors/expect.js";
import { unbound } from "./binding.js";
import { currentRoot, runIn, type Scope } from "./scope.js";

/**
 * Gives a function that returns the current page's own value. `make` runs when a page first asks, and what it starts
 * lasts as long as that page, whichever region asked.
 * @example const clicks = perPage(() => signal(0)); … clicks().value++
 */
export function perPage<Value>(make: () => Value): () => Value {
  expectFunction("perPage", make);
  const values = new WeakMap<Scope, Value>();
  return () => {
    const root = currentRoot("a value that each page has for itself");
    if (!values.has(root)) values.set(root, runIn(root, untracked<Value>, unbound(make)));
    return values.get(root) as Value;
  };
}
