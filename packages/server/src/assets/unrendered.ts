// Finds the app's assets that this process has not rendered.
//
// An asset is bundled when a page first places it. With several processes, a browser may get its HTML from one and ask
// another for `dial-X7K2.js`, a name that this one has never made. Names depend on content alone, so bundling the same
// source gives the same name. The sources come from three places: calls of `Asset` that have run, bundles that were
// made ahead of time, and the text of the app's code, for a call that lies in a page or in a module not yet imported.
// A request never names a source: it only makes the process look at what the app itself has named.
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { alternatives, installed, isFile, isFolder, isInside, loadedFiles, readManifest } from "#core/loader";
import { PREBUILT } from "./bundle.js";

const OWN_PACKAGES = fileURLToPath(new URL("../../../", import.meta.url));

const CODE = /\.(wlx|m?[jt]s)$/;
const FOR_BROWSERS = /\.(css|browser\.[jt]s)$/;
/** A string that looks like a path, with the `Asset(` and `new URL(` before it and the `+` after it, if it has them. */
const PATH = /(Asset\(\s*)?(new URL\(\s*)?(["'`])(\.\.?\/[^"'`\n]*|[^"'`\s]*\.(?:wlx|css|[jt]s))\3(\s*\+)?/g;
const PACKAGE = /\b(?:from|import\s*\(?)\s*["']((?:@[\w.-]+\/)?\w[\w.-]*)[/"']/g;

const sources = new Set<string>();
const unreadFolders = [OWN_PACKAGES];
const readCode = new Set<string>();

/** Notes a file that a page may come to load. */
export function declareAsset(file: string): void {
  sources.add(file);
}

/** Notes a folder that holds bundles made ahead of time. */
export function declareBundles(folder: string): void {
  unreadFolders.push(folder);
}

function filesIn(folder: string): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name)));
}

/** The files that `text` may mean. A path that is computed may mean any file that fits its fixed start and end. */
function filesMeant(text: string, continues: boolean, folder: string): string[] {
  const [start = "", ...rest] = (continues ? `${text}\${}` : text).split(/\$\{.*?\}/);
  const path = resolve(folder, start);
  if (rest.length === 0) return [path, ...alternatives(path)].filter(isFile).slice(0, 1);
  const ending = rest.at(-1) ?? "";
  if (!ending && !/[^./]/.test(start)) return [];
  const around = start === "" || start.endsWith("/") ? path : dirname(path);
  return filesIn(around).filter((file) => file.startsWith(path) && file.endsWith(ending));
}

/** The files of the package `name`, if it is one that builds on wlx. */
function libraryFiles(name: string, from: string): string[] {
  const folder = installed(name, from);
  if (!folder) return [];
  const { dependencies, peerDependencies } = readManifest<Record<string, object | undefined>>(folder);
  return "wlx" in { ...dependencies, ...peerDependencies } ? filesIn(folder) : [];
}

/** Declares the assets that `file` names, and those of the code that it leads to. */
function read(file: string): void {
  if (readCode.has(file) || !CODE.test(file) || FOR_BROWSERS.test(file) || isInside(file, OWN_PACKAGES)) return;
  readCode.add(file);
  if (!isFile(file)) return;
  const code = readFileSync(file, "utf8");
  const folder = dirname(realpathSync(file));
  for (const [, asset, url, , text = "", plus] of code.matchAll(PATH)) {
    // `ImportComponent` also looks in the working directory.
    const folders = text.endsWith(".wlx") ? [folder, process.cwd()] : [folder];
    for (const meant of folders.flatMap((from) => filesMeant(text, plus !== undefined, from))) {
      if (asset || (url && FOR_BROWSERS.test(meant))) sources.add(meant);
      else read(meant);
    }
  }
  for (const [, name = ""] of code.matchAll(PACKAGE)) libraryFiles(name, folder).forEach(read);
}

/** The source of every asset that the app is known to have. Each folder and each file of code is read only once. */
export function assetSources(): string[] {
  for (const file of unreadFolders.splice(0).flatMap(filesIn)) {
    if (file.endsWith(PREBUILT)) sources.add(file.slice(0, -PREBUILT.length));
  }
  for (const file of [process.argv[1] ?? "", ...loadedFiles()]) read(file);
  return [...sources];
}
