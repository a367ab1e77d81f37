// The HTTP server that an app starts for itself.
import { createServer, type IncomingMessage, type RequestListener, type Server } from "node:http";
import type { AddressInfo, Server as NetServer } from "node:net";
import type { Duplex } from "node:stream";
import { problem } from "#core/errors";
import { appScope, report } from "#core/scope";
import { WebSocketsOnly } from "../http/offers.js";
import { refuseUpgrade } from "./upgrade.js";

interface Answering {
  readonly handler: RequestListener;
  readonly upgrade: (request: IncomingMessage, socket: Duplex, head: Buffer) => boolean;
}

const SETTINGS = {
  IncomingMessage: WebSocketsOnly,
  // Node's default would cut an upload after five minutes. TCP's own probes find a sender that has vanished.
  requestTimeout: 0,
  headersTimeout: 60_000,
  keepAlive: true,
  keepAliveInitialDelay: 60_000,
  // Longer than the minute for which proxies keep an idle connection, so that they never write to one that is closing.
  keepAliveTimeout: 65_000,
};

/** A server, not yet listening, that gives an app all its requests and sockets. */
export function httpServerFor({ handler, upgrade }: Answering): Server {
  return createServer(SETTINGS, handler).on("upgrade", (request, socket, head) => {
    if (!upgrade(request, socket, head)) refuseUpgrade(socket, 404);
  });
}

export function bind(server: NetServer, port: number, host: string): Promise<AddressInfo> {
  return new Promise((resolve, reject) => {
    if (!Number.isInteger(port) || port < 0 || port > 65_535)
      throw problem("bad-argument", "listen", "a port from 0 to 65535", port);
    if (typeof host !== "string" || host === "")
      throw problem("bad-argument", "listen", "a host such as 127.0.0.1 or 0.0.0.0", host);
    server.on("error", (error: NodeJS.ErrnoException) => {
      // A server that cannot take a connection, for want of file descriptors say, goes on with those that it has.
      if (server.listening) report(error, appScope);
      else if (error.code === "EADDRINUSE") reject(problem("port-in-use", host, port));
      else reject(problem("cannot-listen", host, port, error.message));
    });
    server.listen(port, host, () => resolve(server.address() as AddressInfo));
  });
}

/** Where a browser on this machine finds an app that listens on `host`. */
export function urlOf(host: string, port: number, base: string): string {
  const name = ["0.0.0.0", "::"].includes(host) ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return `http://${name}:${port}${base}/`;
}
