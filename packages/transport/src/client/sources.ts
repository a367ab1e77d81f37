// Elements whose source is their identity. A browser does not load such an element again when its <source> changes, and
// a frame that gets a new `src` adds a step to the tab's history.
import { shownOf } from "./served.js";

export const SOURCED = "audio,video,picture,track,iframe,object,embed";

/** What a served element loads; the same for all that load nothing. */
export function sourceOf(element: Element): string {
  if (!element.matches(SOURCED)) return "";
  const names = ["src", "srcset", "srcdoc", "data", "type", "media"];
  return `${[element, ...element.querySelectorAll("source")].map((part) => names.map((name) => part.getAttribute(name)))}`;
}

/** Makes a change at or in a served node. If that changes the source of an element around it, the element loads afresh. */
export function reloading(served: Element, change: () => void): void {
  const holder = served.closest?.(SOURCED);
  const before = holder && sourceOf(holder);
  change();
  if (!holder || sourceOf(holder) === before) return;
  const shown = shownOf(holder) as HTMLMediaElement;
  if (shown.load) shown.load();
  else shown.before(shown);
}
