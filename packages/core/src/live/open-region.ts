// How a hole that turns out to be live becomes a region.

import type { Page, Stale } from "../page/page.js";
import type { Sensor } from "../page/watcher.js";
import { runIn, Scope } from "../scope/scope.js";
import type { Draw, Writer } from "../writer/writer.js";
import { isPrimitive, Region, writeEnd, writeStart } from "./region.js";

/**
 * A live text that has been written, but is not watched yet. It becomes a region when the page is first brought up to
 * date, so a page that never connects subscribes to nothing, and its HTML goes out sooner.
 */
class Unwatched<Value> implements Stale {
  readonly id: number;
  readonly owner: Scope;
  stale = true;
  readonly #read: () => Value;
  readonly #draw: Draw<Value>;
  readonly #shown: Value;

  constructor(id: number, owner: Scope, read: () => Value, draw: Draw<Value>, shown: Value) {
    this.id = id;
    this.owner = owner;
    this.#read = read;
    this.#draw = draw;
    this.#shown = shown;
  }

  get ended(): boolean {
    return this.owner.over;
  }

  refresh(): void {
    const region = new Region(this.owner.root as Page, this.#read, this.#draw, undefined, this.id);
    this.owner.own(region).takeOver(this.#shown);
  }
}

/** Draws `value`, for which `read` has just read a signal, as a region. `scope` is the one that `read` ran in, if any. */
export function openRegion<Value>(w: Writer, read: () => Value, draw: Draw<Value>, value: Value, scope?: Scope): void {
  const page = w.page as Page;
  if (scope || !isPrimitive(value)) {
    w.scope.own(new Region(page, read, draw, w.sensor?.toWatcher())).open(w, value, scope);
    return;
  }
  const id = page.newId();
  page.enqueue(new Unwatched(id, w.scope, read, draw, value));
  writeStart(w, id);
  draw(w, value);
  writeEnd(w, id);
}

/** Draws what `read` gives: as a region if it read a signal. Such a region also owns what `read` itself starts. */
export function drawOwning<Value>(w: Writer, sensor: Sensor, read: () => Value, draw: Draw<Value>): void {
  const scope = new Scope(w.scope);
  const value = runIn(scope, () => sensor.sense(read));
  if (sensor.noticed) openRegion(w, read, draw, value, scope);
  else draw(w, value);
}
