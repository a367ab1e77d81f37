import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { toTypeScript } from "#core/compiler";
import { node, projectWith, root } from "./support.js";

const sources = {
  Sound: `import { type Children, signal } from "wlx";
    type Size = "small" | "large";
    export interface Options { Title: string; Size?: Size }
    const text = signal(""), ui = { Row: ({ N = 0 }, children: Children) => <li>{N}{children}</li> };
    const { Title } = $Options;
    // @ts-expect-error: comments are kept
    const wrong: number = Title;
<h1 class="a {Title}" style="color: {Title}; content: '{Title}'" {...{ id: "a" }}>{Title.trim()}<$FirstChild/></h1>
<ui.Row N={await Promise.resolve(1)}> {text.value} <b/>{(n: number) => n}</ui.Row>
<input bind:value={text} on:keydown={({ key }) => key.trim()}><textarea>{await Title}</textarea>
<iframe srcdoc="<p>{Title}"></iframe><script>server.f(<Title/>, "<Title/>")</script>`,
  Local:
    "const sizes = { a: 1 };\ninterface Options { Size: keyof typeof sizes }\n<p>{sizes[$Options.Size]} {$Options.Szie}</p>",
  Untyped: "const n = 1;\n<p title={$Options.Any}>\n  {[n].map((x) => <b>{x.trim()}</b>)}</p>",
};

test("the first stage passes a strict type check, and faults map to their place in the source", async () => {
  const stages = Object.entries(sources).map(([name, source]) => [name, toTypeScript(source, `${name}.wlx`)] as const);
  const folder = projectWith({
    ...Object.fromEntries(stages.map(([name, { code }]) => [`${name}.ts`, code])),
    "tsconfig.json": JSON.stringify({
      extends: join(root, "tsconfig.json"),
      compilerOptions: { typeRoots: [join(root, "node_modules/@types")] },
      include: ["*.ts"],
    }),
  });
  const { stdout } = await node(folder, join(root, "node_modules/typescript/bin/tsc"), "--pretty", "false");
  const faults = [...stdout.matchAll(/^(\w+)\.ts\((\d+),(\d+)\)/gm)].map(([, name, line, column]) => {
    const map = new TraceMap(Object.fromEntries(stages)[name].map);
    const original = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
    return `${original.source}:${original.line}:${original.column + 1}`;
  });
  // A simple hole's expression stands twice in the code.
  expect([...new Set(faults)], stdout).toEqual(["Local.wlx:3:37", "Untyped.wlx:3:25"]);
});
