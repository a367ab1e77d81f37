import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const SIGNALS = "@preact/signals-core";

/** The installed package's dist/, with a separator at its end. */
export const ownFolder = fileURLToPath(new URL("../../../../", import.meta.url));

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    // The name is too long for the file system, or a folder on the way cannot be read.
    return false;
  }
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** A folder counts as inside itself. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export function manifestPath(folder: string): string {
  return join(folder, "package.json");
}

export function readManifest<Manifest>(folder: string): Manifest {
  return JSON.parse(readFileSync(manifestPath(folder), "utf8").replace(/^\uFEFF/, ""));
}

/** The real folder of an installed package. Node's own resolution refuses one whose `exports` leave out package.json. */
export function installed(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (isFile(manifestPath(folder))) return realpathSync(folder);
  return dirname(from) === from ? undefined : installed(name, dirname(from));
}

export function pathOf(url: string | undefined): string | undefined {
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

/** There must be one bus and one set of signals: these names mean our copies, whatever others lie near the importer. */
export function isSingleton(specifier: string): boolean {
  return specifier === SIGNALS || specifier === "wlx" || specifier.startsWith("wlx/");
}

export function isWlx(path: string | undefined): path is `${string}.wlx` {
  return path?.endsWith(".wlx") ?? false;
}

export function isTypeScript(path: string): boolean {
  return path.endsWith(".ts") || path.endsWith(".mts");
}

/** What an import may mean when there is no file at `path`: the built form of a .wlx file, or a TypeScript source. */
export function alternatives(path: string): string[] {
  if (isWlx(path)) return [`${path}.js`];
  if (/\.m?js$/.test(path)) return [`${path.slice(0, -2)}ts`];
  return [".ts", ".mts", ".js", "/index.ts", "/index.js"].map((ending) => path + ending);
}

/** Where `wlx build` may have put the module at `path`. CommonJS needs an ending of its own among ES modules. */
export function builtForms(path: string): string[] {
  if (isWlx(path) || isTypeScript(path)) return [`${path}.js`];
  return path.endsWith(".js") ? [`${path}.cjs`, path] : [path];
}
