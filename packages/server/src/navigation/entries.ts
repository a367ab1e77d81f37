// In the browser: what each entry of the history remembers. The browser's own memory of scroll positions would be applied
// before the entry's page is back on the screen.

export interface Entry {
  readonly key: string;
  /** Entries that differ only in their fragment, or in steps of `queryParam`, show the same rendering of a page. */
  readonly visit: string;
}

const STORAGE_KEY = "wlx:scroll";
/** Browsers keep about as many entries. */
const MOST_KEPT = 100;

function stored(): [string, ScrollToOptions][] {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]");
  } catch {
    return [];
  }
}

const positions = new Map(stored());

export function newEntry(visit?: string): Entry {
  const key = Math.random().toString(36).slice(2);
  return { key, visit: visit ?? key };
}

export function entryOf(): Entry | undefined {
  return history.state?.wlx;
}

/** Makes `entry` the present one. What else a page's script keeps in an entry stays. */
export function stamp(entry: Entry, url?: URL, push = false): Entry {
  if (push) history.pushState({ wlx: entry }, "", url);
  else history.replaceState({ ...history.state, wlx: entry }, "", url);
  return entry;
}

export function positionOf({ key }: Entry): ScrollToOptions | undefined {
  const position = positions.get(key);
  return position && { ...position, behavior: "instant" };
}

/** With `forLater`, the positions outlive this document. */
export function savePosition({ key }: Entry, forLater = false): void {
  positions.delete(key);
  positions.set(key, { left: scrollX, top: scrollY });
  if (positions.size > MOST_KEPT) positions.delete(positions.keys().next().value as string);
  try {
    if (forLater) sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...positions]));
  } catch {
    // Storage is turned off.
  }
}

history.scrollRestoration = "manual";
const first = entryOf();
const position = first && positionOf(first);
if (position) scrollTo(position);
