// Follows links and steps through the history without a load, and keeps the address true. navigator.ts is the other end.
import { doc } from "#transport/dom";
import { leave } from "../page/leave.js";
import { arriveAt, keepDecorated, resetFocus, unmarkLinks } from "./decoration.js";
import { type Entry, entryOf, newEntry, positionOf, savePosition, stamp } from "./entries.js";
import { type Arrival, ASK, HEADER, REDIRECT_HEADER } from "./terms.js";

/** How the address changes. For "history", Back or Forward has changed it already. */
type Way = "push" | "replace" | "history";

interface Trip {
  readonly id: number;
  readonly url: URL;
  readonly way: Way;
  readonly cookie?: string | undefined;
}

const MOST_REDIRECTS = 20;
const { dataset } = doc.documentElement;

/** The trips that the server may yet show. One that was overtaken can have been shown before the server heard of that. */
const trips = new Map<number, Trip>();
let lastId = 0;
/** The trip that the user is waiting for. */
let wanted: Trip | undefined;
let arriving: Trip | undefined;
/** The entry of the history whose page is on the screen, and its path. */
let shown: Entry = entryOf() ?? stamp(newEntry());
let shownPath = location.pathname;

function want(trip: Trip | undefined): void {
  wanted = trip;
  if (trip) dataset.wlxNavigating = trip.way;
  else delete dataset.wlxNavigating;
}

function load({ url, way, cookie }: Trip): void {
  want(undefined);
  if (way === "history" && url.href === location.href) location.reload();
  else leave(url.href, way !== "push", cookie);
}

/** Gives the answer to the trip's request, `true` if it has been shown already, or `false` if it needs a load. */
async function request(trip: Trip): Promise<Response | boolean> {
  for (let failures = 0; failures < 2 && wanted === trip; ) {
    // While the connection is lost this call waits, and is made again if it times out.
    const ticket: string | boolean | null = await server.ask(ASK, trip.id, trip.url.pathname).catch(() => null);
    if (typeof ticket === "boolean") return ticket;
    if (ticket === null && dataset.wlxStatus === "online") failures++;
    if (ticket === null || wanted !== trip) continue;
    const headers = { [HEADER]: ticket, accept: "text/html" };
    const response = await fetch(trip.url, { headers, cache: "no-store", redirect: "manual" }).catch(() => undefined);
    if (response) return response;
    failures++;
  }
  return false;
}

async function go(url: URL, way: Way, cookie?: string, redirects = 0): Promise<void> {
  const trip: Trip = { id: ++lastId, url, way, cookie };
  want(trip);
  trips.set(trip.id, trip);
  const answer = url.origin === location.origin && redirects <= MOST_REDIRECTS && (await request(trip));
  const response = typeof answer === "object" ? answer : undefined;
  if (wanted !== trip || answer === true || response?.headers.get(HEADER) === "sent") return;
  trips.delete(trip.id);
  void response?.body?.cancel();
  const target = response?.headers.get(REDIRECT_HEADER);
  if (!target) return load(trip);
  const next = new URL(target, url);
  next.hash ||= url.hash;
  // As in a browser, a redirect never leads to a script.
  if (!/^https?:$/.test(next.protocol)) load(trip);
  else if (response?.headers.has(HEADER)) load({ ...trip, url: next });
  else await go(next, way, cookie, redirects + 1);
}

function stay(): void {
  if (!wanted) return;
  want(undefined);
  server.ask(ASK, ++lastId).catch(() => {});
}

function isWithinPage(url: URL): boolean {
  return url.href.includes("#") && url.href.split("#")[0] === location.href.split("#")[0];
}

function follow(url: URL, replace: boolean, cookie?: string): void {
  void go(url, replace || url.href === location.href ? "replace" : "push", cookie);
}

core.wlxNavigate = ([href, replace, cookie]) => {
  const url = new URL(href, doc.baseURI);
  if (isWithinPage(url)) leave(url.href, replace);
  else follow(url, replace, cookie);
};

addEventListener("click", (event) => {
  const link = event.composedPath().find((node) => /^(a|area)$/.test((node as Element).localName));
  const modified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!(link instanceof Element && link.hasAttribute("href")) || modified || event.defaultPrevented) return;
  const target = link.getAttribute("target") ?? doc.querySelector("base[target]")?.getAttribute("target");
  if ((target && target !== "_self") || link.hasAttribute("download") || (link as HTMLElement).isContentEditable)
    return;
  const url = new URL(link.getAttribute("href") as string, doc.baseURI);
  if (!/^https?:$/.test(url.protocol)) return;
  if (url.origin !== location.origin || link.closest("[wlx\\:reload]") || isWithinPage(url)) {
    savePosition(shown);
    return stay();
  }
  event.preventDefault();
  follow(url, false);
});

// It captures, so that the signals of `queryParam` hear of the step only after this has marked it as leaving.
addEventListener(
  "popstate",
  () => {
    const entry = entryOf();
    if (entry ? entry.visit === shown.visit : location.pathname === shownPath) {
      stay();
      if (entry) savePosition(shown);
      shown = entry ?? stamp(newEntry(shown.visit));
      if (entry) scrollTo(positionOf(entry) ?? { left: scrollX, top: scrollY });
    } else void go(new URL(location.href), "history");
  },
  true,
);

doc.addEventListener("wlx:navigate", (event) => {
  const { id, search } = (event as CustomEvent<Arrival>).detail;
  const trip = trips.get(id) as Trip;
  for (const older of trips.keys()) if (older <= id) trips.delete(older);
  if (search !== null) trip.url.search = search;
  savePosition(shown);
  resetFocus();
  unmarkLinks();
  arriving = trip;
});

// The address changes once the frame is applied, and before the new page's scripts run.
doc.addEventListener("wlx:update", () => {
  const trip = arriving;
  arriving = undefined;
  if (!trip) return;
  const { url, way } = trip;
  const isOvertaken = wanted !== trip;
  shownPath = url.pathname;
  if (isOvertaken && (wanted?.way === "history" || way === "history")) {
    // The address is another entry's by now, and that one's page has to follow.
    shown = newEntry();
    if (!wanted) void go(new URL(location.href), "history");
    return;
  }
  if (!isOvertaken) want(undefined);
  shown = stamp((way === "history" && entryOf()) || newEntry(), url, way === "push");
  arriveAt(positionOf(shown));
});

addEventListener("pagehide", () => savePosition(shown, true));
keepDecorated();
