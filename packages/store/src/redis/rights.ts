// Finds out at the start which of the rights that the store needs its Redis user lacks. Redis has no command for that
// which an ordinary user may run, so each command is sent in a form that changes nothing, and the refusals are read.
import { ErrorReply } from "@redis/client";

/** What the trials need of the two sockets to Redis. */
export interface Trying {
  send(command: string[]): Promise<unknown>;
  subscribe(channel: string): Promise<unknown>;
}

const KINDS_OF_KEY = ["persisted", "once", "receipt", "lease", "channel"];

/** The missing rights, written as `ACL SETUSER` takes them: `+publish`, `~wlx:*`, `&wlx:channel:0`. */
export async function missingRights(redis: Trying, prefix: string, channel: string): Promise<string[]> {
  /** A refusal is either of the command, or of the key or channel `place`. Any other error shows that it was allowed. */
  async function lacks(command: string, reply: Promise<unknown>, place?: string): Promise<string | undefined> {
    try {
      await reply;
    } catch (error) {
      if (!(error instanceof ErrorReply)) throw error;
      if (/^NOPERM .*to run|^ERR unknown command/.test(error.message)) return `+${command.toLowerCase()}`;
      if (error.message.startsWith("NOPERM")) return place;
    }
    return undefined;
  }
  const tryOn = (place: string | undefined, name: string, ...args: string[]) =>
    lacks(name, redis.send([name, ...args]), place);

  // No real key ends in a lone quote, since keys are written as in JSON.
  const unused = (kind: string) => `${prefix}:${kind}:"`;
  const keys = `~${prefix}:*`;
  const answers = await Promise.all([
    ...KINDS_OF_KEY.map((kind) => tryOn(keys, "EVAL", "return 0", "1", unused(kind))),
    tryOn(keys, "TYPE", unused("persisted")),
    tryOn(keys, "HMGET", unused("persisted"), "value"),
    // The last field has no value, which Redis objects to only after it has checked the right.
    tryOn(keys, "HSET", unused("persisted"), "format", "1", "value"),
    tryOn(keys, "GET", unused("lease")),
    tryOn(keys, "SET", unused("lease"), "", "XX"),
    tryOn(keys, "DEL", unused("lease")),
    tryOn(undefined, "PING"),
    // Nobody hears this channel. The right to the real one is the same for publishing as for subscribing.
    tryOn(undefined, "PUBLISH", unused("channel"), ""),
    lacks("SUBSCRIBE", redis.subscribe(channel), `&${channel}`),
  ]);
  return [...new Set(answers.filter((right) => right !== undefined))];
}
