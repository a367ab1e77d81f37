export {};

/** More would cover the page. The rest wait for their turn. */
const MOST_SHOWN = 5;
const TICK_MS = 100;

const waiting: (() => void)[] = [];

function make(tag: string, attributes: Record<string, string>): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

const tray = make("section", {
  class: "wlx-toasts",
  popover: "manual",
  "aria-label": "Messages",
  "aria-live": "polite",
});

/** An open modal dialog makes all else inert, so the tray goes into it. As a popover, it lies on top in either place. */
function placeTray(): void {
  const home = [...document.querySelectorAll("body, dialog:modal")].at(-1) as Element;
  if (tray.parentNode === home && tray.matches(":popover-open")) return;
  home.append(tray);
  tray.showPopover();
}

function show(text: string, tone: string, duration: number): void {
  const toast = make("div", { class: "wlx-toast", "data-tone": tone, ...(tone === "error" && { role: "alert" }) });
  const cross = make("button", { class: "wlx-close", type: "button", "aria-label": "Close" });
  toast.append(Object.assign(make("span", {}), { textContent: text }), cross);
  tray.append(toast);

  const close = (): void => {
    clearInterval(clock);
    toast.remove();
    waiting.shift()?.();
  };
  cross.addEventListener("click", close);

  // Time passes only while the user can see the toast, and is not pointing at it.
  let left = duration;
  const clock = setInterval(() => {
    placeTray();
    if (document.visibilityState === "visible" && !tray.matches(":hover, :focus-within")) left -= TICK_MS;
    if (left <= 0) close();
  }, TICK_MS);
}

core.wlxToast = async ([text, tone, duration]) => {
  placeTray();
  // Screen readers announce only what is added to a live region that they already know.
  await new Promise((resolve) => setTimeout(resolve, TICK_MS));
  if (tray.childElementCount < MOST_SHOWN) show(text, tone, duration);
  else waiting.push(() => show(text, tone, duration));
};
