// Drives Chromium through Playwright, as the other browser tests do.
import { hasChromium, openTab } from "../browser.ts";
import { KEYS } from "./keys.ts";

const keyName = (value) => Object.keys(KEYS).find((name) => KEYS[name] === value) ?? value;

async function newTab(viewport) {
  const page = await openTab("about:blank", { online: false, viewport });
  const play = {
    keyDown: ({ value }) => page.keyboard.down(keyName(value)),
    keyUp: ({ value }) => page.keyboard.up(keyName(value)),
    pointerMove: ({ x, y }) => page.mouse.move(x, y),
    pointerDown: () => page.mouse.down(),
    pointerUp: () => page.mouse.up(),
  };
  return {
    problems: async () => page.problems,
    goto: (url) => page.goto(url),
    back: () => page.goBack({ waitUntil: "commit" }),
    run: (expression) => page.evaluate(expression),
    async perform([{ actions }]) {
      for (const action of actions) await play[action.type](action);
    },
    upload: (selector, files) => page.setInputFiles(selector, files),
    screenshot: () => page.screenshot(),
    close: () => page.close({ runBeforeUnload: true }),
  };
}

export const chromium = { name: "Chromium", installed: hasChromium, launch: () => ({ newTab, close() {} }) };
