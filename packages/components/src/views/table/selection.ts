// The bound option `Selection`: a row or null, or with Select="many" an array of rows.
import { computed, effect, Signal, untracked } from "wlx";
import { badOption, choose, current, type Live } from "../../shared/options.js";
import { isObject } from "../../shared/rules.js";
import { orBlank } from "../failure.wlx";
import { isLarge } from "./array-listing.js";
import type { Row } from "./columns.js";
import { eachOf, sliced, type Work } from "./slices.js";

export type Mode = "one" | "many" | null | undefined;
export type Selecting = ReturnType<typeof selecting>;

/** A Source makes new objects for each answer, so its rows are told apart by their values. */
export function byValues(row: Row): string {
  return JSON.stringify(row, (_, cell) => (typeof cell === "bigint" ? `${cell}` : cell));
}

function rowsIn(value: unknown, mode: Mode): readonly Row[] {
  if (value == null || !mode) return [];
  if (mode === "many") {
    if (Array.isArray(value) && value.every(isObject)) return value;
    throw badOption("TableView", "Selection", 'an array of rows, with Select="many"', value);
  }
  if (isObject(value) && !(Array.isArray(value) && value.length === 0)) return [value];
  throw badOption("TableView", "Selection", 'a row or null, unless Select is "many"', value);
}

export function selecting(selection: Signal<unknown>, mode: Live<Mode>, idOf: (row: Row) => unknown) {
  const withIds = (rows: readonly Row[]) => rows.map((row) => [idOf(row), row] as const);
  const chosen = computed(() => new Map(withIds(rowsIn(selection.value, current(mode)))));
  const has = (row: Row): boolean => chosen.value.has(idOf(row));

  function set(rows: Row[]): void {
    const old = [...chosen.value.values()];
    if (!current(mode) || (rows.length === old.length && rows.every((row, index) => row === old[index]))) return;
    choose(selection, current(mode) === "many" ? rows : (rows.at(-1) ?? null));
  }

  const add = (rows: readonly Row[]): void => set([...new Map([...chosen.value, ...withIds(rows)]).values()]);

  function toggle(row: Row): void {
    if (has(row)) set([...chosen.value.values()].filter((other) => idOf(other) !== idOf(row)));
    else add([row]);
  }

  /** When an array is replaced, each selected row gives way to the one with its id, or leaves if there is none. */
  function follow(data: Live<unknown>): void {
    if (!(data instanceof Signal)) return;
    let isFirst = true;
    function* successors(): Work<Map<unknown, Row | undefined> | undefined> {
      const rows = orBlank(() => current(data), undefined);
      const ids = isFirst ? [] : untracked(() => [...chosen.value.keys()]);
      isFirst = false;
      if (ids.length === 0 || !Array.isArray(rows)) return undefined;
      const next = new Map<unknown, Row | undefined>(ids.map((id) => [id, undefined]));
      yield* eachOf(rows, (row) => next.has(idOf(row)) && next.set(idOf(row), row));
      return next;
    }
    const { result } = sliced(successors, isLarge(data));
    effect(() => {
      const next = orBlank(() => result.value, undefined);
      if (next)
        untracked(() =>
          set([...chosen.value].flatMap(([id, row]) => [next.has(id) ? next.get(id) : row].filter(isObject))),
        );
    });
  }

  return { mode, chosen, has, add, toggle, clear: () => set([]), follow };
}
