import type { Scope } from "../scope/scope.js";
import { ANY_PATTERN, isShared, listenersOf, traitOf } from "./channel.js";
import { deliver } from "./deliver.js";
import { checkGuards } from "./from-widget.js";
import { relayIfClusterWide } from "./relay.js";
import { whenValid } from "./schema.js";

/** Why a browser's firing reached no handler. */
export type Unheard = "no-handler" | "other-pattern" | "not-shared";

/**
 * Fires an event for the browser of `page`, which reaches that page's handlers alone unless the event is shared.
 * Throws or rejects if the event's schema refuses the data. If a script `awaits` the outcome, a failure is its to show.
 */
export function fireFromBrowser(
  page: Scope,
  id: string,
  pattern: string,
  data: unknown,
  awaits = false,
): Promise<unknown[]> | Unheard {
  const shared = isShared(id, page);
  const listeners = listenersOf(id, shared ? undefined : page);
  const heard = listeners.some(({ handlers }) => handlers.has(pattern) || handlers.has(ANY_PATTERN));
  if (!heard && !(shared && traitOf(id, "cluster", page))) {
    if (listeners.length > 0) return "other-pattern";
    return listenersOf(id).length > 0 ? "not-shared" : "no-handler";
  }
  const fire = (value: unknown): Promise<unknown[]> => {
    checkGuards(page, id, pattern, value, listeners);
    if (shared) relayIfClusterWide(id, pattern, value, page);
    return deliver(listeners, pattern, value, page, !awaits);
  };
  const schema = traitOf(id, "schema", page);
  return schema ? Promise.resolve(whenValid(page, schema, data, fire)) : fire(data);
}
