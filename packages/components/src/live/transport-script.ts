import { type Client, EventFireHere, type EventLike, onConnect, View } from "wlx";
import type { Scope } from "#core/scope";
import { eventId, refuseOthers } from "./commands.js";

export interface WLJSTransportScriptOptions {
  /** Fires `Connected`, with the client, when the page first connects. */
  Event?: EventLike | undefined;
  /** Accepted for WLX's markup, and unused: the socket shares the page's port. */
  Port?: unknown;
  /** Accepted for WLX's markup, and unused. */
  Regime?: unknown;
}

/** The events that each page has announced itself on, so that a layout that is rendered again does not repeat it. */
const announced = new WeakMap<Scope, Set<string>>();

function announce(page: Scope, id: string, client: Client): void {
  const ids = announced.get(page) ?? new Set();
  if (ids.has(id)) return;
  announced.set(page, ids.add(id));
  void EventFireHere(id, "Connected", client);
}

/** Gives the page the client script even if nothing in it is live, and fires `Connected` on `Event`. */
export function WLJSTransportScript({ Event, Port: _, Regime: __, ...rest }: WLJSTransportScriptOptions = {}): View {
  refuseOthers("WLJSTransportScript", rest);
  const id = Event === undefined ? undefined : eventId("WLJSTransportScript", Event);
  return new View(({ page }) => {
    if (!page) return;
    page.scripted = true;
    if (id) onConnect((client) => announce(page, id, client));
  });
}
