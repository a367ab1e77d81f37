import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import { chromium } from "./chromium.ts";
import { firefox } from "./firefox.ts";
import { Tab } from "./tab.ts";
import { webkit } from "./webkit.ts";

/**
 * Defines tests once for each browser, or for those named in `only`. A browser starts once for all of them, and one
 * that is not installed is skipped. `open(url)` gives a `Tab` that is online, and closes when its test ends.
 * @example inEachBrowser((open) => test("counts", async () => (await open(url)).click("button")), ["WebKit"]);
 */
export function inEachBrowser(define, only = undefined) {
  for (const { name, installed, launch } of [chromium, firefox, webkit]) {
    if (only && !only.includes(name)) continue;
    describe.skipIf(!installed)(name, () => {
      let browser: Awaited<ReturnType<typeof launch>>;
      beforeAll(async () => {
        browser = await launch();
      });
      afterAll(() => browser?.close());

      define(async (url, { online = true, width = 1280, height = 900 } = {}) => {
        const tab = new Tab(await browser.newTab({ width, height }));
        onTestFinished(tab.close);
        await tab.goto(url);
        if (online) await tab.waitForStatus("online");
        return tab;
      }, name);
    });
  }
}
