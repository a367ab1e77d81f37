import { expect, onTestFinished } from "vitest";
import * as components from "wlx/components";
import { startProxy } from "../support/proxy.ts";
import { servePage } from "../support/server.ts";

/** Ways to open pages in one browser. A test fails on any error that either side reports. */
export function pagesIn(open) {
  /** Opens an app that `serveApp` gave. With a `latency` the tab goes through a proxy, whose cuts the browser logs. */
  async function visit(served, { latency = undefined } = {}) {
    const proxy = latency === undefined ? undefined : await startProxy(served.port, { latency });
    const tab = await open(proxy?.url ?? served.url);
    onTestFinished(async () => {
      const problems = (await tab.problems()).filter((text) => !(proxy && /ws:|WebSocket|Failed to load/.test(text)));
      expect([...served.errors, ...problems]).toEqual([]);
    });
    return { ...served, tab, proxy };
  }

  /** Serves `source` in a Page, under a strict policy, and opens it. Each key of `shared` is a variable in it. */
  async function show(source, shared = {}, options = {}) {
    const page = `<Page>${source}</Page>`;
    const used = Object.keys(components).filter((name) => name !== "For" && new RegExp(`\\b${name}\\b`).test(page));
    return visit(await servePage(`import { ${used} } from "wlx/components";${page}`, shared, { csp: true }), options);
  }

  return { visit, show };
}

/** Expects that a signal comes to hold something. */
export const held = (signal) => expect.poll(() => signal.value);

/** Expects that the first element that matches comes to show something. */
export const shown = (tab, selector, property = "textContent") => expect.poll(() => tab.get(selector, property));

/** Counts the pixels of a canvas that are neither clear nor grey, as axes and labels are. */
export function colouredPixels(tab, selector) {
  return tab.evaluate((selector) => {
    const canvas = document.querySelector(selector);
    if (!canvas?.width || !canvas.height) return 0;
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4)
      if (data[at + 3] > 99 && Math.abs(data[at] - data[at + 2]) > 60) count++;
    return count;
  }, selector);
}
