// Chooses an input for each of Manipulate's parameters.
import { type EventObject, Signal, untracked } from "wlx";
import { badOption, current } from "../../shared/options.js";
import { aColor, isNumber, isObject, isText } from "../../shared/rules.js";
import { InputCheckbox } from "../checkbox/checkbox.wlx";
import { InputColor } from "../color/color.wlx";
import { Input } from "../kit/input.js";
import { InputNumber } from "../number/number.wlx";
import { InputRadio } from "../radio/radio.wlx";
import { InputRange } from "../range/range.wlx";
import { InputSelect } from "../select/select.wlx";
import { InputText } from "../text/text.wlx";

type ItemOf<Choices> = Choices extends readonly (infer Item)[] ? Item : Choices[keyof Choices];
type Widened<Value> = Value extends number
  ? number
  : Value extends string
    ? string
    : Value extends boolean
      ? boolean
      : Value;

/** The type of the value that a parameter's description leads to. */
export type ValueOf<Description> =
  Description extends EventObject<infer Value>
    ? Value
    : Description extends { value: infer Value; peek(): unknown }
      ? Value
      : Description extends readonly number[]
        ? number
        : Description extends readonly (infer Item)[]
          ? Item
          : Description extends { Choices: infer Choices; Multiple: true }
            ? ItemOf<Choices>[]
            : Description extends { Choices: infer Choices }
              ? ItemOf<Choices>
              : Description extends { Min: unknown } | { Max: unknown }
                ? number
                : Description extends { Value: infer Value }
                  ? ValueOf<Value>
                  : Widened<Description>;

/** Up to this many choices are buttons. */
const MOST_BUTTONS = 3;

function optionsIn(description: unknown): Record<string, unknown> {
  if (!Array.isArray(description)) {
    return isObject(description) && !(description instanceof Signal) ? description : { Value: description };
  }
  const isRange = [2, 3].includes(description.length) && description.every(isNumber);
  const [Min, Max, Step] = description;
  return isRange ? { Min, Max, Step } : { Choices: description };
}

function kindFor(options: Record<string, unknown>): ((options: never) => EventObject) | undefined {
  const value = current(options.Value);
  if ("Choices" in options) {
    const { Choices, Multiple, Placeholder } = options;
    const isFew = Array.isArray(Choices) && Choices.length <= MOST_BUTTONS && !Multiple && !Placeholder;
    return isFew ? (given: typeof options) => InputRadio({ Appearance: "buttons", ...given, Choices }) : InputSelect;
  }
  if ("Min" in options && "Max" in options) return InputRange;
  if (isNumber(value) || "Min" in options || "Max" in options) return InputNumber;
  if (typeof value === "boolean") return InputCheckbox;
  return aColor[1](value) ? InputColor : isText(value) ? InputText : undefined;
}

function inputFor(name: string, description: unknown): EventObject {
  const options = optionsIn(description);
  const kind = untracked(() => kindFor(options));
  if (!kind) {
    const wanted = "[min, max, step], a list of choices, a start value, an input's options, or an input";
    throw badOption("Manipulate", `Parameters.${name}`, wanted, description);
  }
  try {
    return kind({ Label: name, ...options } as never);
  } catch (cause) {
    throw new TypeError(`<Manipulate>: in Parameters.${name}, ${(cause as Error).message}`, { cause });
  }
}

export interface Parameter {
  readonly event: EventObject;
  /** The sort of value that it has, whichever input shows it. None for an input that the app made. */
  readonly sort?: string;
}

/** The parameter that `description` gives. It keeps the value of the `earlier` one, if that is of the same sort. */
export function parameterFor(name: string, description: unknown, earlier: Parameter | undefined): Parameter {
  if (Input.of(description)) return { event: description as EventObject };
  const event = inputFor(name, description);
  const [input, before] = [Input.of(event), Input.of(earlier?.event)];
  const { Choices, Multiple } = optionsIn(description);
  const sort = Choices ? (Multiple ? "choices" : "choice") : `${input?.rule[0]}`;
  if (before && earlier?.sort === sort) input?.succeed(before);
  return { event, sort };
}
