// Lays an app out in app/ just as its sources lie, so that every relative path in its code still holds.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { withInlineMap } from "#core/compiler";
import { shortPath } from "#core/errors";
import { isInside, isTypeScript, isWlx } from "#core/loader";
import { makeBundle, PREBUILT } from "#server/build";
import { codeOf, type Plan } from "../app/plan.js";
import { relativePath } from "../files.js";
import { manifestOf } from "../own-package.js";
import type { Graph, Module } from "./graph.js";
import { expectToLink } from "./verify.js";

/**
 * What a folder named node_modules is called in app/. In the real name Node would look for packages, and no longer heed
 * our package.json. It has the same length, so that a path can be changed in code whose source map is made.
 */
const INSTALLED = "node-modules";

function renamed(path: string): string {
  return path.replace(/(?<=^|[/\\"'`])node_modules(?=$|[/\\"'`])/g, INSTALLED);
}

function write(file: string, content: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

function folderAround(paths: string[], folder: string): string {
  const holdsAll = paths.every((path) => isInside(path, folder));
  return holdsAll || dirname(folder) === folder ? folder : folderAround(paths, dirname(folder));
}

export class Output {
  readonly #graph: Graph;
  readonly #plan: Plan;
  readonly #out: string;
  readonly #top: string;

  constructor(graph: Graph, plan: Plan, out: string) {
    this.#graph = graph;
    this.#plan = plan;
    this.#out = out;
    this.#top = folderAround([...graph.modules.keys(), ...graph.assets, ...graph.files], plan.root);
  }

  write(): void {
    const { files, assets, modules } = this.#graph;
    mkdirSync(this.#place(join(this.#plan.root, this.#plan.public ?? "")), { recursive: true });
    for (const file of files) this.#copy(file);
    for (const file of assets) {
      const bundle = JSON.stringify(makeBundle(file));
      // The URL of a file that is a module too has been changed to its built form.
      for (const place of new Set([this.#place(file), ...(modules.has(file) ? [this.#builtPlace(file)] : [])]))
        write(place + PREBUILT, bundle);
    }
    for (const [file, module] of modules) write(this.#builtPlace(file), this.#link(file, module));
    write(join(this.#out, "server.js"), this.#server());
  }

  /** Throws unless Node can load all that the app is sure to. Its packages must be in place. */
  verify(): void {
    // A +server file has only named exports.
    const named = new Set(codeOf({ ...this.#plan, servers: {} }).map((file) => join(this.#plan.root, file)));
    const modules = [...this.#graph.running].map((file) => ({
      path: this.#builtPlace(file),
      name: shortPath(file),
      needsDefault: named.has(file),
    }));
    expectToLink(modules, this.#out);
  }

  /** A package.json decides how Node reads the built modules below it. */
  #copy(file: string): void {
    const folder = dirname(file);
    if (basename(file) === "package.json" && [...this.#graph.modules.keys()].some((each) => isInside(each, folder)))
      write(this.#place(file), JSON.stringify({ ...manifestOf(folder), type: "module" }));
    else cpSync(file, this.#place(file), { dereference: true });
  }

  #place(path: string): string {
    return join(this.#out, "app", renamed(relative(this.#top, path)));
  }

  #builtPlace(file: string): string {
    const place = this.#place(file);
    if (isWlx(file) || isTypeScript(file)) return `${place}.js`;
    return this.#graph.modules.get(file)?.isCommonJs && file.endsWith(".js") ? `${place}.cjs` : place;
  }

  #link(file: string, { code, map, links, references }: Module): string {
    const folder = dirname(this.#place(file));
    let linked = code;
    for (const { start, end, text } of references)
      if (!/^(\/|file:)/.test(text))
        linked = linked.slice(0, start) + renamed(linked.slice(start, end)) + linked.slice(end);
    for (const { reference, file: target, isData } of links.toSorted((a, b) => b.reference.start - a.reference.start)) {
      const { start, end, via } = reference;
      const path = target && `./${relativePath(folder, isData ? this.#place(target) : this.#builtPlace(target))}`;
      const escaped = via === "require" || via === "component" ? path : path?.replace(/[%#?]/g, encodeURIComponent);
      const text = escaped ? JSON.stringify(escaped) : `${linked.slice(start, end)} + ".js"`;
      linked = linked.slice(0, start) + text + linked.slice(end);
    }
    if (!map) return linked;
    const sources = [encodeURIComponent(relativePath(folder, this.#place(file)))];
    return withInlineMap({ code: linked, map: { ...map, sources, sourcesContent: [] } });
  }

  #server(): string {
    const root = this.#place(this.#plan.root);
    const plan = {
      ...this.#plan,
      root: `./${relativePath(this.#out, root)}`,
      extensions: this.#plan.extensions?.map((folder) => `./${relativePath(root, this.#place(folder))}`),
    };
    return [
      "// Made by wlx build. Run it with node; --help lists its flags.",
      'import { start } from "./node_modules/wlx/dist/packages/cli/src/build/start.js";',
      "",
      `await start(${JSON.stringify(plan, undefined, 2)}, import.meta.url);`,
      "",
    ].join("\n");
  }
}
