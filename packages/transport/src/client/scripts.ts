// Runs the scripts that updates bring, each once and in order, as a page load would.
import { KEEP } from "../protocol/index.js";
import { doc } from "./dom.js";
import { createOwn, ownScript, parsed } from "./page.js";
import { pair, shownOf } from "./served.js";

const RUNNABLE = /^(|module|(text|application)\/(java|ecma)script)$/i;
const MODULE_RAN = "module-ran";
/** A style sheet that takes longer than this no longer holds back the update that needs it. */
const STYLE_WAIT_MS = 3000;

/** Settles when all scripts so far have run. */
export let scriptsRun: Promise<unknown> = parsed;

export function loaded(element: HTMLElement | SVGElement): Promise<unknown> {
  return new Promise((resolve) => {
    element.addEventListener("load", resolve);
    element.addEventListener("error", resolve);
  });
}

/** An inline module fires no event when it has run, so one that does is queued behind it. */
function afterModules(): Promise<unknown> {
  const sentinel = createOwn("script");
  sentinel.type = "module";
  sentinel.async = false;
  sentinel.textContent = `dispatchEvent(new Event("wlx:${MODULE_RAN}"))`;
  const ran = new Promise((resolve) => addEventListener(`wlx:${MODULE_RAN}`, resolve, { once: true }));
  doc.head.append(sentinel);
  return ran.then(() => sentinel.remove());
}

/** A script that came through `innerHTML` never runs; a copy of it does. */
function run(served: HTMLScriptElement): Promise<unknown> | undefined {
  const inert = shownOf(served);
  if (!inert.isConnected) return undefined;
  const script = doc.createElementNS(inert.namespaceURI, "script") as HTMLScriptElement;
  for (const attribute of inert.attributes) script.setAttributeNode(attribute.cloneNode() as Attr);
  script.nonce = inert.nonce;
  script.append(...inert.childNodes);
  const waits = !inert.hasAttribute("async");
  if (waits) script.async = false;
  const done = script.src ? loaded(script) : undefined;
  pair(served, script);
  inert.replaceWith(script);
  return waits ? (done ?? (script.type === "module" ? afterModules() : undefined)) : undefined;
}

/** `added` holds served elements. */
export function runScriptsIn(added: Element[]): void {
  for (const script of added as HTMLScriptElement[]) {
    if (script.localName === "script" && RUNNABLE.test(script.getAttribute("type")?.trim() ?? "") && !script.noModule)
      scriptsRun = scriptsRun.then(() => run(script));
  }
}

/** Loads a component's module or style sheet. For a style sheet, gives a promise that the next patch should wait for. */
export function loadAsset(url: string): Promise<unknown> | undefined {
  const isStyle = url.endsWith(".css");
  const element = isStyle
    ? Object.assign(createOwn("link"), { rel: "stylesheet", href: url })
    : Object.assign(createOwn("script"), { type: "module", async: false, src: url });
  const done = loaded(element);
  // After wlx's other tags, and before the page's own style sheets, which should win.
  let lastOwn: Element = ownScript;
  while (lastOwn.nextElementSibling?.hasAttribute(KEEP)) lastOwn = lastOwn.nextElementSibling;
  lastOwn.after(element);
  if (isStyle) return Promise.race([done, new Promise((resolve) => setTimeout(resolve, STYLE_WAIT_MS))]);
  scriptsRun = scriptsRun.then(() => done);
  return undefined;
}
