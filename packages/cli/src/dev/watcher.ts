import { readFileSync, statSync } from "node:fs";
import { hashOf } from "#core/loader";

const POLL_MS = 80;

interface Watched {
  /** Changes whenever the content may have. */
  stamp: string;
  hash: string;
}

function attempt(read: () => string): string {
  try {
    return read();
  } catch (error) {
    return `${error}`;
  }
}

function stampOf(file: string): string {
  return attempt(() => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
  });
}

function contentHash(file: string): string {
  return attempt(() => hashOf(readFileSync(file)));
}

function changedSince(file: string, time: number): boolean {
  try {
    return statSync(file).ctimeMs >= time;
  } catch {
    return false;
  }
}

/**
 * Watches files by polling. An app has few, and unlike the system's notifications this needs no care for editors that
 * save by renaming, for files whose folder does not exist yet, or for mounted volumes.
 */
export class Watcher {
  readonly #files = new Map<string, Watched>();
  readonly #touched = new Set<string>();
  readonly #layout: () => string;
  readonly #changed: (files: string[]) => void;
  readonly #timer = setInterval(() => this.#poll(), POLL_MS);
  #lastLayout: string;
  #layoutChanged = false;

  /** `layout` describes which files there are. `changed` is called once a change of either kind has come to rest. */
  constructor(layout: () => string, changed: (files: string[]) => void) {
    this.#layout = layout;
    this.#changed = changed;
    this.#lastLayout = attempt(layout);
  }

  /** Watches a file that was read at some moment after `readSince`, and so may have changed already. */
  add(file: string, readSince = Infinity): void {
    if (this.#files.has(file)) return;
    const known = { stamp: stampOf(file), hash: contentHash(file) };
    this.#files.set(file, changedSince(file, readSince) ? { stamp: "unknown", hash: "unknown" } : known);
  }

  close(): void {
    clearInterval(this.#timer);
  }

  #poll(): void {
    const layout = attempt(this.#layout);
    let atRest = layout === this.#lastLayout;
    this.#layoutChanged ||= !atRest;
    this.#lastLayout = layout;
    for (const [file, watched] of this.#files) {
      const stamp = stampOf(file);
      if (stamp === watched.stamp) continue;
      watched.stamp = stamp;
      this.#touched.add(file);
      atRest = false;
    }
    if (atRest) this.#report();
  }

  #report(): void {
    const changed = [...this.#touched].filter((file) => {
      const watched = this.#files.get(file) as Watched;
      const before = watched.hash;
      watched.hash = contentHash(file);
      return watched.hash !== before;
    });
    if (changed.length > 0 || this.#layoutChanged) this.#changed(changed);
    this.#touched.clear();
    this.#layoutChanged = false;
  }
}
