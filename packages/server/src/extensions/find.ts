// Finds an app's extensions on disk.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { problem } from "#core/errors";
import { installed, isFolder, manifestPath } from "#core/loader";
import { broken } from "./broken.js";
import { type Extension, readExtension } from "./manifest.js";

const EXTENSIONS_FOLDER = "extensions";

/** An installed package, an extension's folder, or a folder of such folders. */
export type ExtensionName = string | URL;

export interface Found {
  /** In the order of loading. */
  readonly extensions: Extension[];
  readonly problems: Error[];
  /** The package.json files that were read, those of broken extensions too. */
  readonly manifests: string[];
}

function foldersIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => !/^[._]|^node_modules$/.test(name));
  return names
    .sort()
    .map((name) => join(folder, name))
    .filter(isFolder);
}

function placeOf(name: ExtensionName, root: string): string | undefined {
  if (name instanceof URL) return fileURLToPath(name);
  return name.startsWith(".") || isAbsolute(name) ? resolve(root, name) : installed(name, root);
}

export function checkExtensionNames(names: unknown): void {
  const isName = (name: unknown): boolean =>
    name instanceof URL ? name.protocol === "file:" : typeof name === "string" && name !== "";
  if (!Array.isArray(names) || !names.every(isName))
    throw problem("bad-argument", "extensions", "a list of package names and folders", names);
}

/** The extensions in `root`/extensions, and those that `names` give. */
export function findExtensions(root: string, names: readonly ExtensionName[] = []): Found {
  const own = join(root, EXTENSIONS_FOLDER);
  const folders = isFolder(own) ? foldersIn(own) : [];
  const problems: Error[] = [];
  for (const name of names) {
    const place = placeOf(name, root);
    if (!place || !isFolder(place)) problems.push(problem("missing-extension", `${name}`, root));
    else if (existsSync(manifestPath(place)) || foldersIn(place).length === 0) folders.push(place);
    else folders.push(...foldersIn(place));
  }
  // Node knows a module by its real path.
  const real = [...new Set(folders.map((folder) => realpathSync(folder)))];
  const extensions: Extension[] = [];
  for (const folder of real) {
    try {
      extensions.push(readExtension(folder));
    } catch (error) {
      problems.push(broken(basename(folder), error));
    }
  }
  return {
    extensions: extensions.sort((a, b) => a.priority - b.priority),
    problems,
    manifests: real.map(manifestPath),
  };
}
