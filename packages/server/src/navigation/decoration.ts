// In the browser: what a load would do for a new page, apart from showing it: title, focus, scroll and current links.
import { doc } from "#transport/dom";
import { TITLE } from "./terms.js";

const ownTitle = doc.querySelector(`[${TITLE}]`);
const marked = new Set<Element>();

/** A screen reader reads the title of a page that loads, and is told this way of one that does not. */
const announcer = doc.createElement("div");
announcer.setAttribute("aria-live", "assertive");
announcer.style.cssText = "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

/** A document's title is its first `<title>`, but a page's comes after its layout's. So the first repeats the last. */
function showTitle(): void {
  const titles = [...doc.getElementsByTagName("title")];
  const last = titles.findLast((title) => title !== ownTitle && !title.closest("svg"));
  const text = last?.textContent ?? "wlx";
  if (ownTitle && ownTitle.textContent !== text) ownTitle.textContent = text;
}

function isCurrent({ origin, pathname, search, hash }: HTMLAnchorElement): boolean {
  const trimmed = (path: string): string => path.replace(/\/$/, "");
  const isSamePath = origin === location.origin && trimmed(pathname) === trimmed(location.pathname);
  return isSamePath && !hash && (!search || search === location.search);
}

export function unmarkLinks(all = true): void {
  for (const link of marked) {
    if (!all && link.isConnected && isCurrent(link as HTMLAnchorElement)) continue;
    link.removeAttribute("aria-current");
    marked.delete(link);
  }
}

/** A link that has `aria-current` from the server is left alone. */
function markLinks(selector: string): void {
  unmarkLinks(false);
  for (const link of doc.querySelectorAll<HTMLAnchorElement>(`${selector}[href]:not([aria-current], [href^="#"])`)) {
    if (!isCurrent(link)) continue;
    link.setAttribute("aria-current", "page");
    marked.add(link);
  }
}

/** Has the next Tab start from the top. */
export function resetFocus(): void {
  const { body } = doc;
  const had = body.hasAttribute("tabindex");
  if (!had) body.tabIndex = -1;
  body.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  if (!had) body.removeAttribute("tabindex");
}

/** `position` is where the user had scrolled to, if they have been at this entry before. */
export function arriveAt(position: ScrollToOptions | undefined): void {
  showTitle();
  markLinks("a");
  announcer.textContent = doc.title;
  if (position) scrollTo(position);
  else {
    scrollTo({ left: 0, top: 0, behavior: "instant" });
    // Only a real step to the fragment makes it the `:target`, and moves the focus there.
    if (location.hash) location.replace(location.href);
    else if (doc.activeElement !== doc.body) doc.activeElement?.scrollIntoView({ block: "nearest" });
  }
  doc.dispatchEvent(new CustomEvent("wlx:navigated", { bubbles: true }));
}

export function keepDecorated(): void {
  doc.body.append(announcer);
  markLinks("a");
  doc.addEventListener("wlx:update", () => {
    showTitle();
    // Not all links: a table may have thousands, and change many times a second.
    markLinks("nav a");
  });
}
