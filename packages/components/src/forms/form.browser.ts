// Tells each Form which field the user has left and what its plain controls hold, and carries out its orders.
import { controlsOf, fill, INPUT, isUntouched, type Native, nameOf, plainOf, read, showMessages } from "./plain.js";
import { ORDERS, type Orders, type Plain, type Report } from "./terms.js";

const FORMS = `form[${ORDERS}]`;
const FOCUSABLE = ":is(input,select,textarea,button,[tabindex]):not(:disabled,[type=hidden])";

const obeyed = new WeakMap<HTMLFormElement, Orders>();
const lastTold = new WeakMap<HTMLFormElement, string>();
/** The button that last submitted a form. Its value counts in later checks too. */
const submitters = new WeakMap<HTMLFormElement, Native | null>();
/** The names of the plain controls that the server knows of. */
const known = new WeakMap<HTMLFormElement, string>();
/** The plain controls that have their start value, or that the user got to first. */
const started = new WeakSet<Element>();
/** Work that waits for the pointer's release. A message that came sooner would push a button from under it. */
let afterRelease: (() => void)[] | undefined;

const ordersOf = (form: Element): Orders => JSON.parse(form.getAttribute(ORDERS) as string);
const allIn = (root: Element, selector: string): Element[] => [...root.querySelectorAll(selector)];
const send = (form: Element, type: string, detail?: Report): boolean =>
  form.dispatchEvent(new CustomEvent(type, { detail }));

/** The Form around an event's target, or the one that its `form` attribute names. */
function formOf(event: Event): HTMLFormElement | null | undefined {
  const target = event.target as Partial<HTMLInputElement>;
  return (target.hasAttribute?.("form") ? target.form : target)?.closest?.<HTMLFormElement>(FORMS);
}

/** Sends the form's entries with `news`, or without news only if they have changed. */
function tell(form: HTMLFormElement, news?: Partial<Report>): void {
  const { starts, round } = ordersOf(form);
  const startOf = new Map(starts);
  const plain = [...plainOf(form)].flatMap(([name, controls]): [string, Plain][] =>
    controls.every((control) => control.matches(":disabled")) ? [] : [[name, read(controls, startOf.get(name))]],
  );
  const button = submitters.get(form);
  if (button?.name) plain.push([button.name, button.value]);
  const invalid = controlsOf(form)
    .filter(({ willValidate, validity }) => willValidate && !validity.valid)
    .map((control): [string, string] => [nameOf(control), control.validationMessage || "This is not allowed."]);
  const told = JSON.stringify([round, plain, invalid]);
  if (news || told !== lastTold.get(form)) send(form, "wlx-entries", { plain, invalid, ...news });
  lastTold.set(form, told);
}

function focusFirst(form: HTMLFormElement): void {
  const wrong = allIn(form, "[aria-invalid=true]").flatMap((each) => [each, ...allIn(each, FOCUSABLE)]);
  for (const element of [...wrong.filter((each) => each.matches(FOCUSABLE)), ...allIn(form, ".wlx-form-error")]) {
    for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
      fold.open = true;
    (element as HTMLElement).focus();
    if (document.activeElement === element) return;
  }
}

function obey(form: HTMLFormElement): void {
  const [orders, last, plain] = [ordersOf(form), obeyed.get(form), plainOf(form)];
  const starts = new Map(orders.starts);
  const isAfresh = last !== undefined && last.round !== orders.round;
  obeyed.set(form, orders);
  for (const [name, controls] of plain) {
    const isFree = isAfresh || controls.every((control) => started.has(control) || isUntouched(control));
    for (const [index, control] of controls.entries()) {
      if (isAfresh) started.delete(control);
      if (started.has(control) || control.hasAttribute("wlx:bind") || !(isAfresh || starts.has(name))) continue;
      if (isFree) fill(control, starts.get(name), index);
      if (starts.has(name)) started.add(control);
    }
  }
  const button = submitters.get(form);
  showMessages(form, new Map(orders.messages), button?.name ? new Map(plain).set(nameOf(button), [button]) : plain);
  // The server gives start values only for the names that it has heard of.
  const names = JSON.stringify([orders.round, ...plain.keys()]);
  if (orders.showing || (plain.size > 0 && names !== known.get(form))) tell(form);
  known.set(form, names);
  if (orders.refusals > (last?.refusals ?? 0)) focusFirst(form);
}

function on<Kind extends Event>(type: string, act: (form: HTMLFormElement, event: Kind) => void): void {
  const listener = (event: Event): void => {
    const form = formOf(event);
    if (form) act(form, event as Kind);
  };
  document.addEventListener(type, listener, true);
}

on("submit", (form, { submitter }: SubmitEvent) => {
  submitters.set(form, submitter as Native | null);
  tell(form, {});
});
on("wlx-refused", (form) => tell(form, { refused: true }));
on("reset", (form, event) => setTimeout(() => event.defaultPrevented || send(form, "wlx-reset")));

on("input", (form, { target }) => {
  for (const control of plainOf(form).get(nameOf(target as Element)) ?? []) started.add(control);
  if (obeyed.get(form)?.showing) tell(form);
});

on("focusout", (form, { target, relatedTarget }: FocusEvent) => {
  const [from, to] = [target, relatedTarget] as [Element, Element | null];
  const left = nameOf(from);
  // A window that loses the focus, as to a file chooser, keeps its active element.
  const isAway = document.activeElement === from && !document.hasFocus();
  if (!left || isAway || (to && nameOf(to) === left) || (from.localName === "button" && !from.closest(INPUT))) return;
  const leave = (): void => void (obeyed.get(form) && from.isConnected && tell(form, { left }));
  if (afterRelease) afterRelease.push(leave);
  else leave();
});

// The second click of a double click would submit again if the handler was quick.
on("click", (_, event: MouseEvent) => {
  const button = (event.target as Element).closest<HTMLButtonElement>("button,input");
  if (event.detail > 1 && button?.type === "submit") event.preventDefault();
});

function release(): void {
  const waiting = afterRelease ?? [];
  afterRelease = undefined;
  for (const act of waiting) act();
}

function press(): void {
  afterRelease ??= [];
}

document.addEventListener("mousedown", press, true);
for (const type of ["mouseup", "dragend", "keydown"]) document.addEventListener(type, release, true);

// A form is first obeyed when it is mounted: before that, nothing would hear its reports.
core.wlxForm = (_, env) => obey(env.element as HTMLFormElement);

document.addEventListener("wlx:update", () => {
  for (const form of document.querySelectorAll<HTMLFormElement>(FORMS)) if (obeyed.has(form)) obey(form);
});
