// A chart's table, kept up to date with its data and its options.
import { computed, Offload, type ReadonlySignal, resource, Signal, signal, untracked } from "wlx";
import type { Pair } from "../graphics/model.js";
import { current, type Live } from "../shared/options.js";
import { isUpdate, orBlank, orFailure } from "../views/failure.wlx";
import { isSource } from "../views/source.js";
import type { Choice } from "./data/choice.js";
import { askSource } from "./data/dataset.js";
import type { Memory } from "./data/histogram.js";
import { planOf, tableOfArray } from "./data/plan.js";
import type { Table } from "./data/table.js";
import { choiceMayChange, choiceOf } from "./options.js";

export interface LiveTable {
  table: ReadonlySignal<Table | undefined>;
  busy?: ReadonlySignal<boolean>;
  /** The span of x in view, for a table that is only a summary. */
  window?: Signal<Pair | undefined>;
}

/** Changes only when the choice does, and not with every option that is read for it. */
function steady(choose: () => Choice): ReadonlySignal<Choice> {
  let last: Choice | undefined;
  return computed(() => {
    const fresh = choose();
    if (JSON.stringify(fresh) !== JSON.stringify(last)) last = fresh;
    return last as Choice;
  });
}

export function ofArray(data: Live<unknown>, options: Record<string, unknown>): LiveTable {
  const mayLackColumns = data instanceof Signal || isUpdate();
  const choice = steady(() => choiceOf(options, false, mayLackColumns));
  const fixed = choiceMayChange(options) ? undefined : orBlank(() => choice.peek(), undefined);
  if (fixed) return { table: tableOfArray(data, fixed) };
  const chosen = computed(() => tableOfArray(data, choice.value));
  return { table: Offload(() => chosen.value.value) };
}

export function ofSource(data: Live<unknown>, options: Record<string, unknown>): LiveTable {
  const choice = steady(() => choiceOf(options, true, false));
  const window = signal<Pair | undefined>();
  const memories = new WeakMap<Choice, Memory>();
  // What can be checked without asking fails the first render, as it does for an array.
  untracked(() => isUpdate() || choice.value);
  const asked = resource(async ({ signal: abort }) => {
    const source = current(data);
    const memory = memories.get(choice.value) ?? {};
    memories.set(choice.value, memory);
    return isSource(source) ? askSource(source, planOf(choice.value, memory, window.value), abort) : undefined;
  });
  return { table: orFailure(asked), busy: asked.loading, window };
}
