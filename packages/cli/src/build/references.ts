// Finds the places where a module's JavaScript names other files.
import { type AnyNode, type Program, parse } from "acorn";
import { childrenOf } from "#core/compiler";

/** A path in the code. */
export interface Reference {
  /** How it is resolved: as an import, by `require`, by `ImportComponent`, as a URL, or as an option of the config. */
  via: "import" | "require" | "component" | "url" | "public" | "extensions";
  /** The path, or as much of its start as is fixed. */
  text: string;
  /** The fixed end of a path that is computed. */
  ending?: string;
  /** Where the string or template is written. */
  start: number;
  end: number;
  /** The function that a URL is passed to. */
  taker?: string | undefined;
  /** A file that may be absent without stopping the app from starting. */
  lazy: boolean;
}

export interface Scanned {
  references: Reference[];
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

/** The path of `new URL(path, import.meta.url)`. */
function ownUrlPath(node: AnyNode | undefined): AnyNode | undefined {
  if (node?.type !== "NewExpression" || node.callee.type !== "Identifier" || node.callee.name !== "URL")
    return undefined;
  const [path, base] = node.arguments;
  return base?.type === "MemberExpression" && base.object.type === "MetaProperty" ? path : undefined;
}

/** The names that imported functions had where they were exported. */
function exportedNames({ body }: Program): Map<string, string> {
  const specifiers = body.flatMap((statement) => (statement.type === "ImportDeclaration" ? statement.specifiers : []));
  return new Map(
    specifiers.flatMap((each) =>
      each.type === "ImportSpecifier" && each.imported.type === "Identifier"
        ? [[each.local.name, each.imported.name]]
        : [],
    ),
  );
}

function parseEither(code: string): Program {
  try {
    return parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch {
    return parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true });
  }
}

export function scan(code: string, file: string, isConfig: boolean): Scanned {
  const program = parseEither(code);
  const names = exportedNames(program);
  const isCommonJs =
    !file.endsWith(".mjs") &&
    !program.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    /\brequire\(|\bmodule\.exports\b|\bexports\.\w/.test(code);
  const references: Reference[] = [];
  const add = (via: Reference["via"], path: AnyNode, lazy: boolean, taker?: string) =>
    references.push({ via, ...pathIn(path), lazy, taker });

  const visit = (node: AnyNode, taker?: string): void => {
    const url = ownUrlPath(node);
    let called: string | undefined;
    if (url) add("url", url, taker !== "Asset", taker);
    else if (node.type === "ImportExpression") called = "import";
    else if (node.type === "CallExpression" || node.type === "NewExpression") {
      const name = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
      called = name.type === "Identifier" ? (names.get(name.name) ?? name.name) : undefined;
      const [first] = node.arguments;
      if (first && called === "ImportComponent" && !ownUrlPath(first)) add("component", first, true);
      if (first && called === "require") add("require", first, true);
    } else if (isConfig && node.type === "Property" && "name" in node.key) {
      const { key, value } = node;
      if (key.name === "public" && value.type === "Literal") add("public", value, false);
      if (key.name === "extensions") {
        for (const name of value.type === "ArrayExpression" ? value.elements : [value])
          if (name) add("extensions", ownUrlPath(name) ?? name, false);
        return;
      }
    }
    if ("source" in node && node.source) add("import", node.source, node.type === "ImportExpression");
    for (const child of childrenOf(node)) visit(child as AnyNode, called === "fileURLToPath" ? taker : called);
  };
  visit(program);
  return { references, isCommonJs };
}
