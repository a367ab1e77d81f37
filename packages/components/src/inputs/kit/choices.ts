import { isDeepStrictEqual } from "node:util";
import { computed, type ReadonlySignal, Signal, untracked } from "wlx";
import { badOption, current, type Live } from "../../shared/options.js";
import { aFunction, checker, isObject, isText, type Rule } from "../../shared/rules.js";
import type { Cell, Control } from "./control.js";

export interface ChoiceOptions<Value> {
  /** The values, of any type: a list of them, or an object or a Map from label to value. */
  Choices: Live<readonly Value[] | ReadonlySet<Value> | ReadonlyMap<string, Value> | Readonly<Record<string, Value>>>;
  /** The label of a value in a list. Default: the value as text, or an object's `label` or `name`. */
  Format?: Live<((value: Value) => string) | undefined>;
}

export interface Choice<Value> {
  /** Stands for the value in the browser. It is no position, so a pick still means the same when the list changes. */
  readonly key: string;
  readonly label: string;
  readonly value: Value;
}

/** What a user may pick from. The values stay on the server. */
export class ChoiceList<Value> {
  readonly #component: string;
  readonly #options: ChoiceOptions<Value>;
  readonly #all: ReadonlySignal<Choice<Value>[]> = computed(() => this.#list());

  constructor(component: string, { Choices, Format }: ChoiceOptions<Value>) {
    this.#component = component;
    this.#options = { Choices, Format: checker(component)("Format", Format, aFunction) };
    untracked(() => this.all);
  }

  get all(): Choice<Value>[] {
    return this.#all.value;
  }

  /** The first value, or `null` if there is none. */
  get first(): Value {
    return (this.all.length > 0 ? this.all[0]?.value : null) as Value;
  }

  /** The choice whose value is `value`, or else equals it. */
  of(value: unknown): Choice<Value> | undefined {
    const { all } = this;
    return all.find((choice) => choice.value === value) ?? all.find((choice) => isDeepStrictEqual(choice.value, value));
  }

  /** A target for `bind:` that shows the key of the control's value, and takes the key of a choice. */
  bind(control: Control<Value>): Cell<string> {
    const key = computed(() => this.of(control.value)?.key ?? "");
    return control.bind(
      () => key.value,
      (picked) => {
        const choice = this.all.find((choice) => choice.key === picked);
        if (choice && picked !== key.value) void control.commit(choice.value);
      },
    );
  }

  /** What a value must be when it is given as `option`. Signals may catch up with each other later, so they pass. */
  ruleFor(option: unknown): Rule {
    const settled = !(option instanceof Signal || this.#options.Choices instanceof Signal);
    return ["among the Choices", (value) => !settled || this.of(value) !== undefined];
  }

  #list(): Choice<Value>[] {
    // The empty key means that nothing is chosen.
    const keys = new Set([""]);
    return this.#labelled().map(([label, value], index) => {
      let key = (isObject(value) || typeof value === "function" ? label : String(value)).replace(/\p{C}/gu, " ");
      while (keys.has(key)) key += `#${index}`;
      keys.add(key);
      return { key, label, value };
    });
  }

  #labelled(): [string, Value][] {
    const given: unknown = current(this.#options.Choices);
    if (given instanceof Map) return [...given].map(([label, value]) => [String(label), value]);
    if (Array.isArray(given) || given instanceof Set) return [...given].map((value) => [this.#labelOf(value), value]);
    if (isObject(given) && !(given instanceof Promise)) return Object.entries(given as Record<string, Value>);
    throw badOption(this.#component, "Choices", "a list of values, or an object or a Map from label to value", given);
  }

  #labelOf(value: Value): string {
    const format = current(this.#options.Format);
    if (format) return String(format(value));
    if (!isObject(value) && typeof value !== "function") return String(value);
    const { label, name } = value as Record<string, unknown>;
    const text = value instanceof Date ? value.toJSON() : (label ?? name);
    if (isText(text)) return text;
    throw badOption(this.#component, "Format", "a function, for Choices that have no label or name", format);
  }
}
