// Finds the places where a module's JavaScript names other files.
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { AnyNode, Program } from "acorn";
import { childrenOf } from "#core/compiler";
import { isWlx } from "#core/loader";
import { assetOrigins, makesPath } from "./asset-calls.js";
import { dottedName, importsOf, ownUrlPath, parseEither, requiresIn, resolvedPath } from "./syntax.js";

/** A path in the code. */
export interface Reference {
  /**
   * How it is resolved: as an import, by `require`, by `ImportComponent`, as a URL, as a package's file that
   * `import.meta.resolve` or `require.resolve` finds, or as an option of the config.
   */
  via: "import" | "require" | "component" | "url" | "resolve" | "public" | "extensions";
  /** The path, or as much of its start as is fixed. */
  text: string;
  /** The fixed end of a path that is computed. */
  ending?: string;
  /** Where the string or template is written. */
  start: number;
  end: number;
  /** The function that a URL is passed to. */
  taker?: string | undefined;
  /** The app may work without the file. */
  lazy: boolean;
}

/** An argument of `Asset` that names no file which the build could find. */
export interface Untraced {
  code: string;
  /** It is no path worked out on the spot, so it may be a URL that other code has written out. */
  comesFromElsewhere: boolean;
}

export interface Scanned {
  references: Reference[];
  untraced: Untraced[];
  isCommonJs: boolean;
}

function pathIn(node: AnyNode): Pick<Reference, "text" | "ending" | "start" | "end"> {
  const { start, end } = node;
  if (node.type === "Literal" && typeof node.value === "string") return { text: node.value, start, end };
  if (node.type === "TemplateLiteral") {
    const [text = "", ...rest] = node.quasis.map(({ value }) => value.cooked ?? "");
    return rest.length > 0 ? { text, ending: rest.at(-1) ?? "", start, end } : { text, start, end };
  }
  if (node.type !== "BinaryExpression" || node.operator !== "+") return { text: "", ending: "", start, end };
  const right = pathIn(node.right);
  return { text: pathIn(node.left).text, ending: right.ending ?? right.text, start, end };
}

export function isRelative(specifier: string): boolean {
  return /^(\.{0,2}\/|file:)/.test(specifier);
}

/** What stands in these may never run, or may be meant to fail. */
const GUARDS = /^(Try|If|Switch|For|ForIn|ForOf|While)Statement|^(Conditional|Logical|Chain)Expression|Function|Class/;

/** The function that a .wlx file of markup is compiled to. It runs whenever the file is used. */
function bodyOf({ body }: Program, file: string): AnyNode | undefined {
  const exported = body.flatMap((each) => (each.type === "ExportNamedDeclaration" ? each.specifiers : []));
  const local = isWlx(file) && exported.find((each) => dottedName(each.exported) === "default")?.local;
  return local
    ? body.find((each) => each.type === "FunctionDeclaration" && each.id.name === dottedName(local))
    : undefined;
}

export function scan(code: string, file: string, isConfig: boolean): Scanned {
  const program = parseEither(code);
  const imports = importsOf(program);
  const body = bodyOf(program, file);
  const isRequire = requiresIn(program, code);
  /** Those that are left at the end name no file. */
  const assets = assetOrigins(program);
  const isCommonJs =
    !file.endsWith(".mjs") &&
    !program.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    /\brequire\(|\bmodule\.exports\b|\bexports\.\w/.test(code);
  const references: Reference[] = [];
  const add = (via: Reference["via"], path: AnyNode, lazy: boolean, taker?: string) =>
    references.push({ via, ...pathIn(path), lazy, taker });

  const addUrl = (node: AnyNode, path: AnyNode, taker: string | undefined): void => {
    const { text, ending } = pathIn(path);
    const via = ownUrlPath(node) || isRelative(text) ? "url" : "resolve";
    const isDirect = assets.get(node);
    if (isDirect === undefined) return void add(via, path, taker !== "Asset", taker);
    add(via, path, false, "Asset");
    if (via === "url" ? /[^./]/.test(text + (ending ?? "")) : ending === undefined) assets.delete(node);
    // On its way to `Asset` it may be read too, and `require.resolve` looks for the file itself.
    if (via === "url" && !isDirect) add(via, path, true, "readFile");
  };

  const visit = (node: AnyNode, taker: string | undefined, guarded: boolean): void => {
    const url = ownUrlPath(node) ?? resolvedPath(node, isRequire);
    let called: string | undefined;
    if (url) addUrl(node, url, taker);
    else if (node.type === "ImportExpression") called = "import";
    else if (node.type === "CallExpression" || node.type === "NewExpression") {
      const name = dottedName(node.callee.type === "MemberExpression" ? node.callee.property : node.callee);
      const imported = imports.get(name ?? "")?.name;
      called = imported && imported !== "*" ? imported : name;
      const [first] = node.arguments;
      if (first && called === "ImportComponent" && !ownUrlPath(first)) add("component", first, guarded);
      if (first && (called === "require" || isRequire(node.callee))) add("require", first, guarded);
    } else if (isConfig && node.type === "Property" && "name" in node.key) {
      const { key, value } = node;
      if (key.name === "public" && value.type === "Literal") add("public", value, false);
      if (key.name === "extensions") {
        for (const name of value.type === "ArrayExpression" ? value.elements : [value])
          if (name) add("extensions", ownUrlPath(name) ?? name, false);
        return;
      }
    }
    if ("source" in node && node.source) add("import", node.source, guarded);
    const guards =
      guarded || (node !== body && GUARDS.test(node.type)) || /^(catch|then|allSettled|any)$/.test(`${called}`);
    for (const child of childrenOf(node)) visit(child as AnyNode, called === "fileURLToPath" ? taker : called, guards);
  };
  visit(program, undefined, false);
  const untraced = [...assets.keys()].map((origin) => ({
    code: code.slice(origin.start, origin.end),
    comesFromElsewhere: !makesPath(origin),
  }));
  return { references, isCommonJs, untraced };
}

/** Where the file may be that a reference names, in the order that the app would look. */
export function placesOf({ via, text }: Reference, importer: string, root: string): string[] {
  if (via === "component") {
    const folders = isWlx(importer) ? [dirname(importer), root] : [root, dirname(importer)];
    return isAbsolute(text) ? [text] : folders.map((folder) => join(folder, text.replaceAll("\\", "/") || "./"));
  }
  const url = new URL(text || "./", pathToFileURL(importer));
  return url.protocol === "file:" ? [fileURLToPath(url)] : [];
}
