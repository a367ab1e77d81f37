import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Keyspace } from "./keyspace.js";
import { CLAIM, type Reply, readEntry, SETTLE } from "./scripts.js";

const POLL_MS = 100;

/**
 * One process takes a lease and computes, while the others wait. The lease runs out if its holder dies, and another
 * takes over. Should two finish, the first result stands for both.
 */
export async function computeOnce(space: Keyspace, key: string, compute: () => Promise<string>): Promise<string> {
  const { connection } = space;
  const name = space.name("once", key);
  const keys = [name, space.name("lease", key)];
  const token = randomUUID();
  const claim = () => connection.run<Reply>(CLAIM, keys, [token, String(Math.ceil(2 * connection.timeout))]);
  const settle = (...result: string[]) => connection.run<Reply>(SETTLE, keys, [token, ...result]);

  async function computeAndSettle(): Promise<Reply> {
    const renewal = setInterval(() => connection.up && claim().catch(() => {}), connection.timeout / 2).unref();
    try {
      return await settle(await compute().finally(() => clearInterval(renewal)));
    } catch (error) {
      if (connection.up) await settle().catch(() => {});
      throw error;
    }
  }

  let reply = await claim();
  while (reply[0] === "busy") {
    await sleep(POLL_MS);
    reply = await claim();
  }
  const [, format, revision, text] = reply[0] === "absent" ? await computeAndSettle() : reply;
  return readEntry(space.place(name), format, revision, text).text;
}
