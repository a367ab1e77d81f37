// Questions about a module's syntax tree.
import { type AnyNode, type Program, parse } from "acorn";
import { childrenOf } from "#core/compiler";

export function parseEither(code: string): Program {
  try {
    return parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch {
    return parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true });
  }
}

export function nodesIn(node: AnyNode, found: AnyNode[] = []): AnyNode[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesIn(child as AnyNode, found);
  return found;
}

/** A name, or names joined by dots such as `wlx.Asset`. Anything else gives nothing. */
export function dottedName(node: AnyNode): string | undefined {
  if (node.type === "Identifier") return node.name;
  return node.type === "MemberExpression" ? `${dottedName(node.object)}.${dottedName(node.property)}` : undefined;
}

/** What each imported name is called where it comes from. A whole module is called `*`. */
export function importsOf({ body }: Program): Map<string, { name: string; from: unknown }> {
  const imports = new Map<string, { name: string; from: unknown }>();
  for (const statement of body) {
    if (statement.type !== "ImportDeclaration") continue;
    for (const each of statement.specifiers) {
      const name = each.type === "ImportSpecifier" ? dottedName(each.imported) : undefined;
      imports.set(each.local.name, { name: name ?? "*", from: statement.source.value });
    }
  }
  return imports;
}

/** The path of `new URL(path, import.meta.url)`. */
export function ownUrlPath(node: AnyNode | undefined): AnyNode | undefined {
  if (node?.type !== "NewExpression" || dottedName(node.callee) !== "URL") return undefined;
  const [path, base] = node.arguments;
  return base?.type === "MemberExpression" && base.object.type === "MetaProperty" ? path : undefined;
}

/** Tells the expressions that are a `require`: that name, a call of `createRequire`, or a variable that holds one. */
export function requiresIn(program: Program, code: string): (node: AnyNode) => boolean {
  const creates = (node: AnyNode | null | undefined) =>
    node?.type === "CallExpression" && /\bcreateRequire$/.test(`${dottedName(node.callee)}`);
  const variables = (code.includes("createRequire") ? nodesIn(program) : []).flatMap((node) =>
    node.type === "VariableDeclarator" && creates(node.init) ? [dottedName(node.id)] : [],
  );
  return (node) => creates(node) || (node.type === "Identifier" && ["require", ...variables].includes(node.name));
}

/** The specifier of `import.meta.resolve(specifier)` or `require.resolve(specifier)`. */
export function resolvedPath(node: AnyNode, isRequire: (node: AnyNode) => boolean): AnyNode | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const { object, property } = node.callee;
  const resolves = dottedName(property) === "resolve" && (object.type === "MetaProperty" || isRequire(object));
  return resolves ? node.arguments[0] : undefined;
}
