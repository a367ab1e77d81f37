import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { shortPath } from "#core/errors";
import { isFolder } from "#core/loader";
import { codeOf, type Plan, planApp } from "../app/plan.js";
import { addExtensions } from "../build/extensions.js";
import { Graph } from "../build/graph.js";
import { Output } from "../build/output.js";
import { copyPackages } from "../build/packages.js";
import { addUntracedAssets } from "../build/untraced.js";
import type { Given } from "../command-line.js";
import { UsageError } from "../failure.js";
import { existing } from "../files.js";
import { manifestOf } from "../own-package.js";
import { count, printWarning } from "../terminal.js";

const MANIFEST = { name: "built-wlx-app", private: true, type: "module", scripts: { start: "node server.js" } };

function expectOwnFolder(out: string): void {
  if (!existsSync(out) || (isFolder(out) && readdirSync(out).every((name) => name.startsWith(".")))) return;
  if (existsSync(join(out, "package.json")) && manifestOf(out).name === MANIFEST.name) return;
  throw new UsageError(`${shortPath(out) || out} holds files that wlx build did not make. Choose another with --out.`);
}

async function gather(plan: Plan, out: string, included: string[]): Promise<Graph> {
  const graph = new Graph(plan.root, out);
  for (const file of codeOf(plan)) await graph.addRunning(join(plan.root, file), undefined, file === plan.config);
  if (plan.public) graph.addData(join(plan.root, plan.public));
  for (const path of included) await graph.addByName(path);
  return graph;
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch {
    // They are on different file systems.
    cpSync(from, to, { recursive: true });
  }
}

/**
 * A build that fails leaves the last one whole, and none touches what else is in `out`, such as the app's store. It is
 * made far from the app, where Node cannot find in the app's node_modules what the build has left out.
 */
function replace(out: string, fill: (stage: string) => void): void {
  const stage = realpathSync(mkdtempSync(join(tmpdir(), "wlx-build-")));
  const near = join(out, `.${basename(stage)}`);
  try {
    fill(stage);
    mkdirSync(out, { recursive: true });
    move(stage, near);
    for (const name of readdirSync(near)) {
      rmSync(join(out, name), { recursive: true, force: true });
      renameSync(join(near, name), join(out, name));
    }
  } finally {
    for (const folder of [stage, near]) rmSync(folder, { recursive: true, force: true });
  }
}

export async function build({ operands: [target = "."], flags }: Given): Promise<undefined> {
  const plan = planApp(target);
  const out = resolve(flags.out?.at(-1) ?? join(plan.root, "dist"));
  expectOwnFolder(out);
  const included = (flags.include ?? []).map(existing);
  const graph = await gather(plan, out, included);
  const extensions = await addExtensions(graph, plan.root);
  addUntracedAssets(graph, included);
  for (const warning of graph.warnings) printWarning(warning);
  replace(out, (stage) => {
    const output = new Output(graph, { ...plan, extensions }, stage);
    output.write();
    copyPackages(graph.packages, stage);
    writeFileSync(join(stage, "package.json"), `${JSON.stringify(MANIFEST, undefined, 2)}\n`);
    output.verify();
  });
  const { modules, assets, files } = graph;
  const made = `${count(modules.size, "module")}, ${count(assets.size, "asset")} and ${count(files.size, "other file")}`;
  console.log(`Built ${made}. Run it with: node ${shortPath(join(out, "server.js"))}`);
}
