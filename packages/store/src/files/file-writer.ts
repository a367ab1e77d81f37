import { problem, WlxError } from "#core/errors";
import { report } from "#core/scope";
import type { ValueFile } from "./value-file.js";

/** Changes that follow each other within this time share a write. */
const DELAY_MS = 25;
const RETRY_MS = 1000;

/** Keeps one file up to date with the newest text it was given, one write at a time. */
export class FileWriter {
  readonly #file: ValueFile;
  readonly #checkLock: () => void;
  #newest: string | undefined;
  #onDisk: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  /** Settles, without ever rejecting, when the last write that was asked for has ended. */
  #idle: Promise<void> = Promise.resolve();
  /** A write that has not begun, and so will include any change made now. */
  #next: Promise<void> | undefined;
  #failing = false;

  constructor(file: ValueFile, onDisk: string | undefined, checkLock: () => void) {
    this.#file = file;
    this.#newest = this.#onDisk = onDisk;
    this.#checkLock = checkLock;
  }

  set(text: string): void {
    this.#newest = text;
    this.#flushAfter(DELAY_MS);
  }

  flush(): Promise<void> {
    if (!this.#next) {
      this.#next = this.#idle.then(() => this.#write());
      this.#idle = this.#next.catch(() => {});
    }
    return this.#next;
  }

  flushAtExit(): void {
    if (this.#newest === undefined || this.#newest === this.#onDisk) return;
    try {
      this.#checkLock();
      this.#file.writeAtExit(this.#newest);
    } catch (error) {
      report(this.#explain(error));
    }
  }

  /** Gives up on whatever is not yet written. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#newest = undefined;
  }

  async #write(): Promise<void> {
    this.#next = undefined;
    const text = this.#newest;
    if (text === undefined || text === this.#onDisk) return;
    this.#onDisk = undefined; // Unknown until the write ends.
    try {
      await this.#file.write(text, this.#checkLock);
      this.#onDisk = text;
      this.#failing = false;
    } catch (error) {
      this.#flushAfter(RETRY_MS);
      throw this.#explain(error);
    }
  }

  /** The timer keeps no process alive: what is pending at exit is written then. */
  #flushAfter(delay: number): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.flush().catch((error) => {
        if (!this.#failing) report(error);
        this.#failing = true;
      });
    }, delay).unref();
  }

  #explain(error: unknown): Error {
    return error instanceof WlxError ? error : problem("store-unwritable", this.#file.path, (error as Error).message);
  }
}
