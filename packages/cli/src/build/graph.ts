// Follows an app's code to everything that it needs at run time.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, isAbsolute, resolve } from "node:path";
import { type Compiled, compile, compileTypeScript } from "#core/compiler";
import { formatDiagnostic, shortPath } from "#core/errors";
import { alternatives, isFile, isFolder, isInside, isSingleton, isTypeScript, isWlx } from "#core/loader";
import { UsageError } from "../failure.js";
import { filesBelow } from "../files.js";
import { packageAround, peerOf, resolvePackage, usesWlx } from "./packages.js";
import { isRelative, placesOf, type Reference, scan, type Untraced } from "./references.js";

export interface Link {
  reference: Reference;
  file?: string;
  /** The path must name the file's own place, not that of its compiled form. */
  isData?: boolean;
}

export interface Module {
  code: string;
  map?: Compiled["map"] | undefined;
  isCommonJs: boolean;
  /** The paths in `code` that must name built files: that of `file`, or, if they are computed, whatever they give. */
  links: Link[];
  references: Reference[];
  untraced: Untraced[];
}

const CODE = /\.(wlx|m?ts|[cm]?js)$/;
const FOR_BROWSERS = /\.(css|browser\.[jt]s)$/;
const NOT_FOR_PRODUCTION = /\.(test|spec|d)\.\w+$/;
const READS = /^(readFile|readFileSync|createReadStream)$/;

export class Graph {
  readonly modules = new Map<string, Module>();
  /** The modules that Node is sure to load. Others, which only a URL or a pattern names, may be meant for browsers. */
  readonly running = new Set<string>();
  /** The files that were taken along with no word of what for. Any of them may reach `Asset`. */
  readonly loose = new Set<string>();
  /** Files to bundle for browsers. */
  readonly assets = new Set<string>();
  /** Files to copy as they are. */
  readonly files = new Set<string>();
  /** The folder of each package that is imported, and the name that it is imported by. */
  readonly packages = new Map<string, string>();
  readonly extensionNames: string[] = [];
  readonly warnings: string[] = [];
  readonly #root: string;
  readonly #out: string;

  constructor(root: string, out: string) {
    this.#root = root;
    this.#out = out;
  }

  async addModule(file: string, isConfig = false): Promise<void> {
    if (!CODE.test(file)) return void this.files.add(file);
    if (this.modules.has(file)) return;
    const module: Module = { code: "", isCommonJs: false, links: [], references: [], untraced: [] };
    this.modules.set(file, module);
    const content = readFileSync(file);
    const compiler = isWlx(file) ? compile : isTypeScript(file) ? compileTypeScript : undefined;
    const compiled = await compiler?.(content, file);
    this.warnings.push(...(compiled?.warnings ?? []).map(formatDiagnostic));
    Object.assign(module, { code: compiled?.code ?? content.toString(), map: compiled?.map });
    Object.assign(module, scan(module.code, file, isConfig));
    for (const reference of module.references) await this.#follow(reference, file, module);
  }

  /** Adds a module that Node loads: at the start, or else whenever `importer` runs. */
  addRunning(file: string, importer?: string, isConfig = false): Promise<void> {
    if (CODE.test(file) && (!importer || this.running.has(importer))) this.running.add(file);
    return this.addModule(file, isConfig);
  }

