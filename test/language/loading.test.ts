import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { CacheControl, ImportComponent, render, WlxError } from "wlx";
import { compile } from "#core/compiler";
import { loadedFiles } from "#core/loader";
import { folderWith, node, projectWith, root, write } from "./support.js";

const rendered = async (folder, file) => render(await ImportComponent(join(folder, file)));
const register = pathToFileURL(join(root, "dist/src/register.js")).href;

afterEach(() => {
  CacheControl(false);
  vi.restoreAllMocks();
});

describe("ImportComponent", () => {
  test("gives the default export, or all exports if there is none", async () => {
    const folder = folderWith({ "A.wlx": "export default 1; export const b = 2;", "B.wlx": "export const b = 2;" });
    expect(await ImportComponent(join(folder, "A.wlx"))).toBe(1);
    expect({ ...(await ImportComponent(pathToFileURL(join(folder, "B.wlx")))) }).toEqual({ b: 2 });
  });

  test("looks beside the calling file, then in the working directory, with either slash", async () => {
    const folder = projectWith({
      "main.js": `import { ImportComponent, render } from "wlx";
        console.log(await render(await ImportComponent("pages\\\\Page.wlx")));`,
      "pages/Page.wlx": `import { ImportComponent } from "wlx";
        const Near = await ImportComponent("parts/A.wlx"), Far = await ImportComponent("./parts\\\\B.wlx");
        <Near/><Far/>`,
      "pages/parts/A.wlx": "<>near</>",
      "parts/A.wlx": "<>wrong</>",
      "parts/B.wlx": "<>far</>",
    });
    expect(await node(folder, "main.js")).toEqual({ status: 0, stdout: "nearfar\n", stderr: "" });
  });

  test("gives the instance that a static import gives", async () => {
    const folder = folderWith({
      "State.wlx": "export const state = {};",
      "User.wlx": 'export { state } from "./State.wlx";',
    });
    const { state } = await ImportComponent(join(folder, "User.wlx"));
    expect((await ImportComponent(join(folder, "State.wlx"))).state).toBe(state);
  });

  test("takes the built form of a file that is absent", async () => {
    const folder = projectWith({ "A.wlx.js": (await compile("<p>built</p>", "A.wlx")).code });
    expect(await rendered(folder, "A.wlx")).toBe("<p>built</p>");
  });

  test("in a built app, loads only built files, from the build's folder", async () => {
    const loader = pathToFileURL(join(root, "dist/packages/core/src/loader/index.js"));
    const folder = projectWith({
      "main.js": `import { ImportComponent, render } from "wlx";
        import { useBuild } from "${loader}";
        useBuild("out");
        console.log(await render(await ImportComponent("A.wlx")), await ImportComponent("B.wlx").catch((e) => e.code));`,
      "A.wlx": "<p>source</p>",
      "out/A.wlx": "<p>source</p>",
      "out/A.wlx.js": (await compile("<p>built</p>", "A.wlx")).code,
      "out/B.wlx": "<p>source</p>",
    });
    expect(await node(folder, "main.js")).toEqual({ status: 0, stdout: "<p>built</p> missing-file\n", stderr: "" });
  });

  test("names a missing file, and who imported it", async () => {
    const folder = folderWith({ "A.wlx": 'import B from "./B.wlx";\n<B/>' });
    await expect(rendered(folder, "Nope.wlx")).rejects.toThrow(/Cannot find .*Nope\.wlx/);
    await expect(rendered(folder, "A.wlx")).rejects.toThrow(/Cannot find \.\/B\.wlx, imported by .*A\.wlx/);
    await expect(ImportComponent(undefined)).rejects.toMatchObject({ code: "bad-import-path" });
  });

  test("passes on a compile error whole", async () => {
    const folder = folderWith({ "A.wlx": 'import B from "./B.wlx";\n<B/>', "B.wlx": "const Title = 1;\n<Tilte/>" });
    const error = await rendered(folder, "A.wlx").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(WlxError);
    expect(error).toMatchObject({ code: "unknown-component", file: join(folder, "B.wlx"), line: 2, column: 2 });
    expect([error.hint, error.frame]).toEqual(["Did you mean Title?", expect.stringContaining("2 | <Tilte/>")]);
  });

  const importing = (file) =>
    `import { ImportComponent } from "wlx";\nawait 0;\nexport const other = await ImportComponent("${file}");`;
  test.each([
    ["each other", importing("A.wlx")],
    ["a file that imports them", 'export { other } from "./A.wlx";'],
  ])("refuses modules that wait for %s", async (_, second) => {
    const folder = folderWith({ "A.wlx": importing("B.wlx"), "B.wlx": second });
    await expect(ImportComponent(join(folder, "A.wlx"))).rejects.toThrow(
      /wait for each other.*A\.wlx → .*B\.wlx → .*A\.wlx/,
    );
  });

  test("lets a component import the file that it is in", async () => {
    const folder = folderWith({
      "A.wlx": `import { ImportComponent } from "wlx";
        const { N = 2 } = $Options, Self = await ImportComponent("A.wlx");
        <>{N}{N > 0 && <Self N={N - 1}/>}</>`,
    });
    expect(await rendered(folder, "A.wlx")).toBe("210");
  });
});

