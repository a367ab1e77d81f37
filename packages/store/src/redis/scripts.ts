// Redis runs a script atomically. Each of these is safe to run twice, since a reply can be lost.
import { problem } from "#core/errors";
import { FORMAT } from "../contract/store.js";
import { checkStored } from "../contract/text.js";

/** How long Redis remembers a process's last write to a key: far longer than any command can be on its way. */
const RECEIPT_SECONDS = 24 * 60 * 60;

/** What every script returns: its outcome, and the fields of the entry as it is afterwards. */
export type Reply = [outcome: "done" | "absent" | "busy", format?: string, revision?: string, text?: string];

export interface Entry {
  /** Rises with each change, and never falls. */
  revision: number;
  text: string;
}

export function readEntry(
  place: string,
  format: unknown,
  revision: string | undefined,
  text: string | undefined,
): Entry {
  const checked = checkStored(place, Number(format), text ?? undefined);
  if (!/^\d+$/.test(revision ?? "")) throw problem("store-damaged", place, "it has no valid revision");
  return { revision: Number(revision), text: checked };
}

/** Sets `revision` to that of the entry KEYS[1], or -1. One that is not of our format is only returned, for `readEntry` to refuse. */
const PRELUDE = `
local kind = redis.call('TYPE', KEYS[1]).ok
if kind ~= 'hash' and kind ~= 'none' then return {'done'} end
local function reply(outcome) return {outcome, unpack(redis.call('HMGET', KEYS[1], 'format', 'revision', 'value'))} end
local function put(revision, text) redis.call('HSET', KEYS[1], 'format', '${FORMAT}', 'revision', revision, 'value', text) end
local revision = -1
if kind == 'hash' then
  local fields = redis.call('HMGET', KEYS[1], 'format', 'revision')
  if fields[1] ~= '${FORMAT}' or not string.match(fields[2] or '', '^%d+$') then return reply('done') end
  revision = tonumber(fields[2])
end
`;

/** Takes the channel, the message's header and a text as ARGV[1..3], and adds `change`, which stores and announces it. */
const ANNOUNCING = `${PRELUDE}
local function change(revision)
  revision = string.format('%d', revision)
  put(revision, ARGV[3])
  redis.call('PUBLISH', ARGV[1], ARGV[2] .. '\\n' .. revision .. '\\n' .. ARGV[3])
end
local known = tonumber(ARGV[4])
`;

/** Reads the entry. If Redis has none, or one older than the caller's revision ARGV[4], it takes the caller's. */
export const SYNC = `${ANNOUNCING}
if revision < known then change(known) end
return reply('done')
`;

/**
 * Writes the entry; if ARGV[6] is 'if-unchanged', only while it has the caller's revision. The receipt KEYS[2] holds
 * the caller's last serial number ARGV[5], so a write that is sent again, or arrives late, is not applied again.
 */
export const WRITE = `${ANNOUNCING}
if revision < 0 or tonumber(redis.call('GET', KEYS[2]) or 0) < tonumber(ARGV[5]) then
  if ARGV[6] == 'if-unchanged' and revision ~= known then return reply(revision < 0 and 'absent' or 'busy') end
  change(math.max(revision, known) + 1)
  redis.call('SET', KEYS[2], ARGV[5], 'EX', ${RECEIPT_SECONDS})
end
return reply('done')
`;

/** Reads a result. If there is none, takes or renews the lease KEYS[2] for the token ARGV[1], for ARGV[2] ms. */
export const CLAIM = `${PRELUDE}
if revision >= 0 then return reply('done') end
if (redis.call('GET', KEYS[2]) or ARGV[1]) ~= ARGV[1] then return {'busy'} end
redis.call('SET', KEYS[2], ARGV[1], 'PX', ARGV[2])
return {'absent'}
`;

/** Stores the result ARGV[2], if one is given and there is none yet, and gives up the lease of the token ARGV[1]. */
export const SETTLE = `${PRELUDE}
if ARGV[2] and revision < 0 then put('0', ARGV[2]) end
if redis.call('GET', KEYS[2]) == ARGV[1] then redis.call('DEL', KEYS[2]) end
return reply('done')
`;