  /** Copies a file, or a folder with all that it holds. */
  addData(path: string): void {
    for (const file of this.#below(path)) this.files.add(file);
  }

  /** Adds a file, or those in a folder, by what their names say that they are. */
  async addByName(path: string, ending = ""): Promise<void> {
    for (const file of this.#below(path)) {
      if (!file.endsWith(ending) || NOT_FOR_PRODUCTION.test(file)) continue;
      this.loose.add(file);
      if (FOR_BROWSERS.test(file)) this.assets.add(file);
      else await this.addModule(file);
      if (file.endsWith(".css")) this.files.add(file);
    }
  }

  #below(path: string): string[] {
    return isFolder(path) ? [...filesBelow(path)].filter((file) => !isInside(file, this.#out)) : [path];
  }

  async #follow(reference: Reference, importer: string, module: Module): Promise<void> {
    const { via, text, ending } = reference;
    const isImport = via === "import" || via === "require";
    if (via === "public") return this.addData(resolve(this.#root, text));
    if (via === "extensions") {
      if (ending === undefined) return void this.extensionNames.push(text);
      throw new UsageError(`wlx build does not run ${shortPath(importer)}: write its extensions as a list of strings.`);
    }
    if (via === "resolve") return this.#followResolved(reference, importer, module);
    if (isImport && !isRelative(text)) return this.#followPackage(reference, importer, module);
    const places = placesOf(reference, importer, this.#root);
    if (ending !== undefined) {
      if (isImport && /\.(wlx|m?ts)$/.test(ending)) module.links.push({ reference });
      return this.#followComputed(reference, places, importer);
    }
    const candidates = isImport ? places.flatMap((place) => [place, ...alternatives(place), `${place}.json`]) : places;
    const found = candidates.find(via === "url" ? existsSync : isFile);
    if (!found) return this.#missing(reference, importer);
    if (via === "url") return this.#followUrl(reference, found, importer, module);
    // Node knows an imported module by its real path, and so must the build, or there would be two of it.
    const file = isImport ? realpathSync(found) : found;
    if (isImport || isAbsolute(text)) module.links.push({ reference, file });
    await this.addRunning(file, importer);
  }

  /** A computed path may name any file that fits its fixed start and end. */
  async #followComputed(
    { via, text, ending = "", taker }: Reference,
    places: string[],
    importer: string,
  ): Promise<void> {
    const type = extname(`_${ending}`) || (via === "component" || taker === "ImportComponent" ? ".wlx" : "");
    if (!type && !/[^./]/.test(text)) return;
    const folders = places.map((place) => (text === "" || /[/\\]$/.test(text) ? place : dirname(place)));
    const files = folders
      .filter(isFolder)
      .flatMap((folder) => this.#below(folder))
      .filter((file) => file.endsWith(type));
    if (taker === "Asset" && files.length === 0)
      throw new UsageError(`${shortPath(importer)} gives Asset a path like ${text}…${ending}, which no file has.`);
    for (const file of files) {
      if (taker === "Asset") this.assets.add(file);
      else if (READS.test(taker ?? "")) this.files.add(file);
      else if (isWlx(file) && via !== "url" && !NOT_FOR_PRODUCTION.test(file)) await this.addRunning(file, importer);
      else await this.addByName(file);
    }
  }

  async #followUrl(reference: Reference, path: string, importer: string, module: Module): Promise<void> {
    const { taker = "" } = reference;
    if (taker === "Asset") {
      this.assets.add(path);
      if (/^(\/|file:)/.test(reference.text)) module.links.push({ reference, file: path, isData: true });
      return;
    }
    // The module's own folder, or one above it, is a place to start from, not something to take along.
    if (isFolder(path) && isInside(importer, resolve(path))) return;
    if (isFolder(path) || READS.test(taker)) this.addData(path);
    else {
      await (/^(Worker|import|ImportComponent)$/.test(taker) && !FOR_BROWSERS.test(path)
        ? this.addRunning(path, importer)
        : this.addByName(path));
      if (!this.modules.has(path)) return;
      if (isWlx(path) && taker !== "ImportComponent" && taker !== "import") this.files.add(path);
      else module.links.push({ reference, file: path });
    }
  }

  async #followPackage(reference: Reference, importer: string, module: Module): Promise<void> {
    const { text, ending, via } = reference;
    const peer = peerOf(text);
    if (peer) this.packages.set(peer.folder, peer.name);
    if (ending !== undefined || isBuiltin(text) || isSingleton(text) || URL.canParse(text)) return;
    const file = await resolvePackage(text, dirname(importer), via === "require");
    if (!file) return this.#missing(reference, importer);
    const found = packageAround(text, dirname(importer));
    // A library of components needs compiling and bundling, just as the app does.
    if (found && !usesWlx(found.folder, file) && !isWlx(file) && !isTypeScript(file))
      this.packages.set(found.folder, found.name);
    else {
      module.links.push({ reference, file });
      await this.addRunning(file, importer);
    }
  }

  /** A file for browsers is bundled. For any other, the app gets the package, and finds the file as it did before. */
  async #followResolved(reference: Reference, importer: string, module: Module): Promise<void> {
    const { text, ending, taker } = reference;
    if (ending === undefined && (taker === "Asset" || FOR_BROWSERS.test(text))) {
      const file = await resolvePackage(text, dirname(importer), false);
      if (!file) return this.#missing(reference, importer);
      for (const set of [this.assets, this.files, this.loose]) set.add(file);
      module.links.push({ reference, file, isData: true });
    } else {
      const found = packageAround(text, dirname(importer));
      if (found && !isSingleton(text)) this.packages.set(found.folder, found.name);
    }
  }

  #missing({ via, text, lazy, taker }: Reference, importer: string): void {
    const message = `${shortPath(importer)} names ${text}, which does not exist.`;
    if (!lazy && (via === "import" || taker === "Asset" || this.running.has(importer))) throw new UsageError(message);
    // A URL may well name a file that the app is going to write.
    if (via !== "url") this.warnings.push(message);
  }
}
