// `on:`: sends an element's DOM events to their handlers on the server.
import { ON, Say } from "../protocol/index.js";
import { type Control, isCheckable, isNumeric, readNative } from "./controls.js";
import { hearFirst, safe } from "./dom.js";
import { send } from "./link.js";
import { pace, sendWaiting } from "./pacing.js";
import { complain } from "./page.js";
import { isRestoring } from "./recovery.js";
import { noteEdit } from "./unbound.js";

const FIELDS = "key code altKey ctrlKey metaKey shiftKey button clientX clientY offsetX offsetY deltaX deltaY".split(
  " ",
);

/** For each element, the marker attributes that have a listener. */
const listening = new WeakMap<Element, Set<string>>();
let inComposition = false;

function formFields({ target, submitter }: SubmitEvent): Record<string, unknown> {
  const form = target as HTMLFormElement;
  const data = new FormData(form, submitter);
  return Object.fromEntries(
    [...new Set(data.keys())].map((name) => {
      const values = data.getAll(name).map((value) => (typeof value === "string" ? value : value.name));
      return [name, values.length > 1 ? values : values[0]];
    }),
  );
}

function describe(event: Event, element: Element): Record<string, unknown> {
  if (event.type === "submit") return formFields(event as SubmitEvent);
  const about: Record<string, unknown> = { type: event.type };
  for (const field of FIELDS) if (field in event) about[field] = event[field as keyof Event];
  if (event instanceof CustomEvent) about.detail = event.detail;
  // A list item's `value` is its number, and a form's is the field of that name.
  const isControl = ("value" in element || "checked" in element) && !safe(element).matches("li,form");
  const control = safe((isControl ? element : event.target) as Control);
  const { value, checked } = control;
  if (value !== undefined)
    about.value = isNumeric(control)
      ? value === ""
        ? null
        : +value
      : isCheckable(control)
        ? value
        : readNative(control);
  // Every <input> has `checked`, but only two types use it.
  if (isCheckable(control) || (checked !== undefined && control.localName !== "input")) about.checked = checked;
  return about;
}

/** Keys that work an input method, the Enter that ends a composition too, are not meant for the page. */
function belongsToInputMethod(event: KeyboardEvent): boolean {
  return event.type.startsWith("key") && (event.isComposing || inComposition);
}

export function watchInputMethod(): void {
  hearFirst("keydown", (event) => {
    inComposition = (event as KeyboardEvent).isComposing || (event as KeyboardEvent).keyCode === 229;
  });
}

function skipSecondSubmit(event: Event): void {
  const button = safe(event.target as Element).closest<Control>("button,input");
  if ((event as MouseEvent).detail > 1 && button?.type === "submit") event.preventDefault();
}

/** Makes the marker attribute `name` of `element` work. It is read anew for each event, since updates change its id. */
export function listen(element: Element, name: string): void {
  const names = listening.get(element) ?? new Set();
  if (names.has(name)) return;
  listening.set(element, names.add(name));
  const [lowerType = "", ...modifiers] = name.slice(ON.length).split(".");
  const marker = (): string[] => safe(element).getAttribute(name)?.split(" ") ?? [];
  let spentId: string | undefined;

  const listener = (event: Event): void => {
    const [id] = marker();
    if (!id || id === spentId || belongsToInputMethod(event as KeyboardEvent)) return;
    // The handler has already run for this change, before the page was lost.
    if (isRestoring && event.type === "change") return;
    (element as Control).wlxHear?.(event);
    if (modifiers.includes("once")) spentId = id;
    if (modifiers.includes("prevent") || event.type === "submit") event.preventDefault();
    if (modifiers.includes("stop")) event.stopPropagation();
    const about = describe(event, element);
    const secondClick = event.type === "click" && (event as MouseEvent).detail === 2;
    const isInput = event.type === "input";
    const edit = (isInput || event.type === "change") && noteEdit(event.target as Control);
    pace(listener, name, isInput, () => {
      if (!isInput) sendWaiting();
      try {
        const seq = send([Say.Dom, Number(marker()[0] ?? id), about, secondClick]);
        if (edit) edit.seq = seq;
      } catch (error) {
        complain(error);
      }
    });
  };
  // A submit does not tell that it came from the second half of a double click, so that click is stopped from making one.
  if (lowerType === "submit" && modifiers.includes("exclusive"))
    safe(element).addEventListener("click", skipSecondSubmit);
  safe(element).addEventListener(marker()[1] ?? lowerType, listener);
}
