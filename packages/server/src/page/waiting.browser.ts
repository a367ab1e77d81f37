// The notice of a failed handler, and the mark on the old content of a <Suspense>.
export {};

const SHOWN_MS = 8000;
const TICK_MS = 100;
const STALE = "data-wlx-stale";

// `:where` has no specificity and the layer comes first, so any rule of the page's own wins. Its rules for plain buttons do not.
const STYLE = `@layer wlx-waiting {
:where(#wlx-failed) { position: fixed; inset: 1rem 0 auto; display: flex; gap: .5rem; align-items: center; box-sizing: border-box;
  width: fit-content; max-width: calc(100vw - 2rem); margin: 0 auto; padding: .375rem .5rem .375rem 1rem; border: 1px solid transparent;
  border-radius: .5rem; background: #b91c1c; color: #fff; box-shadow: 0 4px 16px #0004; font: 14px/1.4 system-ui, sans-serif }
:where([${STALE}]) { opacity: .6; transition: opacity .15s .2s } }
#wlx-failed button { all: unset; outline: revert; flex: none; width: 1.75rem; font: 18px/1.75rem system-ui, sans-serif;
  text-align: center; cursor: pointer }`;

function make(tag: string, attributes: Record<string, string>, text = ""): HTMLElement {
  const element = Object.assign(document.createElement(tag), { textContent: text });
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

const sheet = make("style", { "wlx:keep": "" }, STYLE);
sheet.nonce = document.querySelector<HTMLElement>("script[data-wlx]")?.nonce ?? "";
document.head.prepend(sheet);

let dismiss: (() => void) | undefined;

/** An open modal dialog makes all else inert, so the notice goes into it. As a popover, it lies on top in either place. */
function keepOnTop(notice: HTMLElement): void {
  const home = [...document.querySelectorAll("dialog:modal")].at(-1) ?? document.body;
  if (notice.parentNode === home) return;
  home.append(notice);
  notice.showPopover();
}

core.wlxFailed = ([text]) => {
  // A new element each time, since screen readers announce an alert when it is added.
  dismiss?.();
  const notice = make("div", { id: "wlx-failed", popover: "manual" });
  const cross = make("button", { type: "button", "aria-label": "Close" }, "×");
  notice.append(make("span", { role: "alert" }, text), cross);
  keepOnTop(notice);

  let left = SHOWN_MS;
  const clock = setInterval(() => {
    keepOnTop(notice);
    if (!document.hidden && !notice.matches(":hover, :focus-within")) left -= TICK_MS;
    if (left <= 0) dismiss?.();
  }, TICK_MS);
  dismiss = () => {
    clearInterval(clock);
    notice.remove();
  };
  cross.addEventListener("click", dismiss);
};

/** The elements of a region. Bare text can have no attribute, so the element around it stands for it. */
function elementsOf(region: number): [own: Element[], around: Element[]] {
  const comments = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_COMMENT);
  let node = comments.nextNode();
  while (node && node.nodeValue !== `[${region}`) node = comments.nextNode();
  const nodes: Node[] = [];
  for (node = node?.nextSibling ?? null; node; node = node.nextSibling) {
    if (node.nodeType === Node.COMMENT_NODE && node.nodeValue === `]${region}`) break;
    nodes.push(node);
  }
  const text = nodes.find((each) => each.nodeType === Node.TEXT_NODE && each.nodeValue?.trim());
  return [nodes.filter((each) => each instanceof Element), text?.parentElement ? [text.parentElement] : []];
}

const busyRegions = new Set<number>();
/** The elements that are marked, each with the `aria-busy` that it had before. */
const marked = new Map<Element, string | null>();

function mark(): void {
  const found = [...busyRegions].map(elementsOf);
  const own = new Set(found.flatMap(([elements]) => elements));
  const all = new Set(found.flat(2));
  for (const [element, before] of marked) {
    if (all.has(element)) continue;
    marked.delete(element);
    element.removeAttribute(STALE);
    if (before === null) element.removeAttribute("aria-busy");
  }
  for (const element of all) {
    if (!marked.has(element)) marked.set(element, element.getAttribute("aria-busy"));
    if (!element.hasAttribute("aria-busy")) element.setAttribute("aria-busy", "true");
    element.toggleAttribute(STALE, own.has(element));
  }
}

core.wlxBusy = ([region, busy]) => {
  if (busy) busyRegions.add(region);
  else busyRegions.delete(region);
  mark();
};

// A part of the content may be replaced while the rest is still awaited.
document.addEventListener("wlx:update", () => busyRegions.size > 0 && mark());
