import { ErrorReply } from "@redis/client";
import { problem, WlxError } from "#core/errors";
import { report } from "#core/scope";
import type { Address } from "./address.js";
import { Link } from "./link.js";
import { missingRights, type Trying } from "./rights.js";

const MAX_BACKOFF_MS = 1000;
/** Replies that mean "not this server, or not now". A new link may find it ready, or find its successor. */
const NOT_NOW = /^(LOADING|BUSY|READONLY|MASTERDOWN)\b|-READONLY\b/;

export interface Listener {
  hear(message: string): void;
  /** Redis is back, and messages may have been missed. */
  resume(): void;
}

/** Keeps a link to Redis, making a new one whenever it breaks, and carries commands across the gaps. */
export class Connection {
  readonly address: Address;
  readonly channel: string;
  readonly timeout: number;
  readonly #prefix: string;
  readonly #listener: Listener;
  readonly #waiting = new Set<() => void>();
  #link: Link | undefined;
  #up = false;
  #rightsChecked = false;
  #closed = false;
  #cause: unknown = new Error("no answer");
  #retry: NodeJS.Timeout | undefined;

  constructor(address: Address, prefix: string, timeout: number, listener: Listener) {
    this.address = address;
    this.#prefix = prefix;
    // Channels, unlike keys, are common to all of a server's databases.
    this.channel = `${prefix}:channel:${address.database}`;
    this.timeout = timeout;
    this.#listener = listener;
  }

  get up(): boolean {
    return this.#up;
  }

  /** Waits for a Redis that is still starting, but not for one that answers with a refusal, such as of a password. */
  async open(): Promise<void> {
    void this.#connect(0);
    // Counted from here: making the first client is slow, and that is no fault of Redis.
    const deadline = performance.now() + this.timeout;
    while (!this.#up && !isRefusal(this.#cause) && performance.now() < deadline) await this.#change(deadline);
    if (this.#up) return;
    const error = this.#cause instanceof WlxError ? this.#cause : this.#unreachable();
    this.close();
    throw error;
  }

  /** Runs a script, sending it again if the link breaks before the reply: every script must be safe to repeat. */
  async run<Reply>(script: string, keys: string[], args: string[], { changes = false } = {}): Promise<Reply> {
    const deadline = performance.now() + this.timeout;
    let unanswered = false;
    while (!this.#closed && performance.now() < deadline) {
      const link = this.#up && this.#link;
      if (!link) {
        await this.#change(deadline);
        continue;
      }
      try {
        return (await link.send(["EVAL", script, String(keys.length), ...keys, ...args])) as Reply;
      } catch (error) {
        if (isRefusal(error) && changes && unanswered) break;
        if (isRefusal(error)) throw this.#refused(error);
        unanswered ||= !(error instanceof ErrorReply);
        link.break(error);
      }
    }
    throw changes && unanswered ? problem("redis-uncertain", this.address.name) : this.#unreachable();
  }

  /** Sends a message at most once. While Redis is away it is dropped, and the outage has been reported. */
  async publish(message: string): Promise<void> {
    if (!this.#up) return;
    await this.#link?.send(["PUBLISH", this.channel, message]).catch((error) => {
      if (error instanceof ErrorReply) report(this.#refused(error));
    });
  }

  close(): void {
    this.#closed = true;
    this.#up = false;
    clearTimeout(this.#retry);
    this.#link?.break(new Error("the store was closed"));
    this.#wake();
  }

  async #connect(failures: number): Promise<void> {
    const link = new Link(this.address, this.timeout, (cause) => this.#broke(cause, failures));
    this.#link = link;
    try {
      const check = this.#rightsChecked ? undefined : (redis: Trying) => this.#checkRights(redis);
      await link.open(this.channel, (message) => this.#listener.hear(message), check);
    } catch {
      return; // It broke, so the next try is arranged.
    }
    if (this.#link !== link) return;
    this.#up = true;
    this.#wake();
    this.#listener.resume();
  }

  async #checkRights(redis: Trying): Promise<void> {
    const missing = await missingRights(redis, this.#prefix, this.channel);
    if (missing.length > 0) throw problem("redis-rights", this.address.name, missing);
    this.#rightsChecked = true;
  }

  #broke(cause: unknown, failures: number): void {
    const wasUp = this.#up;
    this.#up = false;
    this.#link = undefined;
    this.#cause = cause;
    if (this.#closed) return;
    const next = wasUp ? 0 : failures + 1;
    const delay = Math.min(50 * 2 ** next, MAX_BACKOFF_MS) * (0.5 + Math.random() / 2);
    this.#retry = setTimeout(() => this.#connect(next), delay).unref();
    this.#wake();
    if (wasUp) report(this.#unreachable());
  }

  /** Waits until a link opens or breaks, or until the deadline. */
  #change(deadline: number): Promise<void> {
    return new Promise((resolve) => {
      const done = () => {
        clearTimeout(timer);
        this.#waiting.delete(done);
        resolve();
      };
      const timer = setTimeout(done, deadline - performance.now());
      this.#waiting.add(done);
    });
  }

  #wake(): void {
    for (const done of this.#waiting) done();
  }

  #unreachable(): Error {
    return problem("redis-unreachable", this.address.name, this.address.describe(this.#cause));
  }

  #refused(error: unknown): Error {
    return problem("redis-refused", this.address.name, this.address.describe(error));
  }
}

function isRefusal(error: unknown): boolean {
  return error instanceof WlxError || (error instanceof ErrorReply && !NOT_NOW.test(error.message));
}
