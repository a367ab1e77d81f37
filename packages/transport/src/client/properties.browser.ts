// `prop:`, and `bind:` by a property or on a named event. Only pages that use them load this script.
//
// To the client script such a bound element is one more field, whose value is `element.wlxHeld`. That follows the real
// property only when the element announces an edit, and setting it sets the property, as soon as the element is defined.
// So echoes, resuming and recovery need no rules of their own here.
import { CHOSEN, EDITED, type Json, PROP, PROPERTY, pack, unpack } from "../protocol/index.js";
import { type Control, type Held, isSame, readNative, writeNative } from "./controls.js";
import { doc, hearFirst, isElement, safe } from "./dom.js";

type Properties = Record<string, unknown>;

function toJson(value: unknown): string {
  const bytes = (data: Uint8Array): Json => btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(""));
  return JSON.stringify(pack(value, { bytes }));
}

function fromJson(json: string): unknown {
  const bytes = (text: Json): ArrayBuffer => Uint8Array.from(atob(text as string), (char) => char.charCodeAt(0)).buffer;
  return unpack(JSON.parse(json), { bytes });
}

/** What each element that is not defined yet is to get when it is. */
const early = new WeakMap<Element, Map<string, unknown>>();

function setProperty(element: Element, name: string, value: unknown): void {
  const { localName } = safe(element);
  const tag = safe(element).getAttribute("is") ?? localName;
  if (tag.includes("-") && element instanceof HTMLElement && !customElements.get(tag) && !early.has(element)) {
    early.set(element, new Map());
    void customElements.whenDefined(tag).then(() => setAgain(element));
  }
  early.get(element)?.set(name, value);
  try {
    (element as unknown as Properties)[name] = value;
  } catch (error) {
    // One element's setter must not keep the others from their values.
    reportError(error);
  }
}

/** A property that was set before its element was defined hides the class's accessor, or was overwritten by a field. */
function setAgain(element: Element): void {
  const values = early.get(element) ?? [];
  early.delete(element);
  customElements.upgrade(element);
  for (const [name, value] of values) {
    if (Object.getOwnPropertyDescriptor(element, name)?.writable) Reflect.deleteProperty(element, name);
    setProperty(element, name, value);
  }
}

/** For each `prop:` marker of an element: its text, its property, and what that held before. */
const applied = new WeakMap<Element, Map<string, { text: string; name: string; original: unknown }>>();

function applyProp(element: Element, marker: string): void {
  const props = applied.get(element) ?? new Map();
  applied.set(element, props);
  const text = safe(element).getAttribute(marker);
  const old = props.get(marker);
  if (text === (old?.text ?? null)) return;
  if (text === null) {
    props.delete(marker);
    setProperty(element, old.name, old.original);
    return;
  }
  const [name, value] = fromJson(text) as [string, unknown];
  props.set(marker, { text, name, original: old ? old.original : Reflect.get(safe(element), name) });
  setProperty(element, name, value);
}

/** The bound elements, each with the marker that it was adapted for, and what ends that. */
const adapted = new WeakMap<Element, { marker: string; stop: AbortController; show(): void }>();

function adapt(control: Control): void {
  const marker = safe(control).getAttribute(PROPERTY);
  const old = adapted.get(control);
  if (marker === (old?.marker ?? null)) return;
  let held: Held = control.wlxHeld ?? JSON.parse(safe(control).getAttribute(CHOSEN) ?? '""');
  old?.stop.abort();
  adapted.delete(control);
  delete control.wlxHeld;
  delete control.wlxHear;
  if (marker === null) return;

  // A form control's own value has no name here.
  const [name, ...named] = marker.split(" ");
  const types = named.length > 0 ? named : ["input", "change"];
  const read = (): Held => {
    if (!name) return readNative(control);
    const value = Reflect.get(safe(control), name);
    return typeof value === "string" || typeof value === "boolean" ? value : [toJson(value)];
  };
  const show = (): void => {
    if (!name) writeNative(control, held);
    else if (early.has(control) || !isSame(read(), held))
      setProperty(control, name, Array.isArray(held) ? fromJson(held[0] as string) : held);
  };
  const hear = (): void => {
    const now = read();
    // A radio button is not told when another takes its place.
    if (isSame(now, held) && control.type !== "radio") return;
    held = now;
    safe(control).dispatchEvent(new Event(EDITED));
  };

  const stop = new AbortController();
  adapted.set(control, { marker, stop, show });
  Object.defineProperty(control, "wlxHeld", {
    configurable: true,
    get: () => held,
    set(value: Held) {
      // The same value again must not undo what the user has entered, and the element has yet to announce.
      if (isSame(value, held)) return;
      held = value;
      show();
    },
  });
  // An element with a shadow tree may announce an edit in its own words before the native event has come out of it.
  control.wlxHear = ({ type }) => (named.length === 0 || named.includes(type)) && hear();
  for (const type of types) safe(control).addEventListener(type, hear, { signal: stop.signal });
  show();
}

function take(element: Element, attribute: string): void {
  try {
    if (attribute.startsWith(PROP)) applyProp(element, attribute);
    else if (attribute === PROPERTY) adapt(element as Control);
  } catch (error) {
    reportError(error);
  }
}

/** A custom select drops a value whose option it does not have, so it gets the value again when an option comes. */
function showOnceDefined(part: Element): void {
  const { localName, parentElement } = safe(part);
  const owner = localName.includes("-") && parentElement && safe(parentElement).closest(`[${CSS.escape(PROPERTY)}]`);
  if (!owner || !(part instanceof HTMLElement)) return;
  void customElements
    .whenDefined(localName)
    .then(() => safe(owner).matches(":focus-within") || adapted.get(owner)?.show());
}

/** The server writes `prop:` markers first, so limits and choices are set before the bound value. */
function takeTree(root: Element): void {
  for (const element of [root, ...safe(root).querySelectorAll("*")]) {
    for (const attribute of safe(element).getAttributeNames()) take(element, attribute);
    showOnceDefined(element);
  }
}

function takeChanges(records: MutationRecord[]): void {
  for (const { target, attributeName, addedNodes } of records) {
    if (attributeName) take(target as Element, attributeName);
    for (const node of addedNodes) if (isElement(node)) takeTree(node);
  }
}

const observer = new MutationObserver(takeChanges);
observer.observe(document, { subtree: true, childList: true, attributes: true });
addEventListener("wlx:update", () => takeChanges(observer.takeRecords()), true);
takeTree(doc.documentElement);

// An element that belongs to a form may reset itself without a word. The client script decides what a reset gives.
hearFirst("reset", ({ target }) =>
  setTimeout(() => {
    for (const element of safe(target as Element).querySelectorAll("*")) adapted.get(element)?.show();
  }),
);
