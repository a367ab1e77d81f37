// Writes the signals of `queryParam` to the address, and tells them of steps through the history. See address.ts.
import { doc } from "#transport/dom";

/** Browsers refuse more than a few history changes a second, so those that are no steps are gathered. */
const WAIT_MS = 100;

const unwritten = new Map<string, string[]>();
let steps = 0;
/** The query as the server knows it, or will. */
let { search } = location;

/** Whether the address is already that of another page, which is on its way. */
const isLeaving = (): boolean => doc.documentElement.dataset.wlxNavigating === "history";

function write(method: "pushState" | "replaceState" = "replaceState"): void {
  if (unwritten.size === 0) return;
  const url = new URL(location.href);
  for (const [name, values] of unwritten) {
    url.searchParams.delete(name);
    for (const value of values) url.searchParams.append(name, value);
  }
  try {
    history[method](history.state, "", url);
    unwritten.clear();
    search = location.search;
  } catch {
    // Too many steps in a row. The address catches up when the browser allows it.
    setTimeout(() => write(), 10 * WAIT_MS);
  }
}

core.SetQuery = ([changes, push, stepsKnown, path]) => {
  if (stepsKnown !== steps || isLeaving() || (path && path !== location.pathname)) return;
  if (push) write();
  else if (unwritten.size === 0) setTimeout(() => write(), WAIT_MS);
  for (const [name, values] of changes) unwritten.set(name, values);
  if (push) write("pushState");
};

doc.addEventListener("wlx:navigate", () => write());

doc.addEventListener("wlx:navigated", () => {
  search = location.search;
});

addEventListener("popstate", () => {
  // A link to a fragment comes here too, and must not undo a write that is on its way.
  if (location.search === search && !isLeaving()) return;
  unwritten.clear();
  search = location.search;
  // The message waits out a lost connection, even if the call has timed out.
  if (!isLeaving()) server.ask("wlxQuery", search, ++steps).catch(() => {});
});
