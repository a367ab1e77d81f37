import { problem } from "../errors/catalogue.js";
import { expectFunction } from "../errors/expect.js";
import { orphans } from "./orphans.js";
import { runGuarded } from "./report.js";
import { appScope, currentScope, Owned } from "./scope.js";

/** Node runs a timer at once when its delay does not fit in 32 bits. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** A running timer, to pass to `TaskRemove`. */
export interface Task {
  readonly ended: boolean;
}

export class Timer extends Owned {
  readonly handle: NodeJS.Timeout;

  constructor(name: string, fn: () => unknown, ms: number, repeats: boolean) {
    super();
    expectFunction(name, fn);
    if (typeof ms !== "number" || !(ms >= 0 && ms <= LONGEST_TIMER)) {
      throw problem("bad-argument", name, `a delay of 0 to ${LONGEST_TIMER} milliseconds`, ms);
    }
    const scope = currentScope();
    const run = orphans?.follow("timer", fn) ?? fn;
    this.handle = (repeats ? setInterval : setTimeout)(() => {
      if (!repeats) this.end();
      runGuarded(scope, run);
    }, ms);
    scope.own(this);
  }

  protected release(): void {
    clearTimeout(this.handle);
  }
}

/** Calls `fn` every `ms` milliseconds until its owner ends. */
export function SetInterval(fn: () => unknown, ms: number): Task {
  return new Timer("SetInterval", fn, ms, true);
}

/** Calls `fn` after `ms` milliseconds, unless its owner ends first. */
export function SetTimeout(fn: () => unknown, ms = 0): Task {
  return new Timer("SetTimeout", fn, ms, false);
}

/** Stops a timer. Stopping one twice, or passing none, does nothing. */
export function TaskRemove(task: Task | null | undefined): void {
  if (task instanceof Timer) task.end();
  else if (task != null) throw problem("bad-argument", "TaskRemove", "what SetInterval or SetTimeout returned", task);
}

/** Lets the process exit although timers of the app still run. */
export function unrefAppTimers(): void {
  appScope.walk((item) => item instanceof Timer && item.handle.unref());
}
