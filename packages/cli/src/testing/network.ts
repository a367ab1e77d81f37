import { type IncomingMessage, request, type Server } from "node:http";
import type { Socket } from "node:net";
import { duplexPair } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setImmediate, setTimeout } from "node:timers/promises";
import { WebSocket } from "ws";

/** An exchange is over when nothing has been sent for this many turns of the event loop. */
const QUIET_TURNS = 5;
/** A page with a fast timer is never quiet. */
const MOST_TURNS = 200;

export interface Answer {
  status: number;
  headers: [string, string][];
  body: Buffer;
}

/** Joins a browser to an HTTP server through memory. Both speak the real protocols, and no port is opened. */
export class Network {
  readonly #server: Server;
  readonly #headers: Record<string, string>;
  readonly #open = new Set<{ destroy(): void }>();
  /** What the server has set, as `name=value` by name. */
  readonly #cookies = new Map<string, string>();
  #chunks = 0;
  #requests = 0;

  constructor(server: Server, headers: Record<string, string>) {
    this.#server = server;
    this.#headers = headers;
  }

  async fetch(url: string, method = "GET", headers: Record<string, string> = {}, body?: Uint8Array): Promise<Answer> {
    this.#requests++;
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        const options = {
          method,
          headers: { ...this.#ownHeaders(), ...headers },
          createConnection: () => this.#connect(),
        };
        request(url, { ...options, defaultPort: 80 }, resolve)
          .on("error", reject)
          .end(body);
      });
      this.#keepCookies(response);
      return {
        status: response.statusCode ?? 0,
        headers: Object.entries(response.headers).map(([name, value]) => [name, `${value}`]),
        body: await buffer(response),
      };
    } finally {
      this.#requests--;
    }
  }

  /** A browser's `WebSocket` for a page at `origin`. */
  webSocketClass(origin: string): unknown {
    const options = () => ({ origin, headers: this.#ownHeaders(), createConnection: () => this.#connect() });
    return class extends WebSocket {
      constructor(url: string) {
        super(url, options());
        // In a browser, an error that nobody listens for is no exception.
        this.on("error", () => {});
      }
    };
  }

  /** Resolves when both ends have said what they had to say at once. */
  async quiet(): Promise<void> {
    for (let turn = 0, quietTurns = 0; quietTurns < QUIET_TURNS && turn < MOST_TURNS; turn++) {
      const before = this.#chunks;
      await setTimeout();
      await setImmediate();
      quietTurns = before === this.#chunks && this.#requests === 0 ? quietTurns + 1 : 0;
    }
  }

  close(): void {
    for (const end of this.#open) end.destroy();
  }

  #ownHeaders(): Record<string, string> {
    const cookie = [...this.#cookies.values(), this.#headers.cookie ?? this.#headers.Cookie].filter(Boolean).join("; ");
    return { ...this.#headers, ...(cookie && { cookie }) };
  }

  #keepCookies({ headers }: IncomingMessage): void {
    for (const header of headers["set-cookie"] ?? []) {
      const [pair = "", name = ""] = /^([^=]*)[^;]*/.exec(header) ?? [];
      if (/;\s*max-age=0/i.test(header)) this.#cookies.delete(name);
      else this.#cookies.set(name, pair);
    }
  }

  #connect(): Socket {
    const ends = duplexPair();
    for (const end of ends) {
      const push = end.push.bind(end);
      end.push = (chunk) => {
        this.#chunks++;
        return push(chunk);
      };
      this.#open.add(end.once("close", () => this.#open.delete(end)));
    }
    this.#server.emit("connection", ends[0]);
    return ends[1] as Socket;
  }
}
