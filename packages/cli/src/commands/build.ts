import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { shortPath } from "#core/errors";
import { isFolder } from "#core/loader";
import { codeOf, type Plan, planApp } from "../app/plan.js";
import { addExtensions } from "../build/extensions.js";
import { Graph } from "../build/graph.js";
import { Output } from "../build/output.js";
import { copyPackages } from "../build/packages.js";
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
  for (const file of codeOf(plan)) await graph.addModule(join(plan.root, file), file === plan.config);
  if (plan.public) graph.addData(join(plan.root, plan.public));
  for (const path of included) await graph.addByName(existing(path));
  return graph;
}

/** A build that fails leaves the last one whole, and none touches what else is in `out`, such as the app's store. */
function replace(out: string, fill: (stage: string) => void): void {
  mkdirSync(out, { recursive: true });
  const stage = mkdtempSync(join(out, ".building-"));
  try {
    fill(stage);
    for (const name of readdirSync(stage)) {
      rmSync(join(out, name), { recursive: true, force: true });
      renameSync(join(stage, name), join(out, name));
    }
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

export async function build({ operands: [target = "."], flags }: Given): Promise<undefined> {
  const plan = planApp(target);
  const out = resolve(flags.out?.at(-1) ?? join(plan.root, "dist"));
  expectOwnFolder(out);
  const graph = await gather(plan, out, flags.include ?? []);
  const extensions = await addExtensions(graph, plan.root);
  for (const warning of graph.warnings) printWarning(warning);
  replace(out, (stage) => {
    new Output(graph, { ...plan, extensions }, stage).write();
    copyPackages(graph.packages, stage);
    writeFileSync(join(stage, "package.json"), `${JSON.stringify(MANIFEST, undefined, 2)}\n`);
  });
  const { modules, assets, files } = graph;
  const made = `${count(modules.size, "module")}, ${count(assets.size, "asset")} and ${count(files.size, "other file")}`;
  console.log(`Built ${made}. Run it with: node ${shortPath(join(out, "server.js"))}`);
}
