import { untracked } from "@preact/signals-core";
import { isThenable } from "../scope/report.js";
import { currentContext, onBehalfOf, runIn, type Scope } from "../scope/scope.js";
import { ANY_PATTERN, type Listener } from "./channel.js";
import { reportHandler, setOffByUser } from "./for-user.js";

export const DEFAULT_PATTERN = "Default";

export function ignore(): void {}

/**
 * Starts each listener's handler at once, in order. Gives their results, or the first failure, once all are done.
 * `byUser` says that an input of the user of `caller` has set this off.
 */
export function deliver(
  listeners: Listener[],
  pattern: string,
  data: unknown,
  caller: Scope,
  byUser = currentContext().root === caller && currentContext().byUser,
): Promise<unknown[]> {
  const about = { pattern, client: (caller as { client?: unknown }).client };
  const outcomes: unknown[] = [];
  for (const { handlers, scope } of listeners) {
    // Looked up only now, so that a handler removed earlier in this firing does not run.
    const handler = handlers.get(pattern) ?? handlers.get(ANY_PATTERN);
    if (!handler) continue;
    const home = onBehalfOf(caller, scope);
    const context = byUser && home.root === caller ? setOffByUser(home) : home;
    try {
      const outcome = runIn(context, untracked, () => handler(data as never, about as never));
      if (isThenable(outcome)) {
        const settling = Promise.resolve(outcome);
        settling.catch((error) => reportHandler(error, context));
        outcomes.push(settling);
      } else if (outcome !== undefined) outcomes.push(outcome);
    } catch (error) {
      reportHandler(error, context);
      outcomes.push(Promise.reject(error));
    }
  }
  if (!outcomes.some(isThenable)) return Promise.resolve(outcomes);
  const results = gather(outcomes);
  // The failure is reported already: it must not also end the process when nobody awaits this.
  results.catch(ignore);
  return results;
}

async function gather(outcomes: unknown[]): Promise<unknown[]> {
  const results: unknown[] = [];
  for (const outcome of await Promise.allSettled(outcomes)) {
    if (outcome.status === "rejected") throw outcome.reason;
    if (outcome.value !== undefined) results.push(outcome.value);
  }
  return results;
}
