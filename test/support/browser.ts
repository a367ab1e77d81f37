import { chromium } from "playwright-core";
import { afterAll, onTestFinished, test } from "vitest";
import { findProgram } from "./programs.ts";

const executablePath = findProgram({
  names: ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome"],
  setting: "WLX_CHROMIUM",
  howToGet: "install Chromium (on Debian: apt-get install chromium)",
});

export const hasChromium = Boolean(executablePath);

/** A test that needs Chromium. */
export const browserTest = test.skipIf(!hasChromium);

let launched: ReturnType<typeof chromium.launch> | undefined;

afterAll(async () => (await launched)?.close());

/** A browser profile of its own, closed when the test ends. `options` are those of Playwright's `newContext`. */
export async function newContext(options = {}) {
  launched ??= chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const context = await (await launched).newContext(options);
  onTestFinished(() => context.close());
  return context;
}

export function waitForStatus(tab, status) {
  return tab.waitForSelector(`html[data-wlx-status=${status}]`, { state: "attached" });
}

/** Opens `url` in a new tab, and waits until it is `online` unless told not to. `tab.problems` gathers its errors. */
export async function openTab(url, { context = undefined, online = true, ...options } = {}) {
  const tab = await (context ?? (await newContext(options))).newPage();
  tab.problems = [];
  tab.on("pageerror", (error) => tab.problems.push(error.message));
  tab.on("console", (message) => {
    if (message.type() === "error" && !message.location().url.endsWith("favicon.ico"))
      tab.problems.push(message.text());
  });
  await tab.goto(url);
  if (online) await waitForStatus(tab, "online");
  return tab;
}
