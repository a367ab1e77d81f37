import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { isFolder } from "#core/loader";
import type { Given } from "../command-line.js";
import { UsageError } from "../failure.js";
import { filesBelow, relativePath } from "../files.js";
import { manifestOf, packageFolder } from "../own-package.js";
import { paint } from "../terminal.js";

const TEMPLATE = fileURLToPath(new URL("../template", import.meta.url));
/** In the versions that wlx itself is tested with. */
const TEST_TOOLS = ["happy-dom", "vitest"].map((name) => [name, manifestOf(packageFolder).devDependencies?.[name]]);

/** The new project gets wlx from where the running copy came: a tarball, a repository, or a checkout. */
function ownSource(): string {
  const [installer = ""] = packageFolder.split(`${sep}node_modules${sep}`);
  const isInstalled = installer !== packageFolder && existsSync(join(installer, "package.json"));
  const { dependencies, devDependencies } = isInstalled ? manifestOf(installer) : {};
  const source = dependencies?.wlx ?? devDependencies?.wlx ?? `file:${packageFolder}`;
  return source.startsWith("file:") ? `file:${resolve(installer, source.slice("file:".length))}` : source;
}

function manifestFor(folder: string): string {
  const words =
    basename(folder)
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const name = words.join("-");
  const manifest = {
    // A package named wlx would take imports of wlx for its own.
    name: name === "" || name === "wlx" ? "wlx-app" : name,
    private: true,
    type: "module",
    scripts: { dev: "wlx dev", start: "wlx serve", check: "wlx check", test: "vitest run", build: "wlx build" },
    dependencies: { wlx: ownSource() },
    devDependencies: Object.fromEntries(TEST_TOOLS),
  };
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}

/** Files that npm or our own tools would act on are kept under names that they pass over. */
function nameInProject(file: string): string {
  return relativePath(TEMPLATE, file)
    .replace(/\.txt$/, "")
    .replace(/^_/, ".");
}

/** Answers whether the file was written. */
function writeIfAbsent(file: string, content: string | Buffer): boolean {
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(file, content, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

export async function init({ operands: [target = "."] }: Given): Promise<undefined> {
  const folder = resolve(target);
  if (existsSync(folder) && !isFolder(folder)) throw new UsageError(`${target} is a file. Name a folder.`);
  const files = new Map<string, string | Buffer>([["package.json", manifestFor(folder)]]);
  for (const file of filesBelow(TEMPLATE)) files.set(nameInProject(file), readFileSync(file));
  const kept: string[] = [];
  for (const [name, content] of files) {
    const written = writeIfAbsent(join(folder, name), content);
    if (!written) kept.push(name);
    console.log(written ? `${paint("green", "made")} ${name}` : `${paint("yellow", "kept")} ${name}, which exists`);
  }
  const tools = TEST_TOOLS.map((tool) => `"${tool.join("@")}"`).join(" ");
  const steps = [
    ...(folder === process.cwd() ? [] : [`cd ${/^[\w./-]+$/.test(target) ? target : JSON.stringify(target)}`]),
    kept.includes("package.json") ? `npm install --save-dev ${tools}` : "npm install",
    "npx wlx dev",
  ];
  console.log(`\nNext:\n${steps.map((step) => `  ${step}`).join("\n")}`);
}
