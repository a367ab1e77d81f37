import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { promisify } from "node:util";
import { read, write } from "./database.ts";

type Account = { salt: Uint8Array; hash: Uint8Array };

export const DEMO_PASSWORD = "open sesame";

const hashOf = (password: string, salt: Uint8Array) => promisify(scrypt)(password, salt, 64) as Promise<Buffer>;

async function addAccount(login: string, password: string): Promise<void> {
  const salt = randomBytes(16);
  await write`insert into accounts values (${login}, ${salt}, ${await hashOf(password, salt)}) on conflict do nothing`;
}

export async function isPasswordOf(login: string, password: string): Promise<boolean> {
  const [account] = await read<Account>`select salt, hash from accounts where login = ${login}`;
  // An unknown login takes as long as a known one.
  const hash = await hashOf(password, account?.salt ?? randomBytes(16));
  return account !== undefined && timingSafeEqual(hash, account.hash);
}

await addAccount("admin", process.env.ADMIN_PASSWORD || DEMO_PASSWORD);
