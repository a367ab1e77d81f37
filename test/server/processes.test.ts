import { join as joinPath } from "node:path";
import { describe, expect, test } from "vitest";
import { expose, pageEndpoint } from "wlx";
import { serve, startServer, wlx } from "../cli/support.ts";
import { projectWith, write } from "../language/support.ts";
import { serveApp } from "../support/server.ts";
import { codesOf, join, request, settingsOf } from "./support.ts";

const place = (path) => `{Asset(new URL(${path}, import.meta.url))}`;

const APP = {
  "pages/index.wlx": `import { Asset, ImportComponent } from "wlx"; import { InputText } from "wlx/components";
    import { Badge } from "badges"; import { Top } from "../top.ts";
    const theme = "dark";
    const Late = await ImportComponent("../Late.wlx");
    <p>It's <InputText/><Top/><Late/><Badge/>${place('"../dial.ts"')}${place(`\`../themes/\${theme}.css\``)}</p>`,
  "top.ts": 'import { Asset } from "wlx"; export const Top = Asset(new URL("./top.css", import.meta.url));',
  "top.css": "p { background: url(./dot.png) }",
  "dot.png": "a picture",
  "Late.wlx": `import { Asset } from "wlx";\n<>${place('"./late.css"')}</>`,
  "late.css": "p { order: 1 }",
  "dial.ts": 'await import("./lazy.ts");',
  "lazy.ts": "document.title = 'lazy'; export {}",
  "themes/dark.css": "p { order: 2 }",
  "extensions/own/package.json": JSON.stringify({ name: "own", "wljs-meta": { styles: "own.css", minjs: "own.js" } }),
  "extensions/own/own.css": "p { order: 3 }",
  "extensions/own/own.js": "window.own = 1",
  "server.mjs": `import { createApp, ImportComponent } from "wlx";
    const app = createApp({ routes: { "/": await ImportComponent("./pages/index.wlx") } });
    console.log((await app.listen({ port: 0 })).url);`,
};

const LIBRARY = {
  "node_modules/badges/package.json": JSON.stringify({ main: "index.wlx", peerDependencies: { wlx: "*" } }),
  "node_modules/badges/index.wlx": `import { Asset } from "wlx"; export const Badge = () => <i>${place('"./badge.css"')}</i>;`,
  "node_modules/badges/badge.css": "i { order: 4 }",
};

describe("a process serves the assets that only its twin has rendered", () => {
  const ways = {
    "wlx serve": async (cwd) => () => serve(cwd),
    createApp: async (cwd) => () => startServer(cwd, ["server.mjs"]),
    async "a build"(cwd) {
      expect(await wlx(cwd, ["build"])).toMatchObject({ status: 0 });
      return () => startServer(cwd, [joinPath("dist", "server.js")]);
    },
  };

  test.each(Object.keys(ways))("under %s", async (way) => {
    const cwd = projectWith(APP);
    write(cwd, LIBRARY);
    const start = await ways[way](cwd);
    const [renders, twin] = await Promise.all([start(), start()]);
    const paths = (await renders.get()).text.match(/_wlx\/assets\/[^"]+/g);
    const texts = await Promise.all(paths.map(async (path) => (await renders.get(path)).text));
    const inner = texts.join().match(/(chunk|file)-[A-Z\d]{8}\.\w+/g);
    const all = [...paths, ...inner.map((name) => `_wlx/assets/${name}`)];
    for (const part of [
      "main-",
      "field-",
      "top-",
      "late-",
      "badge-",
      "dial-",
      "dark-",
      "own-",
      "own.js",
      "chunk-",
      "file-",
    ])
      expect(all.join()).toContain(`/${part}`);
    for (const path of all) expect(await twin.get(path), path).toEqual({ ...(await renders.get(path)), status: 200 });
    expect([(await twin.get("_wlx/assets/chunk-00000000.js")).status, twin.stderr]).toEqual([404, ""]);
  });
});

describe("a request for another process's page", () => {
  const routes = { "/": () => [expose("live", () => {}), pageEndpoint((_, response) => response.end())] };
  async function render({ port }) {
    const { text } = await request(port, "/");
    return { settings: settingsOf(text), endpoint: /\/_wlx\/page\/[\w-]+/.exec(text)[0] };
  }
  const kinds = {
    socket: async (port, page) => expect(await (await join(port, page.settings)).closed).toBe(4404),
    endpoint: async (port, page) => expect((await request(port, page.endpoint)).status).toBe(404),
  };

  test.each(Object.keys(kinds))("is reported once, for a %s", async (kind) => {
    const [other, own] = [await serveApp({ routes }), await serveApp({ routes })];
    for (let i = 0; i < 3; i++) await kinds[kind](other.port, await render(own));
    expect(codesOf(other.errors)).toEqual(["not-sticky"]);
    expect(other.errors[0].message).toContain("sticky routing");
  });

  test("is not mistaken for one whose page has ended, or for a tab that comes back after a restart", async () => {
    const before = await serveApp({ routes, limits: { connectMs: 1 } });
    const page = await render(before);
    await expect.poll(() => before.app.stats().pages).toBe(0);
    for (const ask of Object.values(kinds)) await ask(before.port, page);
    const after = await serveApp({ routes });
    await kinds.socket(after.port, page);
    expect([before.errors, after.errors]).toEqual([[], []]);
  });
});
