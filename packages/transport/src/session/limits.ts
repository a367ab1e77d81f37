import { problem } from "#core/errors";
import { LONGEST_TIMER } from "#core/scope";

/** Bounds on what browsers can cost the server. */
export interface Limits {
  /** The largest message from a browser. Default: 1 MiB. */
  messageBytes: number;
  /** How deep a value from a browser may be nested. Default: 64. */
  payloadDepth: number;
  /** Events a second from one page, beyond a burst of five seconds' worth. Further ones wait their turn. Default: 1,000. */
  eventsPerSecond: number;
  /** `ask` and `io.request` calls of one page that have no answer yet. Default: 100. */
  callsInFlight: number;
  /** How long a page waits for its first socket. Default: 30 s. */
  connectMs: number;
  /** How many pages may wait for their first socket; beyond it the oldest is dropped. Default: 1,000. */
  pendingPages: number;
  /** How many live pages there may be in all; beyond it a request gets 503. Default: 50,000. */
  pages: number;
  /** How long a page outlives its socket. Default: 2 minutes. */
  resumeMs: number;
  /** The time between heartbeats. A socket that misses two is taken for dead. Default: 15 s. */
  heartbeatMs: number;
  /** Unacknowledged bytes at which a page's updates pause, so that only the newest state follows. Default: 1 MiB. */
  queuedBytes: number;
  /** Bytes that cannot be merged (FrontSubmit, answers) and may pile up during such a pause. Default: 16 MiB. */
  backlogBytes: number;
}

const DEFAULTS: Limits = {
  messageBytes: 1024 * 1024,
  payloadDepth: 64,
  eventsPerSecond: 1000,
  callsInFlight: 100,
  connectMs: 30_000,
  pendingPages: 1000,
  pages: 50_000,
  resumeMs: 120_000,
  heartbeatMs: 15_000,
  queuedBytes: 1024 * 1024,
  backlogBytes: 16 * 1024 * 1024,
};

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  if (typeof given !== "object" || given === null) throw problem("bad-argument", "limits", "an object", given);
  const limits = { ...DEFAULTS };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULTS, name)) throw problem("unknown-option", "limits", name, Object.keys(DEFAULTS));
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= 1))
      throw problem("bad-argument", `limits.${name}`, "a number from 1 up", value);
    // Timers take no more than this, and nor does `ws` as a size.
    limits[name as keyof Limits] = Math.min(value, LONGEST_TIMER);
  }
  return limits;
}
