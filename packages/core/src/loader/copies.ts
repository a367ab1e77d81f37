// A process needs one wlx and one signals library. Wherever we resolve those names, they lead to our copies: in the
// hooks, the plugins, a build, and here for `require`. Under plain Node others can be loaded before we are, and this
// file finds them.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as signals from "@preact/signals-core";
import { problem } from "../errors/catalogue.js";
import { report } from "../scope/report.js";
import { refuseForeignSignals, watchForReads } from "./foreign-signals.js";
import { isFile, isInside, isSingleton, ownFolder, SIGNALS } from "./paths.js";

/** The folders of the copies of wlx in this thread. */
const RUNNING = Symbol.for("wlx.copies");

const require = createRequire(import.meta.url);
let started = false;

/** Node 20 has no hooks for `require`. Ours would give it a second copy, too: the library's CommonJS build. */
function redirectRequire(): void {
  const loader = Module as unknown as {
    _resolveFilename(request: string, parent?: Module, ...rest: unknown[]): string;
  };
  const original = loader._resolveFilename;
  const here = fileURLToPath(import.meta.url);
  loader._resolveFilename = function (request, parent, ...rest) {
    if (!isSingleton(request) || parent?.filename === here) return original.call(this, request, parent, ...rest);
    const filename = require.resolve(request);
    if (request === SIGNALS)
      require.cache[filename] ??= Object.assign(new Module(filename), { filename, exports: signals, loaded: true });
    return filename;
  };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The node_modules folder of `folder`, and those of the packages in it, at any depth. */
function collect(folder: string, found: Set<string>): void {
  if (!existsSync(join(folder, "node_modules"))) return;
  const modules = realpathSync(join(folder, "node_modules"));
  if (found.has(modules)) return;
  found.add(modules);
  for (const name of namesIn(modules)) {
    // pnpm keeps every version of a package in one folder, under its name.
    const inner = name === ".pnpm" ? SIGNALS.replace("/", "+") : name.startsWith("@") ? "" : undefined;
    if (inner === undefined) collect(join(modules, name), found);
    else
      for (const each of namesIn(join(modules, name)))
        if (each.startsWith(inner)) collect(join(modules, name, each), found);
  }
}

/** The ES modules of the signals library that code in `folders` could have imported, itself or through a package. */
function installedSignals(folders: string[]): Set<string> {
  const found = new Set<string>();
  for (const start of folders)
    for (let folder = start, last = ""; folder !== last; last = folder, folder = dirname(folder))
      collect(folder, found);
  const files = [...found].map((modules) => join(modules, SIGNALS, "dist/signals-core.mjs"));
  return new Set(files.filter(isFile).map((file) => realpathSync(file)));
}

/** Node lists the CommonJS modules that it has loaded, but no ES modules: of those, each installed copy is watched. */
function watchOtherSignals(): void {
  for (const [file, loaded] of Object.entries(require.cache))
    if (/signals-core\.js$/.test(file) && loaded?.exports.Signal) watchForReads(loaded.exports);
  const [, script = ""] = process.argv;
  const entry = existsSync(script) ? realpathSync(script) : undefined;
  // The command loads all of the app through the hooks.
  if (entry && isInside(entry, ownFolder)) return;
  for (const file of installedSignals([process.cwd(), ...(entry ? [dirname(entry)] : [])]))
    import(pathToFileURL(file).href).then(watchForReads, () => {});
}

/** Runs as wlx is loaded. Later calls do nothing. */
export function keepOneCopy(): void {
  if (started) return;
  started = true;
  const shared = globalThis as { [RUNNING]?: Set<string> };
  const running = shared[RUNNING] ?? new Set();
  const [first] = running;
  if (!first) redirectRequire();
  // Not thrown: two apps that share nothing can each have their own.
  else if (!running.has(ownFolder)) report(problem("two-copies", dirname(first), dirname(ownFolder)));
  shared[RUNNING] = running.add(ownFolder);
  refuseForeignSignals();
  watchOtherSignals();
}
