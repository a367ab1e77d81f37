import { computed } from "wlx";
import type { Choice, ChoiceList } from "../kit/choices.js";

const LONGEST_QUERY = 200;

/** Without case and accents, so that "sao" finds "São Paulo". */
const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

/** Gives a function to the choices that have each word of a query: the one that it spells first, then those that it starts. */
export function finderFor<Value>(choices: ChoiceList<Value>): (query: string) => Choice<Value>[] {
  const labels = computed(() => choices.all.map(({ label }) => fold(label)));
  return (query) => {
    const { all } = choices;
    const sought = fold(query.slice(0, LONGEST_QUERY)).trim();
    if (sought === "") return all;
    const words = [...new Set(sought.split(/\s+/))];
    const [same, started, others]: [Choice<Value>[], Choice<Value>[], Choice<Value>[]] = [[], [], []];
    labels.value.forEach((label, at) => {
      if (!words.every((word) => label.includes(word))) return;
      (label === sought ? same : label.startsWith(sought) ? started : others).push(all[at] as Choice<Value>);
    });
    return same.concat(started, others);
  };
}
