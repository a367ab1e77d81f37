import { report } from "#core/scope";
import type { Cell } from "../contract/store.js";
import type { Header, Keyspace } from "./keyspace.js";
import { type Entry, type Reply, readEntry, SYNC, WRITE } from "./scripts.js";

const RETRY_MS = 1000;

interface Assignment {
  text: string;
}
interface Update {
  change(text: string): string;
  resolve(text: string): void;
  reject(error: unknown): void;
}
type Change = Assignment | Update;

const isAssignment = (change: Change): change is Assignment => "text" in change;

/**
 * One persisted value in Redis. It has one command under way at a time. The changes that queue up meanwhile are
 * applied in order and travel as one write, which is made again on the newer value if another process came first.
 */
export class RedisCell implements Cell {
  readonly #space: Keyspace;
  readonly #key: string;
  readonly #name: string;
  readonly #show: (text: string) => void;
  /** The newest entry that Redis is known to have had. */
  #known: Entry;
  /** Whether Redis may have something else, unannounced. */
  #stale = true;
  #loaded = false;
  /** Changes that Redis has not confirmed, oldest first. The first `#sent` are under way. */
  #queue: Change[] = [];
  #sent = 0;
  #serial = 0;
  #step: Promise<void> | undefined;
  #retry: NodeJS.Timeout | undefined;
  #failing = false;

  constructor(space: Keyspace, key: string, initial: string, show: (text: string) => void) {
    this.#space = space;
    this.#key = key;
    this.#name = space.name("persisted", key);
    this.#known = { revision: 0, text: initial };
    this.#show = show;
  }

  get unsaved(): boolean {
    return this.#queue.length > 0;
  }

  async load(): Promise<void> {
    await this.#sync();
    this.#loaded = true;
    this.#work();
  }

  set(text: string): void {
    if (this.#queue.length > this.#sent && isAssignment(this.#queue.at(-1) as Change)) this.#queue.pop();
    this.#queue.push({ text });
    this.#work();
  }

  update(change: (text: string) => string): Promise<string> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ change, resolve, reject });
      this.#work();
    });
  }

  /** Takes in a change that another process announced. */
  hear({ format, seed }: Header, revision: string | undefined, text: string | undefined): void {
    const entry = readEntry(this.#space.place(this.#name), format, revision, text);
    // An older change was overtaken by a reply. An older seed means that Redis has lost what this process knows.
    if (entry.revision > this.#known.revision) this.#adopt(entry);
    else if (seed) this.refresh();
  }

  refresh(): void {
    this.#stale = true;
    this.#work();
  }

  /** Waits for the changes made so far, not for those that follow. */
  async flush(): Promise<void> {
    if (this.unsaved) await this.update((text) => text);
  }

  #work(): void {
    if (this.#step || !this.#loaded || !(this.#stale || this.unsaved)) return;
    clearTimeout(this.#retry);
    // Begun after this tick's other changes, so that they share the write.
    this.#step = Promise.resolve()
      .then(() => (this.#stale ? this.#sync() : this.#write()))
      .then(
        () => {
          this.#step = undefined;
          this.#failing = false;
          this.#work();
        },
        (error) => {
          this.#step = undefined;
          this.#fail(error);
        },
      );
  }

  async #sync(): Promise<void> {
    this.#stale = false;
    const [, format, revision, text] = await this.#run(SYNC, this.#known.text);
    this.#adopt(readEntry(this.#space.place(this.#name), format, revision, text));
  }

  async #write(): Promise<void> {
    const base = this.#known;
    const batch = this.#queue.slice();
    this.#sent = batch.length;
    const { result, settle } = apply(batch, base.text);
    const mode = isAssignment(batch[0] as Change) ? "always" : "if-unchanged";
    const [outcome, format, revision, text] = await this.#run(WRITE, result, String(++this.#serial), mode);
    this.#sent = 0;
    const entry = outcome === "absent" ? undefined : readEntry(this.#space.place(this.#name), format, revision, text);
    if (outcome === "done") this.#queue.splice(0, batch.length);
    if (!entry || entry.revision < base.revision) this.#stale = true;
    this.#adopt(entry ?? base);
    if (outcome === "done") settle();
  }

  #run(script: string, text: string, ...rest: string[]): Promise<Reply> {
    const space = this.#space;
    const keys = [this.#name, space.name(`receipt:${space.process}`, this.#key)];
    const header = space.header({ key: this.#key, seed: script === SYNC });
    const args = [space.connection.channel, header, text, String(this.#known.revision)];
    return space.connection.run(script, keys, [...args, ...rest], { changes: script === WRITE });
  }

  #adopt(entry: Entry): void {
    if (entry.revision >= this.#known.revision) this.#known = entry;
    // An assignment on its way will replace this value, which would only flicker by.
    if (!this.#queue.some(isAssignment)) this.#show(this.#known.text);
  }

  /** Updates have a caller to tell. An assignment has none, so the newest is kept until Redis takes it. */
  #fail(error: unknown): void {
    const changes = this.#queue;
    this.#queue = changes.filter(isAssignment).slice(-1);
    this.#sent = 0;
    this.#stale = true;
    for (const change of changes) if (!isAssignment(change)) change.reject(error);

    // An outage is reported by the connection, and its end refreshes every cell.
    const { connection } = this.#space;
    if (!connection.up) return;
    this.#retry = setTimeout(() => connection.up && this.#work(), RETRY_MS).unref();
    if (!this.#failing && (this.unsaved || changes.length === 0)) report(error);
    this.#failing = true;
  }
}

/** What `changes` make of `text`. Their callers hear nothing until `settle`, since `text` may prove out of date. */
function apply(changes: Change[], text: string): { result: string; settle(): void } {
  let result = text;
  const answers: (() => void)[] = [];
  for (const change of changes) {
    if (isAssignment(change)) {
      result = change.text;
      continue;
    }
    try {
      result = change.change(result);
      answers.push(change.resolve.bind(undefined, result));
    } catch (error) {
      answers.push(() => change.reject(error));
    }
  }
  return {
    result,
    settle() {
      for (const answer of answers) answer();
    },
  };
}
