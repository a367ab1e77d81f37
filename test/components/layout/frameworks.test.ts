// Pages beside the real Tailwind and Bootstrap.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compile } from "@tailwindcss/node";
import { describe, expect, test } from "vitest";
import { Asset, createApp, ImportComponent, signal } from "wlx";
import { browserTest, openTab } from "../../support/browser.ts";
import { folderWith, serveApp, servePage } from "../../support/server.ts";

const examples = fileURLToPath(new URL("../../../examples/", import.meta.url));
const BOOTSTRAP = readFileSync(createRequire(import.meta.url).resolve("bootstrap/dist/css/bootstrap.css"), "utf8");

/** Tailwind's style sheet for the classes in `source`. */
async function tailwind(source = "", more = "") {
  const { build } = await compile(`@import "tailwindcss";${more}`, { base: examples, onDependency() {} });
  return build(source.split(/[\s"]/));
}

/** Opens `source` in a Page that links `css`. */
async function openWith(css, source, { shared = {}, ...options } = {}) {
  const { url } = await servePage(
    `import { Card, Chart, Grid, InputButton, InputText, Page, Sidebar, Tabs } from "wlx/components";
     <Page Title="Title" Head={<link rel="stylesheet" href="site.css">}>${source}</Page>`,
    shared,
    { public: folderWith({ "site.css": css }), csp: true, ...options },
  );
  return openTab(url, { online: false });
}

/** Expects, for each selector, the computed values of some properties. */
async function expectStyles(tab, expected) {
  const found = await tab.evaluate((expected) => {
    const read = (selector, name) => getComputedStyle(document.querySelector(selector)).getPropertyValue(name);
    const valuesOf = (selector) => Object.keys(expected[selector]).map((name) => [name, read(selector, name)]);
    return Object.fromEntries(Object.keys(expected).map((one) => [one, Object.fromEntries(valuesOf(one))]));
  }, expected);
  expect(found).toEqual(expected);
}

/** Runs in the page. Lists what adding `css` changes in the looks of components and of their inner parts. */
function changesBy(css) {
  const holdsPlain = ".wlx-page, .wlx-flow, .wlx-cells, .wlx-actions, .wlx-tabs, .wlx-manipulate-view, .wlx-view-box";
  const isPart = (element) => {
    const around = element.closest('[class*="wlx-"]');
    return around === element || !around.matches(holdsPlain);
  };
  const parts = [...document.querySelectorAll("main, main :not(option)")].filter(isPart);
  const properties = `color background-color font-size font-weight font-family line-height text-decoration-line display
    margin-top margin-bottom margin-left padding border-width border-radius list-style-type opacity`.split(/\s+/);
  const looks = () => parts.map((part) => properties.map((name) => getComputedStyle(part).getPropertyValue(name)));
  const before = looks();
  const sheet = document.head.appendChild(Object.assign(document.createElement("style"), { textContent: css }));
  for (const animation of document.getAnimations()) animation.cancel();
  const after = looks();
  sheet.remove();
  const changes = parts.flatMap((part, at) =>
    properties.flatMap((name, index) => {
      const [was, is] = [before[at][index], after[at][index]];
      const where = `${part.closest('[class*="wlx-"]').getAttribute("class")} ${part.localName}`;
      const showsNoText = part.matches(
        "[type=checkbox], [type=radio], [type=range], [type=file], input[hidden], [type=hidden]",
      );
      return was === is || (showsNoText && /^(color|font|line)/.test(name))
        ? []
        : `${where}: ${name} was ${was}, and is ${is}`;
    }),
  );
  return [...new Set(changes)];
}

describe.each([false, true])("with cssLayer %s", (cssLayer) => {
  browserTest("utilities, layered rules and theme variables win on plain elements", async () => {
    const source = `<h2 class="text-5xl">Big</h2><p class="mt-10">Low</p><a href="/" class="text-black">Link</a>
      <Card><hr><button class="p-1 rounded-none">Plain</button><blockquote>Quote</blockquote></Card>
      <Grid><div id="cell" class="mt-10 min-w-10">Cell</div></Grid><InputButton Appearance="primary"/>`;
    const own = `@layer base { blockquote { margin-top: 3px; color: red } body { font-size: 21px } :root { --wlx-accent: blue } }`;
    await expectStyles(await openWith(await tailwind(source, own), source, { cssLayer }), {
      h2: { "font-size": "48px" },
      p: { "margin-top": "40px" },
      a: { color: "rgb(0, 0, 0)" },
      button: { padding: "4px", "border-radius": "0px" },
      blockquote: { "margin-top": "3px", color: "rgb(255, 0, 0)" },
      body: { "font-size": "21px" },
      "#cell": { "margin-top": "40px", "min-width": "40px" },
      ".wlx-button": { "background-color": "rgb(0, 0, 255)" },
    });
  });

  browserTest("they win from an Asset too, even one that is placed before the Page", async () => {
    const source = `<h2 class="text-5xl">Big</h2><Card class="p-1"/>`;
    const Styles = Asset(pathToFileURL(join(folderWith({ "site.css": await tailwind(source) }), "site.css")));
    const page = `import { Card, Page } from "wlx/components"; <Styles/><Page>${source}</Page>`;
    const { url } = await servePage(page, { Styles }, { cssLayer });
    await expectStyles(await openTab(url, { online: false }), {
      h2: { "font-size": "48px" },
      ".wlx-card": { padding: cssLayer ? "4px" : "20px", "border-width": "1px" },
    });
  });

  browserTest("Tailwind's reset leaves every component of the gallery whole", async () => {
    const { url } = await serveApp({
      routes: { "/": await ImportComponent(`${examples}pages/gallery.wlx`) },
      cssLayer,
    });
    const [tab, css, changes] = [await openTab("about:blank", { online: false }), await tailwind(), []];
    for (const group of readdirSync(`${examples}gallery/samples`)) {
      await tab.goto(`${url}?group=${group}`);
      await expect
        .poll(() => tab.locator(".wlx-chart:not(:has(canvas)), .wlx-editor:not(:has(.cm-editor))").count())
        .toBe(0);
      changes.push(...(await tab.evaluate(changesBy, css)));
    }
    expect([...new Set(changes)]).toEqual([]);
  });
});

browserTest(
  "cssLayer lets utilities win on components, also on those that come later, and keeps the gaps",
  async () => {
    const later = signal(false);
    const source = `<Card class="p-1 mt-10"><InputButton class="bg-black rounded-none"/><p>Plain</p></Card>
    {later.value && <Tabs Labels={["A"]} class="min-w-10"><p>a</p></Tabs>}`;
    const tab = await openWith(await tailwind(source), source, { cssLayer: true, shared: { later } });
    later.value = true;
    await tab.waitForSelector(".wlx-tabs");
    await expectStyles(tab, {
      ".wlx-card": { padding: "4px", "margin-top": "40px", "border-width": "1px" },
      ".wlx-button": { "background-color": "rgb(0, 0, 0)", "border-radius": "0px", "border-width": "1px" },
      p: { "margin-top": "16px" },
      ".wlx-tabs": { "min-width": "40px", "margin-top": "16px" },
      ".wlx-tab": { "padding-left": "12px" },
    });
  },
);

const MIXED = `<Sidebar><nav><a href="/">Home</a></nav></Sidebar><h2 id="plain">Plain</h2>
  <Card Title="Card"><InputText Label="Name"/><InputButton/></Card><Grid><p id="cell">Cell</p></Grid>`;

const UNDER_BOOTSTRAP = {
  "#plain": { "font-size": "32px", "margin-top": "0px" },
  ".wlx-card .wlx-title": { "font-size": "15px", "font-weight": "600", margin: "0px" },
  ".wlx-button": { "border-radius": "8px", "font-size": "14px" },
  ".wlx-box": { "font-size": "14px" },
  "nav a": { "text-decoration-line": "none" },
};

browserTest("Bootstrap's reset, in no layer, styles plain elements and leaves components alone", async () => {
  await expectStyles(await openWith(BOOTSTRAP, MIXED), { ...UNDER_BOOTSTRAP, "#cell": { margin: "0px" } });
});

browserTest("with cssLayer, it does the same from the layer `reset`", async () => {
  const tab = await openWith(`@layer reset { ${BOOTSTRAP.replace(/^@charset.*/, "")} }`, MIXED, { cssLayer: true });
  await expectStyles(tab, { ...UNDER_BOOTSTRAP, "#plain": { "font-size": "32px" } });
});

test("cssLayer is true or false", () => {
  expect(() => createApp({ routes: {}, cssLayer: "wlx" })).toThrow(/cssLayer.*true or false/);
});
