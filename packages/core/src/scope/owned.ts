import { expectFunction } from "../errors/expect.js";
import { Binding, unbound } from "./binding.js";
import { appScope, currentContext, runIn } from "./scope.js";

/**
 * Gives a function that runs `fn` for the present owner, whoever calls it. It is for callbacks in plain `.ts` and `.js`
 * code: a function that is written in a component is bound already.
 * @example pool.query(sql, owned((error, rows) => toast(`${rows.length} rows`)));
 */
// biome-ignore lint/suspicious/noExplicitAny: unannotated parameters should be usable
export function owned<Fn extends (...args: any[]) => unknown>(fn: Fn): Fn {
  expectFunction("owned", fn);
  return new Proxy<Fn>(fn, new Binding(currentContext()));
}

/**
 * Runs `fn` now, for the app, and gives its result. What it makes belongs to no page, and outlives the one that asked.
 * @example const store = () => (made ??= shared(makeStore));
 */
export function shared<Args extends unknown[], Result>(fn: (...args: Args) => Result, ...args: Args): Result {
  expectFunction("shared", fn);
  return runIn(appScope, unbound(fn), ...args);
}
