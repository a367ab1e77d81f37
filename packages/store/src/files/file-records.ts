import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { problem, WlxError } from "#core/errors";
import { detached, LONGEST_TIMER, report } from "#core/scope";
import type { Records } from "../contract/records.js";
import { whenFree } from "./held.js";
import { syncFolder, ValueFile } from "./value-file.js";

const NAME = /^sign-in-([0-9a-f]+)-(\d+)\.json$/;
/** Records that expire within this time of each other are removed together. */
const SWEEP_MS = 1000;

/** One file for each record. Its name holds its key and its end, so the folder's listing is the whole index. */
export class FileRecords implements Records {
  readonly shared = false;
  readonly watchers = new Set<(key?: string) => void>();
  readonly #folder: string;
  readonly #lock: () => Promise<void>;
  readonly #checkLock: () => void;
  /** When each record expires. Known once the folder is locked. */
  #index: Map<string, number> | undefined;
  #sweep: { timer: NodeJS.Timeout; at: number } | undefined;

  /** `lock` resolves once this process holds the folder. */
  constructor(folder: string, lock: () => Promise<void>, checkLock: () => void) {
    this.#folder = folder;
    this.#lock = lock;
    this.#checkLock = checkLock;
  }

  async add(key: string, text: string, expires: number): Promise<void> {
    const index = await this.#open();
    const file = this.#file(key, expires);
    await file.write(text, this.#checkLock).catch((error) => {
      throw error instanceof WlxError ? error : problem("store-unwritable", file.path, error.message);
    });
    index.set(key, expires);
    this.#sweepBy(expires);
  }

  async get(key: string): Promise<string | undefined> {
    // Anyone can send a made-up cookie, and that must not make or lock the folder.
    if (!this.#index && !(await this.#list()).has(key)) return undefined;
    const index = this.#index ?? (await this.#open());
    const expires = index.get(key) ?? 0;
    const text = expires > Date.now() ? await this.#file(key, expires).read() : undefined;
    return index.has(key) ? text : undefined;
  }

  async remove(key: string): Promise<void> {
    for (const watcher of this.watchers) watcher(key);
    await this.#delete(this.#index ?? (await this.#open()), key);
    await syncFolder(this.#folder);
  }

  close(): void {
    clearTimeout(this.#sweep?.timer);
    this.#index = this.#sweep = undefined;
  }

  #file(key: string, expires: number): ValueFile {
    return new ValueFile(join(this.#folder, `sign-in-${key}-${expires}.json`), key);
  }

  async #list(): Promise<Map<string, number>> {
    const names = await readdir(this.#folder).catch((error: NodeJS.ErrnoException) => {
      if (error.code === "ENOENT") return [];
      throw problem("store-unreadable", this.#folder, error.message);
    });
    const found = names.map((name) => NAME.exec(name)).filter((match) => match !== null);
    return new Map(found.map(([, key = "", expires]) => [key, Number(expires)]));
  }

  async #open(): Promise<Map<string, number>> {
    await this.#lock();
    if (this.#index) return this.#index;
    const listed = await this.#list();
    this.#index ??= listed;
    this.#sweepBy(0);
    return this.#index;
  }

  async #delete(index: Map<string, number>, key: string): Promise<void> {
    const expires = index.get(key);
    if (expires === undefined) return;
    index.delete(key);
    const { path } = this.#file(key, expires);
    await whenFree(() => rm(path, { force: true })).catch((error) => {
      // The file would come back with the next start, so a later try must still find it.
      index.set(key, expires);
      throw problem("store-unwritable", path, error.message);
    });
  }

  #sweepBy(at: number): void {
    if (this.#sweep && this.#sweep.at <= at) return;
    clearTimeout(this.#sweep?.timer);
    const wait = Math.min(Math.max(at - Date.now(), SWEEP_MS), LONGEST_TIMER);
    this.#sweep = { at, timer: detached(() => setTimeout(() => void this.#removeExpired(), wait).unref()) };
  }

  async #removeExpired(): Promise<void> {
    const index = this.#index;
    this.#sweep = undefined;
    let next = Infinity;
    for (const [key, expires] of [...(index ?? [])]) {
      if (expires > Date.now()) next = Math.min(next, expires);
      else if (index && index === this.#index) await this.#delete(index, key).catch(report);
    }
    if (next < Infinity && index === this.#index) this.#sweepBy(next);
  }
}
