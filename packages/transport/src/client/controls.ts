// Reading and writing form controls.
import { BIND, PROPERTY } from "../protocol/index.js";
import { doc, safe } from "./dom.js";

/** What properties.browser.ts puts on an element that is bound by a property, or on an event of the author's choice. */
export interface Adapted {
  /** The bound value. Until that script has loaded, this is a plain field, whose value it then takes over. */
  wlxHeld?: Held;
  /** Sends an edit that `event` may tell of. */
  wlxHear?(event: Event): void;
}

export type Control = HTMLInputElement & Pick<HTMLSelectElement, "options"> & Adapted;

/** Selects the elements that hold what a user entered. */
export const FIELDS = `input,textarea,select,[${CSS.escape(BIND)}]`;

/** What a control holds, in the form that the server sends and takes. */
export type Held = string | boolean | string[];

export function isCheckable({ type }: Control): boolean {
  return type === "checkbox" || type === "radio";
}

export function isNumeric({ type }: Control): boolean {
  return type === "number" || type === "range";
}

export function readControl(control: Control): Held {
  return safe(control).hasAttribute(PROPERTY) ? (control.wlxHeld as Held) : readNative(control);
}

export function readNative(control: Control): Held {
  if (isCheckable(control)) return control.checked;
  if (control.type !== "select-multiple") return control.value;
  return [...control.options].filter((option) => option.selected).map((option) => option.value);
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export function writeControl(control: Control, held: Held): void {
  if (safe(control).hasAttribute(PROPERTY)) control.wlxHeld = held;
  else writeNative(control, held);
}

export function writeNative(control: Control, held: Held): void {
  const old = readNative(control);
  if (isSame(old, held)) return;
  if (typeof held === "boolean") control.checked = held;
  else if (Array.isArray(held)) for (const option of control.options) option.selected = held.includes(option.value);
  else if (!(isNumeric(control) && old !== "" && held !== "" && Number(old) === Number(held))) {
    const caret = doc.activeElement === control ? control.selectionStart : null;
    control.value = held;
    if (caret == null) return;
    // The caret keeps its distance from the end if the text after it is unchanged, and else from the start.
    const tail = (old as string).slice(caret);
    const at = held.endsWith(tail) ? held.length - tail.length : caret;
    control.setSelectionRange(at, at);
  }
}
