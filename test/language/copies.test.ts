// A process may hold a second copy of the signals library, or of wlx. Its signals are then live, or an error names both.
import { cpSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { ImportComponent, Signal, signal } from "wlx";
import wlx from "wlx/esbuild";
import { mount } from "wlx/testing";
import { folderWith, node, projectWith, root } from "./support.js";

const LIBRARY = "node_modules/@preact/signals-core";
const ours = realpathSync(join(root, LIBRARY));

function withCopy(folder, place = "") {
  cpSync(ours, join(folder, place, LIBRARY), { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  return folder;
}

/** The app's own copy, reached in every way. `same` says whether each way led to the copy that wlx uses. */
const WAYS = {
  "required.cjs": 'module.exports = require("@preact/signals-core");',
  "node_modules/lib/package.json": '{ "name": "lib", "type": "module", "exports": "./index.js" }',
  "node_modules/lib/index.js": 'export { batch, signal } from "@preact/signals-core";',
  "ways.js": `import { batch as imported } from "@preact/signals-core"; import { batch as required } from "./required.cjs";
    import { batch as nested } from "lib"; import { batch } from "wlx";
    export const same = [imported, required, nested].map((each) => each === batch).join();`,
  "main.js": 'import { same } from "./ways.js"; console.log(same);',
};
const withWays = (more = {}) => withCopy(withCopy(projectWith({ ...WAYS, ...more })), "node_modules/lib");
const SAME = { status: 0, stdout: "true,true,true\n", stderr: "" };

describe("the name leads to the running copy", () => {
  test("under wlx/register", async () => {
    expect(await node(withWays(), "--import", "wlx/register", "main.js")).toEqual(SAME);
  });

  test("in a bundle of esbuild's", async () => {
    const folder = withWays();
    const options = { bundle: true, platform: "node", format: "esm", logLevel: "silent", plugins: [wlx()] };
    await build({ ...options, absWorkingDir: folder, entryPoints: ["main.js"], outfile: "out.js" });
    expect(await node(folder, "out.js")).toEqual(SAME);
  });

  test("in a user's vitest", async () => {
    const folder = withWays({
      "vitest.config.js": 'import wlx from "wlx/vite"; export default { plugins: [wlx()], test: { globals: true } };',
      "a.test.js": `import { batch as own } from "@preact/signals-core"; import { batch } from "wlx";
        test("is one", () => expect(own).toBe(batch));`,
    });
    expect(await node(folder, join(root, "node_modules/vitest/vitest.mjs"), "run")).toMatchObject({ status: 0 });
  });

  test("so that a page is live, whether it imports or requires", async () => {
    const folder = folderWith({
      "old.cjs": 'exports.required = require("@preact/signals-core").signal(0); exports.wlx = require("wlx");',
      "Page.wlx": `import { signal } from "@preact/signals-core"; import { required, wlx } from "./old.cjs";
        const all = [signal(0), required, wlx.signal(0)];
        <button on:click={() => all.forEach((n) => n.value++)}>{all.map((n) => n.value)}{all}</button>`,
    });
    const page = await mount(await ImportComponent(join(withCopy(folder), "Page.wlx")));
    await page.click("button");
    expect(page.text("button")).toBe("111111");
    await page.unmount();
  });
});

describe("a copy that was loaded first", () => {
  test.each([
    ["a hole", "<p>{n}</p>"],
    ["a hole, as a computed", "<p>{$Options.derived}</p>"],
    ["an attribute", "<p title={n}/>"],
    ["part of an attribute", '<p title="a {n}"/>'],
    ["a spread", "<p {...{ title: n }}/>"],
    ["a class", "<p class={{ a: n }}/>"],
    ["a style", "<p style={{ order: n }}/>"],
    ["a textarea", "<textarea>{n}</textarea>"],
    ["a binding", "<input bind:value={n}>"],
    ["a list", "<For Each={n}>{() => 1}</For>"],
    ["an input's value", "<InputText Value={n}/>"],
    ["an option", "<InputText Label={n}/>"],
    ["a view's data", "<TableView Data={n}/>"],
    ["an argument for the browser", "<p>{front.Show(n)}</p>"],
  ])("is named when its signal is put in %s", async (_, markup) => {
    const folder = withCopy(
      folderWith({
        "Page.wlx": `import { front } from "wlx"; import { For, InputText, TableView } from "wlx/components";
          const { n } = $Options;\n${markup}`,
      }),
    );
    const file = join(folder, LIBRARY, "dist/signals-core.js");
    const other = createRequire(import.meta.url)(file);
    const Page = await ImportComponent(join(folder, "Page.wlx"));
    const error = await mount(Page, { n: other.signal([]), derived: other.computed(() => 1) }).catch((e) => e);
    expect(error.code).toBe("foreign-signal");
    for (const copy of [file, ours]) expect(error.message).toContain(copy);
  });

  test("leaves instanceof as it was for all else", () => {
    class Own extends Signal {}
    const values = [signal(1), new Own(1), { brand: Symbol.for("preact-signals") }, Object.create(null), null, 1];
    expect(values.map((value) => value instanceof Signal)).toEqual([true, true, false, false, false, false]);
    expect([signal(1) instanceof Own, new Own(1) instanceof Own]).toEqual([false, true]);
  });

  test("is named, once, when a page reads its signal's value under plain Node", async () => {
    const folder = withWays({
      "state.js": `import { signal } from "@preact/signals-core"; import * as old from "./required.cjs"; import * as lib from "lib";
        export const state = { imported: signal(1), required: old.signal(2), nested: lib.signal(3), peeked: signal(4) };`,
      "Page.wlx": `import { state } from "./state.js"; const { read } = $Options.Request.query;
        <p>{read ? state[read].value : state.peeked.peek()}</p>`,
      "main.js": `import "./state.js"; import { createApp, ImportComponent } from "wlx";
        const app = createApp({ routes: { "/": await ImportComponent("Page.wlx") }, onError: (e) => console.log(e.message) });
        const { url } = await app.listen({ port: 0 });
        for (const read of ["", "imported", "imported", "required", "nested"]) await fetch(url + "?read=" + read);
        await app.close();`,
    });
    const { stdout, stderr } = await node(folder, "main.js");
    const copies = [
      `${LIBRARY}/dist/signals-core.mjs`,
      `${LIBRARY}/dist/signals-core.js`,
      `node_modules/lib/${LIBRARY}`,
    ];
    const lines = stdout.trim().split("\n");
    expect([lines, stderr]).toEqual([copies.map((copy) => expect.stringContaining(join(folder, copy))), ""]);
    for (const line of lines) expect(line).toContain(ours);
  });

  test("is named if it is a second wlx, which wlx/register passes over", async () => {
    const folder = projectWith({
      "main.js":
        'import * as first from "wlx"; import * as second from "./lib/index.js"; console.log(first.View === second.View);',
      "lib/index.js": 'export * from "wlx";',
    });
    const second = join(folder, "lib/node_modules/wlx");
    mkdirSync(second, { recursive: true });
    for (const name of ["dist", "package.json"]) cpSync(join(root, name), join(second, name), { recursive: true });
    symlinkSync(join(root, "node_modules"), join(second, "node_modules"), "junction");
    const { stdout, stderr } = await node(folder, "main.js");
    expect([stdout, stderr]).toEqual([
      "false\n",
      expect.stringContaining(`loaded, ${realpathSync(root)} and ${second},`),
    ]);
    expect(await node(folder, "--import", "wlx/register", "main.js")).toEqual({
      status: 0,
      stdout: "true\n",
      stderr: "",
    });
  });
});
