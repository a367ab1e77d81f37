// When the server has lost the page, the tab loads it again and puts back what the user had entered.
import { BIND, EDITED } from "../protocol/index.js";
import { type Control, FIELDS, type Held, isCheckable, isSame, readControl, writeControl } from "./controls.js";
import { doc, hearFirst, safe } from "./dom.js";
import { withoutGeneratedIds } from "./match.js";
import { settings } from "./page.js";

interface Saved {
  url: string;
  /** What was typed under one sign-in must not be entered for the next user. */
  signIn?: string | undefined;
  /** Reloads in a row that did not lead to a lasting connection. */
  streak: number;
  fields: [key: string, held: Held][];
  focus?: string | undefined;
  scroll: [number, number];
}

const STORAGE_KEY = "wlx:recovery";
/** A page that never connected, or was lost sooner than this after its load, counts towards the streak. */
const LASTING_MS = 10_000;
/** How long fields are looked for that appear only in answer to other fields. */
const RESTORE_MS = 10_000;
const SECRET = /password|one-time-code|cc-/;

/** Controls that the user has changed. The others show the server's state, which a stale copy must not overwrite. */
const touched = new WeakSet<EventTarget>();
/** Controls that have held a password, even if a "show password" button has changed their type since. */
const secret = new WeakSet<EventTarget>();
let restored: Saved | undefined;
/** True while a restored field tells the page of its value. */
export let isRestoring = false;

/** The bound and named controls, each under a key that the next load gives it too. */
function fields(): Map<string, Control> {
  const found = new Map<string, Control>();
  for (const control of doc.querySelectorAll<Control>(FIELDS)) {
    // Attributes, since a custom element has no properties until it is defined.
    const [name, id, type, bound, value, ariaLabel] = ["name", "id", "type", BIND, "value", "aria-label"].map((each) =>
      safe(control).getAttribute(each),
    );
    if (!(name || bound || settings.development) || /^(file|hidden)$/.test(control.type)) continue;
    const label = withoutGeneratedIds(name || id);
    const caption =
      ariaLabel ??
      control.labels?.[0]?.textContent
        ?.trim()
        .replace(/[\d.,-]/g, "")
        .slice(0, 40);
    let key = `${control.localName} ${type} ${label || caption} ${isCheckable(control) ? value : ""} `;
    while (found.has(key)) key += "+";
    found.set(key, control);
  }
  return found;
}

function save(streak: number): boolean {
  const saved: Saved = {
    url: location.href,
    signIn: settings.signIn,
    streak,
    fields: [...(restored?.fields ?? [])],
    scroll: [scrollX, scrollY],
  };
  for (const [key, control] of fields()) {
    if (control === doc.activeElement) saved.focus = key;
    if (touched.has(control) && !secret.has(control)) saved.fields.push([key, readControl(control)]);
  }
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(saved));
    return true;
  } catch {
    return false;
  }
}

/** Loads the page again, after a random wait that grows while reloading does not help. */
export function reload(wasOnline: boolean): void {
  const streak = restored && (!wasOnline || performance.now() < LASTING_MS) ? restored.streak + 1 : 0;
  // Without storage no streak can be counted, so each reload is slow.
  const longest = settings.development ? 0 : save(streak) ? Math.min(500 * 4 ** streak, 120_000) : 30_000;
  setTimeout(
    () => {
      save(streak);
      location.reload();
    },
    longest * (0.5 + Math.random() / 2),
  );
}

/** Puts saved values into the controls that are there now, as if the user had entered them. */
export function restoreFields(): void {
  if (!restored?.fields.length) return;
  const controls = fields();
  restored.fields = restored.fields.filter(([key, held]) => {
    const control = controls.get(key);
    if (
      !control ||
      (control.localName === "select" &&
        ![held].flat().every((value) => [...control.options].some((option) => option.value === value)))
    ) {
      return performance.now() < RESTORE_MS;
    }
    if (touched.has(control) || (control.type === "radio" && !held)) return false;
    touched.add(control);
    if (isSame(readControl(control), held)) return false;
    writeControl(control, held);
    isRestoring = true;
    for (const type of ["input", "change"]) safe(control).dispatchEvent(new Event(type, { bubbles: true }));
    isRestoring = false;
    return false;
  });
}

export function watchFields(): void {
  new MutationObserver((changes) => {
    for (const { oldValue, target } of changes) if (SECRET.test(`${oldValue}`)) secret.add(target);
  }).observe(document, { subtree: true, attributeFilter: ["type"], attributeOldValue: true });
  const touch = (event: Event): void => {
    const control = event.target as Control;
    touched.add(control);
    // The first in the path is the field inside a custom element.
    for (const { type, autocomplete } of [control, event.composedPath()[0] as Control])
      if (SECRET.test(`${type} ${autocomplete}`)) secret.add(control);
  };
  hearFirst("input", touch);
  hearFirst(EDITED, touch);
}

/** Takes up what the last document in this tab saved, if it was this page. */
export function recover(): void {
  try {
    const saved: Saved | null = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "null");
    sessionStorage.removeItem(STORAGE_KEY);
    if (saved?.url === location.href && (!saved.signIn || saved.signIn === settings.signIn)) restored = saved;
  } catch {
    // Storage is turned off.
  }
  if (!restored) return;
  restoreFields();
  fields()
    .get(restored.focus ?? "")
    ?.focus({ preventScroll: true });
  scrollTo(...restored.scroll);
}
