import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { problem } from "#core/errors";
import { addReporter, detached, LONGEST_TIMER, type Scope, unrefAppTimers } from "#core/scope";
import { flushStore, storeReady } from "#store/host";
import { Session } from "#transport/session";
import { declineOffer } from "../http/offers.js";
import { Interrupted } from "../http/response.js";
import { UnderWay } from "../http/under-way.js";
import type { AppOptions } from "../site/options.js";
import { Site } from "../site/site.js";
import { type Stats, statsOf } from "../site/stats.js";
import { handle } from "./handle.js";
import { bind, httpServerFor, urlOf } from "./listen.js";
import { Gate } from "./upgrade.js";

export interface ListenOptions {
  /** Default: 3000. 0 takes any free port. */
  port?: number | undefined;
  /** Default: 127.0.0.1, which only this machine can reach. */
  host?: string | undefined;
}

export interface App {
  /** Answers HTTP on a server of your own. With `next`, as in Express, it passes on what it has no page or file for. */
  readonly handler: (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;
  /** Takes that server's `upgrade` event. Returns false, and leaves the socket alone, if it is not for this app. */
  readonly upgrade: (request: IncomingMessage, socket: Duplex, head: Buffer) => boolean;
  listen(options?: ListenOptions): Promise<{ url: string; port: number }>;
  stats(): Stats;
  /**
   * Stops listening, lets requests under way finish for up to `graceMs` (default: 5,000), ends every page, and waits
   * until the store has all changes.
   */
  close(options?: { graceMs?: number }): Promise<void>;
}

let openApps = 0;

function reporterFor(site: Site): (error: unknown, root: Scope) => boolean {
  return (error, root) => {
    const session = root instanceof Session ? root : undefined;
    if (session && session.host !== site.sessions) return false;
    if (error instanceof Interrupted) return true;
    const { onError } = site.options;
    if (!onError) return false;
    const failed = (failure: unknown): void => console.error(error, "\nonError failed in turn:", failure);
    try {
      Promise.resolve(detached(() => onError(error, { client: session?.client }))).catch(failed);
    } catch (failure) {
      failed(failure);
    }
    return true;
  };
}

/** The app that serves `site`. The command line uses this to add to a site before it opens. */
export function appFor(site: Site): App {
  const gate = new Gate(site);
  const servers: Server[] = [];
  const underWay = new UnderWay();
  const stopReporting = addReporter(reporterFor(site));
  let closed: Promise<void> | undefined;
  openApps++;

  async function shutDown(graceMs: number): Promise<void> {
    site.closing = true;
    const stopped = servers.map((server) => new Promise((resolve) => server.close(resolve)));
    await underWay.finished(Math.min(graceMs, LONGEST_TIMER));
    site.sessions.close();
    gate.close();
    for (const server of servers) server.closeAllConnections();
    await Promise.all(stopped);
    if (--openApps === 0) unrefAppTimers();
    await flushStore().finally(stopReporting);
  }

  const app: App = {
    handler(request, response, next) {
      underWay.start(response, () => void detached(() => handle(site, request, response, next)));
    },
    upgrade: (request, socket, head) => detached(() => declineOffer(request) || gate.upgrade(request, socket, head)),
    async listen({ port = 3000, host = "127.0.0.1" } = {}) {
      await storeReady();
      await site.extensions.load();
      const server = httpServerFor(app);
      const address = await detached(() => bind(server, port, host));
      if (site.closing) {
        server.close();
        throw problem("app-closed");
      }
      servers.push(server);
      site.origins.allowHostname(host);
      return { url: urlOf(host, address.port, site.base), port: address.port };
    },
    stats: () => statsOf(site.sessions),
    async close({ graceMs = 5000 } = {}) {
      if (typeof graceMs !== "number" || !(graceMs >= 0))
        throw problem("bad-argument", "close", "a graceMs from 0 up", graceMs);
      closed ??= shutDown(graceMs);
      return closed;
    },
  };
  return app;
}

/**
 * An app that serves pages and keeps them live.
 * @example const { url } = await createApp({ routes: { "/": Home } }).listen({ port: 3000 });
 */
export function createApp(options: AppOptions): App {
  return appFor(new Site(options));
}
