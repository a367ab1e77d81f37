import { type Client, EventFireHere, type EventLike, onConnect, type View, withClient } from "wlx";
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
const announced = new WeakMap<Client, Set<string>>();

function announce(client: Client, id: string): void {
  const ids = announced.get(client) ?? new Set();
  if (ids.has(id)) return;
  announced.set(client, ids.add(id));
  void EventFireHere(id, "Connected", client);
}

/** Gives the page the client script even if nothing in it is live, and fires `Connected` on `Event`. */
export function WLJSTransportScript({ Event, Port: _, Regime: __, ...rest }: WLJSTransportScriptOptions = {}): View {
  refuseOthers("WLJSTransportScript", rest);
  const id = Event === undefined ? undefined : eventId("WLJSTransportScript", Event);
  // A page that waits for its connection is live, and so gets the script.
  return withClient((client) => client && onConnect(() => id && announce(client, id)));
}
