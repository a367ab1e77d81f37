/**
 * Gives each row of a table a key that stays with it through edits, insertions and removals. So a cell keeps the
 * focus, and an edit that is on its way reaches the row that the user saw.
 */
export class RowKeys {
  static readonly #bySource = new WeakMap<object, RowKeys>();
  #rows: readonly object[] = [];
  #places = new Map<object, number>();

  /** The keys for the rows that `source` holds. */
  static of(source: object): RowKeys {
    const keys = RowKeys.#bySource.get(source) ?? new RowKeys();
    RowKeys.#bySource.set(source, keys);
    return keys;
  }

  /** Each row's key, in order, with the row's index. */
  places(rows: readonly object[]): ReadonlyMap<object, number> {
    if (rows === this.#rows) return this.#places;
    const free = new Set(this.#places.keys());
    const oldKeys = [...free];
    const claim = (key: object | undefined): object | undefined => (key && free.delete(key) ? key : undefined);
    let keys = rows.map((row, index) => (row === this.#rows[index] ? claim(oldKeys[index]) : undefined));
    // A row is known by itself; a copy by its content; and a row that was changed by its place.
    for (const likeness of [(row: object) => row, contentOf]) {
      const known = new Map<unknown, object[]>();
      for (const key of free) {
        const mark = likeness(this.#rows[this.#places.get(key) as number] as object);
        (known.get(mark) ?? known.set(mark, []).get(mark))?.push(key);
      }
      keys = keys.map((key, index) => key ?? claim(known.get(likeness(rows[index] as object))?.shift()));
    }
    this.#places = new Map(keys.map((key, index) => [key ?? claim(oldKeys[index]) ?? {}, index]));
    this.#rows = rows;
    return this.#places;
  }
}

function contentOf(row: object): string {
  return JSON.stringify(Object.values(row).map((cell) => (typeof cell === "object" ? "" : String(cell))));
}
