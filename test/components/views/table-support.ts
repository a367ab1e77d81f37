import { onTestFinished } from "vitest";
import { TableView } from "wlx/components";
import { mount } from "wlx/testing";
import { compilePage } from "../../support/server.ts";
import { renderStatic } from "../layout/support.ts";

const PLAIN = "<TableView {...options}/>";

export const numbered = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}` }));

export const renderTable = (options) => renderStatic(PLAIN, { options });

/** `mountTable(options)`, or with markup that uses `options` ahead of them. */
export async function mountTable(...given) {
  const [markup, options, settings] = typeof given[0] === "string" ? given : [PLAIN, ...given];
  const Table = await compilePage(`const { TableView, options } = $Options;${markup}`);
  const page = await mount(Table, { TableView, options }, settings);
  onTestFinished(() => page.unmount());
  return page;
}

export const cellsIn = (page, selector = "td[data-align]:first-child") =>
  [...page.document.querySelectorAll(selector)].map((cell) => cell.textContent);

export const idle = (page) => page.settle().then(() => page.waitFor(() => !page.document.querySelector("[aria-busy]")));

/** Presses all keys at once, with no wait for the server between them. */
export async function pressOn(page, ...keys) {
  for (const key of keys) {
    const init = { key: key.replace("Shift+", ""), shiftKey: key.startsWith("Shift+"), bubbles: true };
    page.get(".wlx-table-frame").dispatchEvent(new page.window.KeyboardEvent("keydown", init));
  }
  await idle(page);
}
