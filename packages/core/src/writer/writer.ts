import { ignore } from "../events/deliver.js";
import type { Page } from "../page/page.js";
import { Sensor } from "../page/watcher.js";
import { appScope, runIn, type Scope } from "../scope/scope.js";
import { ByteBuffer } from "./byte-buffer.js";

/** Writes a value of some kind. */
export type Draw<Value> = (w: Writer, value: Value) => void;

/** Bytes that belong at an offset, but were not known when the writer passed it. */
interface Gap {
  readonly at: number;
  readonly content: Uint8Array | Promise<Uint8Array>;
}

/** What all the writers of one render share. */
export interface Rendering {
  /** The page that live holes join. A static render has none, and writes no markers. */
  readonly page: Page | undefined;
  /** In a static render: what has been written and must not be again, such as a style sheet. */
  written?: Set<unknown>;
  /** In a static render: set once it has given its result or failed. The end of its caller's scope does not cut it short. */
  over?: boolean;
}

const EMPTY = new Uint8Array(0);
const LARGEST_KEPT = 16 * 1024 * 1024;
const MOST_KEPT = 4;
const idle: Writer[] = [];

/** What compiled markup appends to. A writer serves one synchronous stretch of a render, and is then used again. */
export class Writer extends ByteBuffer {
  rendering: Rendering = { page: undefined };
  page: Page | undefined = undefined;
  /** On a page: what tells whether a hole has read a signal. */
  sensor: Sensor | undefined = undefined;
  /** Always the current scope; kept here since reading it from the async context is slower. */
  scope: Scope = appScope;
  /** How many components enclose what is being written. */
  depth = 0;
  /** What `bind:value` left for the content of the textarea or select whose start tag was just written. */
  bound: { readonly at: number; readonly value: unknown } | undefined = undefined;
  #gaps: Gap[] | undefined = undefined;

  /** Renders `value` in `scope`. There is a promise only if a hole held one. */
  static bytes<Value>(rendering: Rendering, scope: Scope, draw: Draw<Value>, value: Value, depth = 0): Output<Buffer> {
    return Writer.#run(rendering, scope, draw, value, depth, copyOut, same);
  }

  static text<Value>(rendering: Rendering, scope: Scope, draw: Draw<Value>, value: Value): Output<string> {
    return Writer.#run(rendering, scope, draw, value, 0, decodeOut, String);
  }

  static #run<Value, Result>(
    rendering: Rendering,
    scope: Scope,
    draw: Draw<Value>,
    value: Value,
    depth: number,
    take: (w: Writer) => Result,
    convert: (bytes: Buffer) => Result,
  ): Output<Result> {
    const w = idle.pop() ?? new Writer();
    w.rendering = rendering;
    w.page = rendering.page;
    w.depth = depth;
    try {
      if (w.page) {
        Sensor.during(w.page, (sensor) => {
          w.sensor = sensor;
          w.within(scope, draw, value);
        });
      } else w.within(scope, draw, value);
      if (!w.#gaps) return take(w);
      const filled = fill(copyOut(w), w.#gaps);
      return filled instanceof Promise ? filled.then(convert) : convert(filled);
    } finally {
      w.length = 0;
      w.rendering = IDLE;
      w.page = w.sensor = w.bound = w.#gaps = undefined;
      if (idle.length < MOST_KEPT && w.bytes.length <= LARGEST_KEPT) idle.push(w);
    }
  }

  /** Draws `value` so that `scope` owns what it starts. */
  within<Value>(scope: Scope, draw: Draw<Value>, value: Value): void {
    const outer = this.scope;
    this.scope = scope;
    try {
      runIn(scope, draw, this, value);
    } finally {
      this.scope = outer;
    }
  }

  /** Draws what `promise` gives at the present offset, once it does. Writing goes on meanwhile. */
  defer<Value>(promise: PromiseLike<Value>, draw: Draw<Value>): void {
    const { rendering, scope, depth } = this;
    this.insert(
      this.length,
      Promise.resolve(promise).then((value) =>
        (rendering.page ? scope.over : rendering.over) ? EMPTY : Writer.bytes(rendering, scope, draw, value, depth),
      ),
    );
  }

  insert(at: number, content: Output<Uint8Array>): void {
    // If this render fails first, nobody is left to await the gap.
    if (content instanceof Promise) content.catch(ignore);
    this.#gaps ??= [];
    this.#gaps.push({ at, content });
  }

  /** What was written from `start` on, unless a gap leaves it incomplete. */
  since(start: number): string | undefined {
    const lastGap = this.#gaps?.at(-1);
    return lastGap && lastGap.at >= start ? undefined : this.bytes.toString("utf8", start, this.length);
  }
}

export type Output<Result> = Result | Promise<Result>;

const IDLE: Rendering = { page: undefined };

function same(bytes: Buffer): Buffer {
  return bytes;
}

function copyOut(w: Writer): Buffer {
  const copy = Buffer.allocUnsafe(w.length);
  w.bytes.copy(copy, 0, 0, w.length);
  return copy;
}

function decodeOut(w: Writer): string {
  return w.bytes.toString("utf8", 0, w.length);
}

function fill(bytes: Buffer, gaps: Gap[]): Output<Buffer> {
  gaps.sort((a, b) => a.at - b.at);
  const join = (contents: Uint8Array[]): Buffer => {
    const pieces = gaps.flatMap(({ at }, i) => [bytes.subarray(gaps[i - 1]?.at ?? 0, at), contents[i] as Uint8Array]);
    return Buffer.concat([...pieces, bytes.subarray(gaps.at(-1)?.at)]);
  };
  const contents = gaps.map((gap) => gap.content);
  return contents.some((content) => content instanceof Promise)
    ? Promise.all(contents).then(join)
    : join(contents as Uint8Array[]);
}
