import type { IncomingMessage } from "node:http";
import type { TLSSocket } from "node:tls";
import { problem } from "#core/errors";

const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127\.\d+\.\d+\.\d+)$/;
const LOOPBACK_NAME = /^(\[::1?\]|0\.0\.0\.0|127\.\d+\.\d+\.\d+|(.+\.)?localhost)$/;

/** Decides which sites may talk to the app. */
export class Origins {
  readonly #allowed = new Set<string>();
  readonly #byHost = new Map<string, string>();
  readonly #hostnames = new Set<string>();

  constructor(allowed: readonly string[] = []) {
    if (!Array.isArray(allowed)) throw problem("bad-argument", "origins", "an array", allowed);
    for (const origin of allowed) {
      const url = URL.canParse(origin) ? new URL(origin) : undefined;
      if (!url || !/^https?:$/.test(url.protocol)) {
        throw problem("bad-argument", "origins", "origins such as https://example.com", origin);
      }
      this.#allowed.add(url.origin);
      if (!this.#byHost.has(url.host)) this.#byHost.set(url.host, url.origin);
      this.#hostnames.add(url.hostname);
    }
  }

  /** Lets the name that the server was told to listen on stand in `Host`. */
  allowHostname(hostname: string): void {
    this.#hostnames.add(hostname.toLowerCase());
  }

  /** The origin that a request was made to. Behind a proxy that ends TLS, only the list knows its scheme. */
  of({ socket, headers: { host = "localhost" } }: IncomingMessage): string {
    return this.#byHost.get(host) ?? `${(socket as TLSSocket).encrypted ? "https" : "http"}://${host}`;
  }

  /** A foreign name on a loopback connection is a site that has pointed its DNS at this machine. */
  allowsHost(message: IncomingMessage): boolean {
    if (!LOOPBACK_ADDRESS.test(message.socket.localAddress ?? "")) return true;
    const { hostname } = new URL(this.of(message));
    return LOOPBACK_NAME.test(hostname) || this.#hostnames.has(hostname);
  }

  /** Whether the page that made the request has our scheme, host and port, or is on the list. */
  allowsOrigin(message: IncomingMessage): boolean {
    const { origin = "" } = message.headers;
    return this.#allowed.has(origin) || origin === new URL(this.of(message)).origin;
  }
}