describe("changed files", () => {
  const page =
    'import Middle from "./Middle.wlx";\nimport { state } from "./State.wlx";\n<><Middle/>{++state.count}</>';
  const files = {
    "Page.wlx": page,
    "Middle.wlx": 'import Leaf from "./Leaf.wlx";\n<Leaf/>',
    "Leaf.wlx": "<>a</>",
    "State.wlx": "export const state = { count: 0 };",
  };

  test("are picked up two imports deep, and unchanged modules keep their state", async () => {
    const folder = folderWith(files);
    const Page = await ImportComponent(join(folder, "Page.wlx"));
    expect(await render(Page)).toBe("a1");
    write(folder, files);
    expect(await ImportComponent(join(folder, "Page.wlx"))).toBe(Page);
    write(folder, { "Leaf.wlx": "<>b</>" });
    expect(await rendered(folder, "Middle.wlx")).toBe("b");
    expect(await rendered(folder, "Page.wlx")).toBe("b2");
  });

  test.each([
    ["a broken component", { "Leaf.wlx": "<>{</>" }, { "Leaf.wlx": "<>b</>" }],
    ["a missing component", { "Leaf.wlx": 'import New from "./New.wlx";\n<New/>' }, { "New.wlx": "<>b</>" }],
    [
      "a broken .ts file",
      { "Leaf.wlx": 'import { b } from "./b.js";\n<>{b}</>', "b.ts": "export const" },
      { "b.ts": 'export const b = "b";' },
    ],
    [
      "a missing .ts file",
      { "Leaf.wlx": 'import { b } from "./b.js";\n<>{b}</>' },
      { "b.ts": 'export const b = "b";' },
    ],
  ])("recover from %s, which is listed as loaded", async (_, broken, mended) => {
    const folder = folderWith({ ...files, ...broken });
    await expect(rendered(folder, "Page.wlx")).rejects.toThrow();
    expect(loadedFiles()).toContain(join(folder, Object.keys(mended)[0]));
    write(folder, mended);
    expect(await rendered(folder, "Page.wlx")).toBe("b1");
  });

  test.each([
    ["Minute", 60_000],
    ["Hour", 3_600_000],
    [250, 250],
  ])("are trusted for the period %s", async (period, milliseconds) => {
    const folder = folderWith(files);
    const now = vi.spyOn(performance, "now").mockReturnValue(0);
    CacheControl(period);
    await rendered(folder, "Leaf.wlx");
    write(folder, { "Leaf.wlx": "<>b</>" });
    now.mockReturnValue(milliseconds - 1);
    expect(await rendered(folder, "Leaf.wlx")).toBe("a");
    now.mockReturnValue(milliseconds);
    CacheControl(true);
    expect(await rendered(folder, "Leaf.wlx")).toBe("a");
    CacheControl(period);
    expect(await rendered(folder, "Leaf.wlx")).toBe("b");
  });

  test.each(["Day", -1, Number.NaN, undefined])("CacheControl refuses %s", (period) => {
    expect(() => CacheControl(period)).toThrow(/CacheControl takes/);
  });

  test("unchanged content is compiled, and warned about, once", async () => {
    const folder = projectWith({
      "main.js": `import { writeFileSync } from "node:fs";
        import { ImportComponent, render } from "wlx";
        for (const text of "ab") {
          writeFileSync("Leaf.wlx", "<>" + text + "</>");
          console.log(await render(await ImportComponent("Page.wlx")));
        }`,
      "Page.wlx": 'import Leaf from "./Leaf.wlx";\n<div><Leaf/>',
    });
    const { stdout, stderr } = await node(folder, "main.js");
    expect(stdout).toBe("<div>a\n<div>b\n");
    expect(stderr.match(/Warning: .*/g)).toEqual(["Warning: Page.wlx:2:1 <div> is never closed. Add </div>."]);
  });
});

describe("wlx/register", () => {
  test("runs TypeScript and .wlx files in a folder with no node_modules", async () => {
    const folder = folderWith({
      "main.ts": `#!/usr/bin/env node
        import { render } from "wlx";
        import Page from "./Page.wlx";
        console.log((await render(Page)) as string);`,
      "Page.wlx":
        'import { a, A } from "./a.js";\nimport { b } from "./b";\nimport { c } from "./c.mjs";\n<p>{a as A}{b}{c}</p>',
      "a.ts": "export type A = number; export const a: A = 1;",
      "b/index.ts": "export const b = <number>2;",
      "c.mts": "enum C { Three = 3 }\nexport const c = C.Three;",
    });
    expect(await node(folder, "--import", register, "main.ts")).toEqual({
      status: 0,
      stdout: "<p>123</p>\n",
      stderr: "",
    });
  });

  test.each([
    ["a hole", "<ul>\n  <li>é {user.name.first}</li>\n</ul>", "3:20"],
    ["an attribute", '<a\n  href="/{user.name.first}">a</a>', "3:21"],
    ["nested markup", "<ul>{[1].map((n: number) =>\n  <li>{user.name.first}</li>)}</ul>", "3:18"],
    ["the body", "const first: string = user.name.first;\n<p/>", "2:33"],
    ["a value that cannot be shown", "<p>\n  {user}</p>", "3:3"],
  ])("a stack trace points at %s", async (_, markup, place) => {
    const folder = folderWith({
      "main.mjs": 'import { render } from "wlx"; import Page from "./Page.wlx"; await render(Page);',
      "Page.wlx": `const user: any = {};\n${markup}`,
    });
    const { stderr } = await node(folder, "--import", register, "main.mjs");
    expect(stderr.match(/at .*Page\.wlx:(\d+:\d+)/)?.[1], stderr).toBe(place);
  });

  test("a compile error ends the program with its place and frame", async () => {
    const { status, stderr } = await node(folderWith({ "Page.wlx": "<p>{1 +}</p>" }), "--import", register, "Page.wlx");
    expect(status).toBe(1);
    expect(stderr).toMatch(/Page\.wlx:1:8 Unexpected token.*\n {2}1 \| <p>/);
  });
});
