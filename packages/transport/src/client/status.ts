import { doc } from "./dom.js";
import { createOwn, emit } from "./page.js";

export type Status = "connecting" | "online" | "offline";

const STATUS_ATTRIBUTE = "data-wlx-status";

// `:where` has no specificity, so any rule of the page's own wins. The delay hides cuts that heal at once.
const STYLE =
  ":where(#wlx-offline){position:fixed;z-index:2147483647;bottom:1rem;left:50%;translate:-50%;padding:.5rem 1rem;" +
  "border-radius:2rem;background:#27272a;color:#fff;box-shadow:0 0 0 1px #71717a;font:14px system-ui;animation:wlx-in .2s .5s backwards}" +
  "@keyframes wlx-in{from{opacity:0}}";

let notice: HTMLElement | undefined;

export function showStatus(status: Status): void {
  const root = doc.documentElement;
  if (root.getAttribute(STATUS_ATTRIBUTE) === status) return;
  root.setAttribute(STATUS_ATTRIBUTE, status);
  if (status !== "offline") notice?.remove();
  else {
    if (!notice) {
      doc.head.appendChild(createOwn("style")).textContent = STYLE;
      notice = createOwn("div");
      notice.id = "wlx-offline";
      notice.setAttribute("role", "status");
      notice.textContent = "Offline. Reconnecting…";
    }
    (doc.body ?? root).append(notice);
  }
  emit("status", status);
}
