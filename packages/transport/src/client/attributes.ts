// Changes the attributes of a served element, and of the element that shows it.
import { type Control, isCheckable, writeControl } from "./controls.js";
import { safe } from "./dom.js";
import { ownScript } from "./page.js";
import { serveChildren, shownOf } from "./served.js";
import { followsServer } from "./unbound.js";

/** Sets or removes one element's attribute. `parsed` spares a name that `setAttribute` would refuse. */
export function writeAttribute(element: Element, name: string, value: string | null, parsed?: Attr | null): void {
  if (value === null) element.removeAttribute(name);
  // A Content-Security-Policy blocks the attribute, but not the style object.
  else if (name === "style" && ownScript.nonce) (element as HTMLElement).style.cssText = value;
  else if (parsed) element.setAttributeNodeNS(parsed.cloneNode() as Attr);
  else if (name.startsWith("xlink:")) element.setAttributeNS("http://www.w3.org/1999/xlink", name, value);
  else element.setAttribute(name, value);
}

/** Sets or removes an attribute, and the state that it only seeds. */
export function setAttribute(served: Element, name: string, value: string | null, parsed?: Attr | null): void {
  const tag = served.localName;
  const shown: Element = safe(shownOf(served));
  const control = shown as Control;
  writeAttribute(served, name, value, parsed);
  // The attribute alone can choose an option.
  const chooses = tag === "option" && name === "selected";
  if (chooses && !followsServer(shown.closest("select") ?? shown)) return;

  // Only `close` takes a modal dialog out of the top layer.
  if (name === "open" && value === null && tag === "dialog") (shown as HTMLDialogElement).close();
  else writeAttribute(shown, name, value, parsed);

  if (chooses) (shown as HTMLOptionElement).selected = value !== null;
  else if (tag !== "input" || control.type === "file") return;
  else if (name === "checked" && followsServer(control)) control.checked = value !== null;
  else if (name === "value" && !isCheckable(control)) show(control, value ?? "");
}

function show(control: Control, text: string): void {
  if (followsServer(control, text)) writeControl(control, text);
}

/** Sets the text of a title or textarea. */
export function setContent(served: Element, text: string): void {
  if (served.textContent === text) return;
  shownOf(served).textContent = text;
  serveChildren(served);
  if (served.localName === "textarea") show(shownOf(served) as Control, text);
}
