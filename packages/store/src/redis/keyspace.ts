import { randomUUID } from "node:crypto";
import { FORMAT } from "../contract/store.js";
import type { Connection } from "./connection.js";

/** The first line of a message: a change names its `key`, an event its `event` and `pattern`, a record `removed`. */
export interface Header {
  format: number;
  from: string;
  key?: string;
  /** Whether the change gave Redis a value that it lacked, rather than made a new one. */
  seed?: boolean;
  event?: string;
  pattern?: string;
  removed?: string;
}

/** An app's part of a Redis, as one process sees it: what its keys and messages are called. */
export class Keyspace {
  readonly process = randomUUID();
  readonly connection: Connection;
  readonly #prefix: string;

  constructor(connection: Connection, prefix: string) {
    this.connection = connection;
    this.#prefix = prefix;
  }

  /** The key is written as in JSON, because UTF-8 alone would make all lone surrogates equal. */
  name(kind: string, key: string): string {
    return `${this.#prefix}:${kind}:${JSON.stringify(key).slice(1, -1)}`;
  }

  /** Names something in Redis, for an error. */
  place(name: string, what = "The key"): string {
    return `${what} ${name} of ${this.connection.address.name}`;
  }

  header(subject: Omit<Header, "format" | "from">): string {
    return JSON.stringify({ format: FORMAT, from: this.process, ...subject });
  }
}
