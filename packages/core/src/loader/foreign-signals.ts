// Each copy of the signals library tracks only its own signals, so a hole that read another copy's would render once
// and then freeze. Both ways to get there end in an error that names the two copies: `{n}`, where we are handed the
// signal, and `{n.value}`, where only the other copy can tell us that it was read.
import { type effect, Signal } from "@preact/signals-core";
import { problem } from "../errors/catalogue.js";
import { surroundTracking } from "../page/watcher.js";
import { report } from "../scope/report.js";
import { callerOf } from "./caller.js";

export interface SignalsCopy {
  Signal: typeof Signal;
  effect: typeof effect;
}

/** What the signals of every copy inherit as `brand`. */
const BRAND = Symbol.for("preact-signals");
const watched = new WeakSet<object>([Signal]);

/** The file of the copy whose signals have this prototype: it shows in the stack when their `valueOf` reads `value`. */
function fileOf(prototype: object): string {
  const get = (): string => callerOf(get)?.file ?? "another file";
  return `${prototype.valueOf.call(Object.defineProperty({}, "value", { get }))}`;
}

function foreign(prototype: object): Error {
  return problem("foreign-signal", fileOf(prototype), fileOf(Signal.prototype));
}

/** Whatever takes a signal asks `instanceof Signal`, in wlx and in users' widgets. So that is where another copy's is refused. */
export function refuseForeignSignals(): void {
  const inherits = Function.prototype[Symbol.hasInstance];
  Object.defineProperty(Signal, Symbol.hasInstance, {
    configurable: true,
    value(this: unknown, value: unknown): boolean {
      if (typeof value !== "object" || value === null) return false;
      if (inherits.call(this, value)) return true;
      const prototype = Object.getPrototypeOf(value);
      if (this === Signal && prototype?.brand === BRAND) throw foreign(prototype);
      return false;
    },
  });
}

/**
 * Reports each signal of `copy` that a live page reads. The page goes on, since the read may be meant as a snapshot,
 * or be a library's own affair.
 */
export function watchForReads(copy: SignalsCopy): void {
  if (watched.has(copy.Signal)) return;
  watched.add(copy.Signal);
  const reported = new WeakSet<object>();
  surroundTracking(copy.effect, (signal) => {
    if (!reported.has(signal)) report(foreign(copy.Signal.prototype));
    reported.add(signal);
  });
}
