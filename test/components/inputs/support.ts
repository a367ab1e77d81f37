import { onTestFinished } from "vitest";
import { mount } from "wlx/testing";
import { openTab } from "../../support/browser.ts";
import { compilePage, servePage } from "../../support/server.ts";

/** Serves `source` with the inputs that it names imported. In it, `hear` is a handler that adds to `heard`. */
export async function serveInputs(source, shared = {}, options = {}) {
  const heard = [];
  const names = new Set(source.match(/\b(Input[A-Z]\w+|Toggle|Manipulate|WLJS)\b/g));
  const hear = (value) => void heard.push(value);
  const imports = `import { ${[...names]} } from "wlx/components"; expose("ping", () => true);`;
  return { heard, ...(await servePage(imports + source, { hear, ...shared }, options)) };
}

/** The same, with a tab open on it. */
export async function openInputs(source, shared = {}, options = {}) {
  const served = await serveInputs(source, shared, options);
  return { ...served, tab: await openTab(served.url) };
}

/** The same in happy-dom, with no browser. */
export async function mountInputs(source, shared = {}, settings = {}) {
  const heard = [];
  const names = new Set(source.match(/\b(Input[A-Z]\w+|Toggle|Manipulate|defineInput|Field)\b/g));
  const given = { hear: (value) => void heard.push(value), ...shared };
  const Page = await compilePage(
    `import { ${[...names]} } from "wlx/components"; const { ${Object.keys(given)} } = $Options;${source}`,
  );
  const page = await mount(Page, given, settings);
  onTestFinished(() => page.unmount());
  return { page, heard };
}

/** Gives a control a value as a browser with no checks of its own would. */
export function force(control, value) {
  return control.evaluate((element, value) => {
    for (const name of ["min", "max", "maxlength", "disabled"]) element.removeAttribute(name);
    if (element.type === "range") Object.assign(element, { min: -1e6, max: 1e6, step: "any" });
    if (element.localName === "select") element.add(new Option("", value));
    element[typeof value === "boolean" ? "checked" : "value"] = value;
    element.dispatchEvent(new Event("input", { bubbles: true }));
  }, value);
}

/** Waits until the server has dealt with all that the tab has sent, and the tab shows the result. */
export async function caughtUp(tab) {
  for (let trip = 0; trip < 2; trip++) await tab.evaluate(() => server.kernel.ask("ping"));
}
