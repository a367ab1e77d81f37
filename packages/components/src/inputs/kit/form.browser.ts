// Keeps a form from being submitted with anything but what it shows. A field that has `data-wlx-hold` can be ahead of
// the server: its text may be a draft, or its file on the way. This script tells the server when the user is done with
// such a field. On a submit it lets the form go if the browser can tell that the server takes all that was typed.
// Otherwise it stops the submit, waits for the uploads, asks the server about each field in doubt, and submits again.

/** The detail of the event `wlx-submit`, by which a field's script has the submit wait. `false` calls it off. */
export type Waits = Promise<boolean>[];

const FIELDS = "[data-wlx-hold]";

/** The fields that were edited since the server last vouched for them. */
const edited = new WeakSet<Element>();
/** The forms whose submit is waiting. */
const held = new WeakSet<HTMLFormElement>();
const asked = new Map<number, { field: Element; resolve: (isTaken: boolean) => void }>();
let lastAsked = 0;

const fieldOf = ({ target }: Event): Element | null | undefined => (target as Element).closest?.(FIELDS);
const controlOf = (field: Element): HTMLInputElement | null => field.querySelector("input,textarea");
const formOf = (field: Element): HTMLFormElement | null => controlOf(field)?.form ?? field.closest("form");

function tellDone(field: Element, question?: number): void {
  field.dispatchEvent(new CustomEvent("wlx-done", { detail: { inForm: formOf(field) !== null, question } }));
}

function ask(field: Element): Promise<boolean> {
  return new Promise((resolve) => {
    if (!field.isConnected) return resolve(false);
    asked.set(++lastAsked, { field, resolve });
    tellDone(field, lastAsked);
  });
}

function answer(question: number, isTaken: boolean): void {
  asked.get(question)?.resolve(isTaken);
  asked.delete(question);
}

core.wlxFieldAnswer = ([question, isTaken]) => answer(question, isTaken);

/** `data-wlx-native` says that the server's checks are the browser's own: for "any" text, or once it is "filled". */
function isSurelyTaken(field: Element): boolean {
  const control = controlOf(field);
  const native = control?.dataset.wlxNative;
  if (!control || !native || !control.validity.valid || (native === "filled" && control.value === "")) return false;
  // With no `min`, a browser counts steps from the first value, and the server from 0.
  return !Number(control.step) || control.min !== "" || Number(control.defaultValue) % Number(control.step) === 0;
}

/** Whether the field lets the submit go, if that is yet to be seen. */
function leaveFrom(field: Element): Promise<boolean> | undefined {
  const waits: Waits = [];
  field.dispatchEvent(new CustomEvent("wlx-submit", { detail: waits }));
  if (waits.length > 0) return Promise.all(waits).then((all) => all.every(Boolean) && ask(field));
  const control = controlOf(field);
  if (control?.validity.badInput) return Promise.resolve(control.reportValidity());
  if (!edited.delete(field)) return undefined;
  if (isSurelyTaken(field)) return void tellDone(field);
  return ask(field).then((isTaken) => {
    if (!isTaken) edited.add(field);
    return isTaken;
  });
}

async function onSubmit(event: SubmitEvent): Promise<void> {
  const form = event.target as HTMLFormElement;
  const button = event.submitter as HTMLButtonElement | null;
  if (button?.formNoValidate) return;
  const fields = [...document.querySelectorAll(FIELDS)].filter((field) => formOf(field) === form);
  const leaves = held.has(form) ? [] : fields.map(leaveFrom);
  if (!held.has(form) && !leaves.some(Boolean)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (held.has(form)) return;

  held.add(form);
  button?.setAttribute("aria-busy", "true");
  const refusing = fields[(await Promise.all(leaves)).indexOf(false)];
  held.delete(form);
  button?.removeAttribute("aria-busy");
  refusing?.dispatchEvent(new Event("wlx-refused"));
  if (refusing) (controlOf(refusing) ?? refusing.querySelector<HTMLElement>("[aria-invalid=true]"))?.focus();
  // A field named "requestSubmit" would hide the form's own.
  else HTMLFormElement.prototype.requestSubmit.call(form, button?.form === form ? button : undefined);
}

function onDone(event: Event): void {
  const field = fieldOf(event);
  // A date field has a change for each digit, and none for Enter.
  const isDate = /date|time/.test((event.target as HTMLInputElement).type);
  const isDone =
    event.type === "focusout" || (isDate ? (event as KeyboardEvent).key === "Enter" : event.type === "change");
  if (field && isDone && edited.has(field)) tellDone(field);
}

addEventListener("submit", onSubmit, true);
addEventListener(
  "input",
  (event) => {
    const field = fieldOf(event);
    if (field && (event.target as HTMLInputElement).type !== "file") edited.add(field);
  },
  true,
);
// After the client script's listeners, which send the edit itself.
for (const type of ["change", "keydown", "focusout"]) document.addEventListener(type, onDone, true);

document.addEventListener("wlx:update", () => {
  for (const [question, { field }] of asked) if (!field.isConnected) answer(question, false);
});

// What was typed, or put back after a reload, before this script ran.
for (const field of document.querySelectorAll(FIELDS)) {
  const control = controlOf(field);
  if (!control || control.type === "file" || control.value === control.defaultValue) continue;
  edited.add(field);
  if (control !== document.activeElement) tellDone(field);
}
