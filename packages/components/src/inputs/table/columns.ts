import { computed, type View } from "wlx";
import { current } from "../../shared/options.js";
import { isText } from "../../shared/rules.js";
import { inputsIn, type Members, type Parts } from "../group/members.js";
import type { Input } from "../kit/input.js";

export interface Column {
  readonly key: string;
  /** The input that the app gave. Without one, each cell has one that suits its value. */
  readonly input: Input<unknown> | undefined;
  /** The type that an empty cell takes, as `typeof` gives it. */
  readonly type: () => string;
  /** Whether it has had an empty cell, so that any of its numbers may be emptied. */
  readonly hadBlank: () => boolean;
  readonly isNumeric: () => boolean;
  readonly heading: () => string | View;
  /** The heading as text, for the names of the cells. */
  readonly title: () => string;
}

interface Facts {
  readonly type: string | undefined;
  readonly hadBlank: boolean;
}

/** The columns that a table's rows have. It remembers them, so that emptying a column or the table changes none. */
export class Shape {
  #last = new Map<string, Facts>();
  readonly #facts = computed(() => this.#read());
  // As text, so that an edit leaves it the same, and the table is not rendered again.
  readonly #keys = computed(() => JSON.stringify([...this.#facts.value.keys()]));
  readonly #rows: () => readonly Parts[];

  constructor(rows: () => readonly Parts[]) {
    this.#rows = rows;
  }

  get keys(): string[] {
    return JSON.parse(this.#keys.value);
  }

  of(key: string): Facts | undefined {
    return this.#facts.value.get(key);
  }

  #read(): Map<string, Facts> {
    const rows = this.#rows();
    if (rows.length === 0) return this.#last;
    const keys = new Set<string>();
    for (const row of rows) for (const key of Object.keys(row)) keys.add(key);
    const factsOf = (key: string): Facts => {
      const last = this.#last.get(key);
      const isSame = (row: Parts): boolean => row[key] != null && typeof row[key] === last?.type;
      const sample = ((last?.type && rows.find(isSame)) || rows.find((row) => row[key] != null))?.[key];
      const type = sample === undefined ? last?.type : typeof sample;
      return { type, hadBlank: last?.hadBlank || rows.some((row) => row[key] == null) };
    };
    this.#last = new Map([...keys].map((key) => [key, factsOf(key)]));
    return this.#last;
  }
}

function column(key: string, input: Input<unknown> | undefined, shape?: Shape): Column {
  const plain = /^\d+$/.test(key) ? `Column ${Number(key) + 1}` : key;
  const heading = (): string | View => current(input?.options.Label) ?? plain;
  const type = (): string => shape?.of(key)?.type ?? "string";
  return {
    key,
    input,
    type,
    hadBlank: () => shape?.of(key)?.hadBlank ?? false,
    isNumeric: () => (input ? input.kind.name === "InputNumber" : type() === "number"),
    heading,
    title: () => [heading()].find(isText) ?? plain,
  };
}

/** The columns for the inputs that the app gave, or for a shape. */
export function columnsFor(given: Members | Shape): Column[] {
  if (given instanceof Shape) return given.keys.map((key) => column(key, undefined, given));
  return inputsIn(given).map(([key, input]) => column(key, input));
}
