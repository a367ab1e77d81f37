// For widgets that check a user's value on the server, and then fire an event that the app gave them.
import { problem } from "../errors/catalogue.js";
import { expectFunction } from "../errors/expect.js";
import { Cleanup } from "../scope/lifetime.js";
import { appScope, currentContext, currentScope, runIn, type Scope } from "../scope/scope.js";
import { ANY_PATTERN, isShared, type Listener, listenersOf } from "./channel.js";
import { deliver } from "./deliver.js";
import { type EventLike, idOf } from "./event-object.js";
import { relayIfClusterWide } from "./relay.js";

/** Fires `event` for the current page's user. The app's handlers hear it too, and other pages only if it is shared. */
export function EventFireHere<Data>(event: EventLike<Data>, pattern: string, data: NoInfer<Data>): Promise<unknown[]> {
  const id = idOf("EventFireHere", event);
  if (typeof pattern !== "string") throw problem("bad-argument", "EventFireHere", "a string as its pattern", pattern);
  const { root } = currentContext();
  const shared = isShared(id, root);
  if (shared) relayIfClusterWide(id, pattern, data, root);
  const listeners = listenersOf(id).filter(({ scope }) => shared || scope.root === root || scope.root === appScope);
  return deliver(listeners, pattern, data, root, true);
}

/** A widget's say in what browsers may send straight to the handlers that hear it. */
export interface Guard {
  readonly name: string;
  /** The patterns that the widget fires on the event `id`. */
  patternsOn(id: string): readonly string[];
  /** Runs for the page whose browser sent `data`. */
  accepts(data: unknown): boolean;
}

const guards = new WeakMap<Scope, Set<Guard>>();

/** Keeps `guard` in force until the current owner ends. */
export function EventGuard(guard: Guard): void {
  expectFunction("EventGuard's patternsOn", guard?.patternsOn);
  expectFunction("EventGuard's accepts", guard.accepts);
  const scope = currentScope();
  const ofRoot = guards.get(scope.root) ?? new Set();
  guards.set(scope.root, ofRoot.add(guard));
  scope.own(new Cleanup(() => ofRoot.delete(guard)));
}

/** Throws if a browser's firing would reach a handler of some widgets, and none of them could have sent `data`. */
export function checkGuards(page: Scope, id: string, pattern: string, data: unknown, listeners: Listener[]): void {
  const sharesHandler = (own: string): boolean =>
    own === pattern ||
    listeners.some(({ handlers }) => handlers.has(ANY_PATTERN) && !handlers.has(own) && !handlers.has(pattern));
  const all = [...(guards.get(page) ?? []), ...(guards.get(appScope) ?? [])];
  const concerned = all.filter((guard) => guard.patternsOn(id).some(sharesHandler));
  if (concerned.length === 0 || runIn(page, () => concerned.some((guard) => guard.accepts(data)))) return;
  const reason = `its handler hears <${concerned[0]?.name}>, which would not send this. For other data, use a pattern with a handler of its own`;
  throw problem("payload-refused", reason);
}
