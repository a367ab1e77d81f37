// A signal holds a value of the app's (a number, a chosen object), and a control holds what HTML lets it (mostly text).
// `show` converts one way and `accept` the other, by the kind of control. `accept` also refuses what no user of that
// control could have entered, since a browser can send anything.
import { problem } from "../errors/catalogue.js";
import { text } from "../render/text.js";
import { fromJson, propertyValue, toJson } from "./property.js";

/** "property" is any element that is bound by a DOM property, such as a custom element. */
export type ControlKind = "text" | "number" | "checkbox" | "radio" | "select" | "multiple" | "property";

/** What a control holds, as the browser and the server exchange it. A property of any other type is `[its JSON]`. */
export type Shown = string | boolean | string[];

/** The facts about a bound element that decide how it reads and shows values. */
export interface Control {
  readonly kind: ControlKind;
  /** A radio button's own value, of any type. */
  readonly choice: unknown;
  /** Disabled or read-only: the server takes no edit. */
  readonly locked: boolean;
  readonly tag: string;
  /** The name after `bind:`. */
  readonly property: string;
}

export const REFUSED = Symbol("refused");

export function kindOf(
  directive: string,
  tag: string,
  type: string,
  multiple: boolean,
  namesEvent = false,
): ControlKind {
  const isInput = tag === "input";
  if (directive !== "bind:value" && directive !== "bind:checked") return "property";
  // No other element of HTML's announces a `value` or `checked` by itself.
  if (!isInput && tag !== "select" && tag !== "textarea" && (tag.includes("-") || namesEvent)) return "property";
  if (directive === "bind:checked") {
    if (isInput && type === "checkbox") return "checkbox";
  } else if (tag === "select") return multiple ? "multiple" : "select";
  else if (tag === "textarea") return "text";
  else if (isInput && type === "radio") return "radio";
  else if (isInput && (type === "number" || type === "range")) return "number";
  else if (isInput && type !== "checkbox" && type !== "file") return "text";
  throw problem("bad-binding", directive, isInput ? `<input type="${type}">` : `<${tag}>`);
}

function optionText(value: unknown): string {
  return typeof value === "boolean" ? `${value}` : text(value);
}

export function show({ kind, choice, tag, property }: Control, value: unknown): Shown {
  if (kind === "property") {
    const given = propertyValue(tag, property, value);
    return typeof given === "string" || typeof given === "boolean" ? given : [toJson(`bind:${property}`, given)];
  }
  if (kind === "checkbox") return Boolean(value);
  if (kind === "radio") return Object.is(value, choice) || (isScalar(value) && `${value}` === `${choice}`);
  if (kind === "multiple") return Array.from((value ?? []) as Iterable<unknown>, optionText);
  return kind === "number" && Number.isNaN(value) ? "" : optionText(value);
}

function isScalar(value: unknown): boolean {
  return value != null && typeof value !== "object";
}

/** A select's options are text. This gives one the type of `sample`, so a signal of numbers or booleans stays one. */
function like(sample: unknown, option: string): unknown {
  if (typeof sample === "number" && `${Number(option)}` === option) return Number(option);
  if (typeof sample === "boolean" && (option === "true" || option === "false")) return option === "true";
  return option;
}

function acceptProperty(sent: unknown): unknown {
  if (typeof sent === "string" || typeof sent === "boolean") return sent;
  try {
    return Array.isArray(sent) && typeof sent[0] === "string" ? fromJson(sent[0]) : REFUSED;
  } catch {
    return REFUSED;
  }
}

/** The value for the signal when the browser sends `sent`, or REFUSED. `sample` gives a value that the signal has held. */
export function accept({ kind, choice, locked }: Control, sent: unknown, sample: () => unknown): unknown {
  if (locked) return REFUSED;
  if (kind === "property") return acceptProperty(sent);
  if (kind === "checkbox") return typeof sent === "boolean" ? sent : REFUSED;
  if (kind === "radio") return sent === true ? choice : REFUSED;
  if (kind === "multiple") {
    if (!Array.isArray(sent) || sent.some((option) => typeof option !== "string")) return REFUSED;
    return sent.map(like.bind(undefined, sample()));
  }
  if (typeof sent !== "string") return REFUSED;
  if (kind === "select") return like(sample(), sent);
  if (kind === "text") return sent;
  if (sent.trim() === "") return null;
  return Number.isFinite(Number(sent)) ? Number(sent) : REFUSED;
}
