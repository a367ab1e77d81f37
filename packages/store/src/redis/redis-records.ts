import type { Records } from "../contract/records.js";
import { FORMAT } from "../contract/store.js";
import { checkStored } from "../contract/text.js";
import type { Keyspace } from "./keyspace.js";

// These use no command that the other scripts do not, so a Redis user needs no further rights.
const ADD = "redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])";
const GET = "return redis.call('GET', KEYS[1])";
const REMOVE = "redis.call('DEL', KEYS[1]) redis.call('PUBLISH', ARGV[1], ARGV[2])";

/** One string for each record, which Redis itself removes when it expires. */
export class RedisRecords implements Records {
  readonly shared = true;
  readonly watchers = new Set<(key?: string) => void>();
  readonly #space: Keyspace;

  constructor(space: Keyspace) {
    this.#space = space;
  }

  async add(key: string, text: string, expires: number): Promise<void> {
    await this.#run(ADD, key, `${FORMAT}\n${text}`, `${Math.max(1, expires - Date.now())}`);
  }

  async get(key: string): Promise<string | undefined> {
    const stored = await this.#run(GET, key);
    if (stored === null) return undefined;
    const [format, text] = stored.split("\n");
    return checkStored(this.#space.place(this.#space.name("sign-in", key)), Number(format), text);
  }

  async remove(key: string): Promise<void> {
    this.tell(key);
    await this.#run(REMOVE, key, this.#space.connection.channel, this.#space.header({ removed: key }));
  }

  tell(key?: string): void {
    for (const watcher of this.watchers) watcher(key);
  }

  #run(script: string, key: string, ...args: string[]): Promise<string | null> {
    return this.#space.connection.run(script, [this.#space.name("sign-in", key)], args);
  }
}
