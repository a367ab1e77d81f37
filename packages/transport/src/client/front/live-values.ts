// The values of the server's signals that front-end functions use.

export interface Subscriber {
  invalidate(): void;
}

interface Cell {
  value: unknown;
  readonly references: Set<Live>;
}

const cells = new Map<number, Cell>();

function cellOf(id: number): Cell {
  const cell = cells.get(id) ?? { value: undefined, references: new Set<Live>() };
  cells.set(id, cell);
  return cell;
}

/** A live argument of an expression. */
export class Live {
  #cell: Cell;
  readonly #subscribers = new Set<Subscriber>();

  constructor(id: number) {
    this.#cell = cellOf(id);
  }

  read(subscriber: Subscriber | undefined): unknown {
    if (subscriber) {
      this.#subscribers.add(subscriber);
      this.#cell.references.add(this);
    }
    return this.#cell.value;
  }

  unsubscribe(subscriber: Subscriber): void {
    this.#subscribers.delete(subscriber);
    if (this.#subscribers.size === 0) this.#cell.references.delete(this);
  }

  notify(): void {
    for (const subscriber of this.#subscribers) subscriber.invalidate();
  }

  /** Follows from now on what `successor` follows. */
  become(successor: Live): void {
    const old = this.#cell;
    this.#cell = successor.#cell;
    if (old.references.delete(this)) this.#cell.references.add(this);
    if (!Object.is(old.value, this.#cell.value)) this.notify();
  }
}

export function setLive(id: number, value: unknown): void {
  const cell = cellOf(id);
  cell.value = value;
  for (const reference of cell.references) reference.notify();
}

/** Makes a new array, so that a function can compare it with the one that it saw last. */
export function spliceLive(id: number, drop: number, tail: unknown): void {
  const old = cellOf(id).value;
  if (Array.isArray(old)) {
    setLive(id, old.slice(drop).concat(tail));
    return;
  }
  const kept = (old as Float64Array).subarray(drop);
  const joined = new (kept.constructor as Float64ArrayConstructor)(kept.length + (tail as Float64Array).length);
  joined.set(kept);
  joined.set(tail as Float64Array, kept.length);
  setLive(id, joined);
}

export function forgetLive(id: number): void {
  cells.delete(id);
}
