import { Listener, Part, Receiver } from "#core/pages";
import { Timer } from "#core/scope";
import type { Sessions } from "./sessions.js";

/** What an app's pages hold at one moment. */
export interface Stats {
  /** Live pages: the sum of the next three. */
  pages: number;
  connected: number;
  /** Rendered, and waiting for their first socket. */
  pending: number;
  /** Without a socket, and waiting to be resumed. */
  away: number;
  /** Event handlers, `on:` handlers and bindings. */
  handlers: number;
  timers: number;
  /** Live holes, attributes, rows and values. */
  regions: number;
}

export function statsOf(sessions: Sessions): Stats {
  const stats = { ...sessions.counts, handlers: 0, timers: 0, regions: 0 };
  for (const session of sessions.all()) {
    // A live text has no part until its first refresh.
    stats.regions += session.queued.filter((place) => !(place instanceof Part)).length;
    session.walk((item) => {
      if (item instanceof Listener) stats.handlers += item.handlers.size;
      else if (item instanceof Receiver) stats.handlers++;
      else if (item instanceof Timer) stats.timers++;
      else if (item instanceof Part) stats.regions++;
    });
  }
  return stats;
}
