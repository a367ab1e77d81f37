// How each kind of form control shows a bound value, and which values it can send.
import { problem } from "../errors/catalogue.js";
import { text } from "../render/text.js";

export type ControlKind = "text" | "number" | "checkbox" | "radio" | "select" | "multiple";

/** What a control holds, as the browser and the server exchange it. */
export type Shown = string | boolean | string[];

/** The facts about a bound element that decide how it reads and shows values. */
export interface Control {
  readonly kind: ControlKind;
  /** A radio button's own value, of any type. */
  readonly choice: unknown;
  /** Disabled or read-only: the server takes no edit. */
  readonly locked: boolean;
}

export const REFUSED = Symbol("refused");

export function kindOf(directive: string, tag: string, type: string, multiple: boolean): ControlKind {
  const isInput = tag === "input";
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

export function show({ kind, choice }: Control, value: unknown): Shown {
  if (kind === "checkbox") return Boolean(value);
  if (kind === "radio") return Object.is(value, choice) || (isScalar(value) && `${value}` === `${choice}`);
  if (kind === "multiple") return Array.from((value ?? []) as Iterable<unknown>, optionText);
  return kind === "number" && Number.isNaN(value) ? "" : optionText(value);
}

function isScalar(value: unknown): boolean {
  return value != null && typeof value !== "object";
}

/** A select's options are text; a signal that holds numbers or booleans keeps its type. */
function like(sample: unknown, option: string): unknown {
  if (typeof sample === "number" && `${Number(option)}` === option) return Number(option);
  if (typeof sample === "boolean" && (option === "true" || option === "false")) return option === "true";
  return option;
}

/** The value for the signal when the browser sends `sent`. `sample` gives an option that the signal has held. */
export function accept({ kind, choice, locked }: Control, sent: unknown, sample: () => unknown): unknown {
  if (locked) return REFUSED;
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
