// Finds what a module passes to `Asset`. A built app has no bundler, so the build must know each such file.
import type { AnyNode, Program } from "acorn";
import { dottedName, importsOf, nodesIn } from "./syntax.js";

/** The first value of a variable, if the module has only one of that name. */
function firstValue(name: string, nodes: AnyNode[]): AnyNode | undefined {
  const binds = (pattern: AnyNode) => nodesIn(pattern).some((node) => dottedName(node) === name);
  const [only, other] = nodes.filter((node) =>
    node.type === "VariableDeclarator"
      ? binds(node.id)
      : node.type === "AssignmentExpression"
        ? dottedName(node.left) === name
        : "params" in node && node.params.some(binds),
  );
  return !other && only?.type === "VariableDeclarator" && only.id.type === "Identifier"
    ? (only.init ?? undefined)
    : undefined;
}

/** The expressions that a URL comes from, seen through variables, conditions and conversions. */
function originsOf(node: AnyNode, nodes: AnyNode[], seen = new Set<AnyNode>()): AnyNode[] {
  let inner: (AnyNode | undefined)[] = [];
  if (node.type === "ConditionalExpression") inner = [node.consequent, node.alternate];
  else if (node.type === "Identifier" && !seen.has(node)) inner = [firstValue(node.name, nodes)];
  else if (
    "callee" in node &&
    node.arguments.length === 1 &&
    /\b(URL|pathToFileURL)$/.test(`${dottedName(node.callee)}`)
  )
    inner = node.arguments;
  seen.add(node);
  const origins = inner.flatMap((each) => (each ? originsOf(each, nodes, seen) : []));
  return origins.length > 0 ? origins : [node];
}

/**
 * The expressions whose values reach wlx's `Asset`, each with whether it is written right in the call. Where `Asset` is
 * passed on, as in `urls.map(Asset)`, its own name stands for them.
 */
export function assetOrigins(program: Program): Map<AnyNode, boolean> {
  const names = [...importsOf(program)].flatMap(([local, { name, from }]) =>
    from !== "wlx" ? [] : name === "Asset" ? [local] : name === "*" ? [`${local}.Asset`] : [],
  );
  const nodes = names.length > 0 ? nodesIn(program) : [];
  const isAsset = (node: AnyNode) => names.includes(dottedName(node) ?? "");
  const origins = new Map<AnyNode, boolean>();
  for (const node of nodes) {
    if (node.type !== "CallExpression") continue;
    for (const passed of node.arguments.filter(isAsset)) origins.set(passed, false);
    const [url] = node.arguments;
    if (url && isAsset(node.callee)) for (const origin of originsOf(url, nodes)) origins.set(origin, origin === url);
  }
  return origins;
}

/** Whether an origin works a path out on the spot, rather than handing on a URL from elsewhere. */
export function makesPath(origin: AnyNode): boolean {
  if (origin.type === "CallExpression") return /\b(join|resolve)$/.test(`${dottedName(origin.callee)}`);
  return /^(NewExpression|Literal|TemplateLiteral|BinaryExpression)$/.test(origin.type);
}
