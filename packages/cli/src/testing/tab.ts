// A page in happy-dom, with its scripts run in the order that a browser runs them.
import { isNativeError } from "node:util/types";
import { runInContext } from "node:vm";
import type { Window as HappyWindow, IFetchInterceptor } from "happy-dom";
import { fillGaps, type TabWindow } from "./gaps.js";
import type { Network } from "./network.js";

const CLASSIC = /^(|(text|application)\/(java|ecma)script)$/i;

// Loaded with this module, so that no test's time limit pays for it.
const happyDom = await import("happy-dom").catch((cause: NodeJS.ErrnoException) => {
  if (cause.code !== "ERR_MODULE_NOT_FOUND") throw cause;
  throw new Error("wlx/testing needs happy-dom. Install it: npm install --save-dev happy-dom", { cause });
});

function interceptor(network: Network, origin: string): IFetchInterceptor {
  return {
    async beforeAsyncRequest({ request, window }) {
      if (new URL(request.url).origin !== origin) return new window.Response("A test stays offline.", { status: 502 });
      const sent = request.body ? new Uint8Array(await request.arrayBuffer()) : undefined;
      const given = { origin, ...Object.fromEntries(request.headers) };
      const { status, headers, body } = await network.fetch(request.url, request.method, given, sent);
      return new window.Response(body, { status, headers });
    },
    beforeSyncRequest({ request }) {
      throw new Error(`wlx/testing cannot load ${request.url} synchronously. Load it as a module.`);
    },
  };
}

/** Shadows one of happy-dom's getters until the function that is returned is called. */
function pretend(document: Document, name: keyof Document, value: unknown): () => void {
  Object.defineProperty(document, name, { value, configurable: true });
  return () => Reflect.deleteProperty(document, name);
}

export class Tab {
  readonly window: TabWindow;
  readonly #happy: HappyWindow;
  readonly #network: Network;
  readonly #failed: (error: unknown) => void;

  /** `failed` takes what the page's scripts throw. */
  constructor(url: URL, network: Network, failed: (error: unknown) => void) {
    this.#network = network;
    this.#failed = failed;
    this.#happy = new happyDom.Window({
      url: url.href,
      // happy-dom tells of a module that fails only through the console.
      console: { ...console, error: (...args) => (isNativeError(args[0]) ? failed(args[0]) : console.error(...args)) },
      settings: {
        suppressInsecureJavaScriptEnvironmentWarning: true,
        suppressCodeGenerationFromStringsWarning: true,
        handleDisabledFileLoadingAsSuccess: true,
        fetch: { interceptor: interceptor(network, url.origin), disableSameOriginPolicy: true },
        navigation: { disableMainFrameNavigation: true, disableChildFrameNavigation: true },
      },
    });
    this.window = this.#happy as unknown as TabWindow;
    fillGaps(this.window);
    Object.assign(this.window, { WebSocket: network.webSocketClass(url.origin) });
    this.window.addEventListener("error", ({ error, message }) => failed(error ?? new Error(message)));
    this.window.document.addEventListener("wlx:error", (event) => failed((event as CustomEvent).detail));
  }

  /** happy-dom would run each script as it is parsed, modules too, so the page is parsed with scripts turned off. */
  async load(html: string): Promise<void> {
    const { document, Event } = this.window;
    document.write(html);
    this.#happy.happyDOM.settings.enableJavaScriptEvaluation = true;
    const loaded = pretend(document, "readyState", "loading");
    const scripts = [...document.querySelectorAll("script")];
    const classic = scripts.filter(({ type }) => CLASSIC.test(type.trim()));
    const isDeferred = (script: HTMLScriptElement) => script.src !== "" && script.hasAttribute("defer");
    for (const script of classic.filter((each) => !isDeferred(each))) {
      await this.#runClassic(script);
      // The client script has seen the whole page. Whatever is added from now on is not the parser's.
      if (script.hasAttribute("data-wlx")) document.dispatchEvent(new Event("readystatechange"));
    }
    for (const script of scripts.filter(({ type }) => type === "importmap")) await this.#runByCopy(script);
    for (const script of scripts) {
      if (script.type === "module") await this.#runByCopy(script);
      else if (classic.includes(script) && isDeferred(script)) await this.#runClassic(script);
    }
    loaded();
    document.dispatchEvent(new Event("DOMContentLoaded", { bubbles: true }));
  }

  async close(): Promise<void> {
    this.window.dispatchEvent(new this.window.Event("pagehide"));
    await this.#network.quiet();
    await this.#happy.happyDOM.close();
  }

  /** Runs in the window itself, so that what the script declares is global. */
  async #runClassic(script: HTMLScriptElement): Promise<void> {
    const response = script.src ? await this.window.fetch(script.src) : undefined;
    if (response?.ok === false) return this.#failed(new Error(`Cannot load ${script.src}: ${response.status}.`));
    const code = response ? await response.text() : script.textContent;
    const done = pretend(this.window.document, "currentScript", script);
    try {
      runInContext(code, this.#happy, { filename: script.src || this.window.location.href, displayErrors: false });
    } catch (error) {
      this.#failed(error);
    }
    done();
  }

  async #runByCopy(script: HTMLScriptElement): Promise<void> {
    const copy = this.window.document.createElement("script");
    for (const { name, value } of script.attributes) copy.setAttribute(name, value);
    copy.textContent = script.textContent;
    const ran = new Promise((resolve) => {
      for (const type of ["load", "error"]) copy.addEventListener(type, resolve);
    });
    script.after(copy);
    await (script.src ? ran : this.#network.quiet());
    copy.remove();
  }
}
