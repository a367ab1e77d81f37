import { type ClientSettings, IGNORE, KEEP } from "../protocol/index.js";
import { doc } from "./dom.js";

export const ownScript = (document.currentScript ?? document.querySelector("script[data-wlx]")) as HTMLScriptElement;

export const settings: ClientSettings = JSON.parse(ownScript.dataset.wlx as string);

/** Nodes that wlx added to the document. No update removes them. */
export function createOwn<Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLElementTagNameMap[Tag] {
  const element = doc.createElement(tag);
  element.setAttribute(KEEP, "");
  element.nonce = ownScript.nonce;
  return element;
}

/** Whether a served node lies in an element whose content the browser owns. */
export function isIgnored(served: Node): boolean {
  return !!served.parentElement?.closest(`[${CSS.escape(IGNORE)}]`);
}

export function emit(type: string, detail?: unknown): void {
  doc.dispatchEvent(new CustomEvent(`wlx:${type}`, { detail, bubbles: true }));
}

/** Shows an error in the console, and to the page's scripts as the event `wlx:error`. */
export function complain(error: unknown): void {
  console.error(error);
  emit("error", error);
}

export const parsed = new Promise<void>((resolve) => {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => resolve());
  else resolve();
});
