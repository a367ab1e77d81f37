// Keeps the user's place when an update could not keep the element that had the focus. All elements here are served ones.
import { BIND } from "../protocol/index.js";
import { type Control, FIELDS, readControl, writeControl } from "./controls.js";
import { doc, safe } from "./dom.js";
import { identity, kind } from "./match.js";
import { morphElement } from "./morph.js";
import { inBoth, shownOf } from "./served.js";

/** A field whose surroundings changed too much to be matched is looked for among the `added` elements. */
export function keepFocus(focused: Element, added: Element[]): void {
  const old = shownOf(focused) as Control;
  if (!focused.matches(FIELDS) || old.isConnected) return;
  const known = old.name || old.id || focused.hasAttribute(BIND);
  const heir = known && added.find((element) => identity(element) === identity(focused));
  if (!heir) return;
  const fresh = shownOf(heir) as Control;
  if (kind(heir) === kind(focused)) {
    inBoth(heir, "replaceWith", [focused]);
    morphElement(focused, heir, []);
  } else if (fresh.defaultValue === old.defaultValue) writeControl(fresh, readControl(old));
  (fresh.isConnected ? fresh : old).focus({ preventScroll: true });
}

/** Browsers honour `autofocus` once in a document's life. An update's takes the focus unless the user is typing. */
export function autofocus(added: Element[]): void {
  const wanted = added.find((element) => element.hasAttribute("autofocus")) as HTMLElement | undefined;
  if (wanted && !safe(doc.activeElement ?? wanted).matches(":read-write")) safe(shownOf(wanted)).focus();
}
