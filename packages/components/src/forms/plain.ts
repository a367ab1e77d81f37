// For form.browser.ts: reads, fills and marks the controls of a Form that are plain HTML, and no inputs of ours.
import { dotted } from "./names.js";
import type { Plain } from "./terms.js";

export type Native = HTMLInputElement & Pick<HTMLSelectElement, "options">;

/** Selects the outermost element of an input that has joined the Form. */
export const INPUT = "[data-wlx-name]";

/** The form's controls. A field named "elements" would hide the form's own list. */
export function controlsOf(form: HTMLFormElement): Native[] {
  const all = [...document.querySelectorAll<Native>("input,select,textarea")];
  return all.filter((control) => control.form === form && !/^(submit|button|reset|image)$/.test(control.type));
}

export function nameOf(element: Element): string {
  return element.closest(INPUT)?.getAttribute("data-wlx-name") ?? dotted(element.getAttribute("name") ?? "");
}

/** The plain controls by name. Radio buttons and checkboxes share one. */
export function plainOf(form: HTMLFormElement): Map<string, Native[]> {
  const found = new Map<string, Native[]>();
  for (const control of controlsOf(form)) {
    const name = nameOf(control);
    if (name && control.type !== "file" && !control.closest(INPUT))
      found.set(name, [...(found.get(name) ?? []), control]);
  }
  return found;
}

const isTicked = ({ type }: Native): boolean => type === "checkbox" || type === "radio";

/** The value of the controls of one name. A choice is a number where the form started with one. */
export function read(controls: Native[], start: Plain | undefined): Plain {
  const [first] = controls as [Native];
  const { type } = first;
  const isList = controls.length > 1 || Array.isArray(start) || first.name.endsWith("[]");
  if (type === "checkbox" && !isList) return first.checked;
  const isChoice = isTicked(first) || /^(select|hidden)/.test(type);
  const isNumber = /^(number|range)$/.test(type) || (isChoice && typeof [start].flat()[0] === "number");
  const values = controls
    .flatMap((control) => {
      if (control.localName === "select") return [...control.options].filter(({ selected }) => selected);
      return isTicked(control) && !control.checked ? [] : ([control] as { value: string }[]);
    })
    .flatMap(({ value }): (string | number)[] =>
      !isNumber ? [value] : value === "" ? [] : [Number.isNaN(+value) ? value : +value],
    );
  return type === "select-multiple" || (isList && type !== "radio") ? values : (values[0] ?? null);
}

/** Whether the user has left it as the markup gave it. */
export function isUntouched(control: Native): boolean {
  if (isTicked(control)) return control.checked === control.hasAttribute("checked");
  if (control.localName !== "select")
    return /^(range|color)$/.test(control.type) || control.value === control.defaultValue;
  const options = [...control.options];
  if (!control.multiple && !options.some((option) => option.hasAttribute("selected")))
    return options.slice(1).every(({ selected }) => !selected);
  return options.every((option) => option.selected === option.hasAttribute("selected"));
}

/** Shows `start`, or with none what the markup gave. `index` is the control's place among those of its name. */
export function fill(control: Native, start: Plain | undefined, index: number): void {
  const texts = [start ?? []].flat().map(String);
  const isPicked = (item: Element & { value: string }, mark: string): boolean =>
    start === undefined ? item.hasAttribute(mark) : texts.includes(item.value);
  if (control.type === "checkbox" && typeof start === "boolean") control.checked = start;
  else if (isTicked(control)) control.checked = isPicked(control, "checked");
  else if (control.localName === "select")
    for (const option of control.options) option.selected = isPicked(option, "selected");
  else control.value = start === undefined ? control.defaultValue : (texts[index] ?? "");
}

interface Note {
  readonly element: HTMLElement;
  controls: Native[];
}

const notes = new WeakMap<HTMLFormElement, Map<string, Note>>();
let lastNote = 0;

function describeBy(control: Native, id: string, isWrong: boolean): void {
  const ids = (control.getAttribute("aria-describedby") ?? "").split(" ").filter((each) => each && each !== id);
  const set = (name: string, text: string): void =>
    text ? control.setAttribute(name, text) : control.removeAttribute(name);
  set("aria-describedby", (isWrong ? [id, ...ids] : ids).join(" "));
  set("aria-invalid", isWrong ? "true" : "");
}

/** Shows each message after the controls of its name, and takes the others away. */
export function showMessages(form: HTMLFormElement, messages: Map<string, string>, plain: Map<string, Native[]>): void {
  const shown = notes.get(form) ?? new Map<string, Note>();
  notes.set(form, shown);
  for (const [name, { element, controls }] of shown) {
    if (messages.has(name) && plain.has(name)) continue;
    for (const control of controls) describeBy(control, element.id, false);
    element.remove();
    shown.delete(name);
  }
  for (const [name, controls] of plain) {
    const [message, last] = [messages.get(name), controls.at(-1) as Native];
    if (!message) continue;
    const element = shown.get(name)?.element ?? document.createElement("small");
    if (!element.id)
      Object.assign(element, { id: `wlx-message-${++lastNote}`, className: "wlx-error wlx-plain-error" });
    element.setAttribute("role", "alert");
    if (element.textContent !== message) element.textContent = message;
    // Inside a label, it would become a part of the control's name.
    const label = last.closest("label") ?? (isTicked(last) && last.nextElementSibling?.closest("label"));
    if (!element.isConnected) (label || last).after(element);
    for (const control of controls) describeBy(control, element.id, true);
    shown.set(name, { element, controls });
  }
}
