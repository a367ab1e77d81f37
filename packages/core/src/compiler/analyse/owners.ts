// Which code belongs to a page. A function that is written in a component does, and is bound to it (scope/binding.ts).
// One in a plain helper does not: the helper's result may be kept for all pages.
import type { AnyNode, Function as FunctionNode } from "acorn";
import type { Node } from "../tree.js";
import { analyseNames } from "./scope.js";
import { childrenOf, find, isFunction, isLazy, mayStartWork } from "./walk.js";

/** `node` without the `as`, `satisfies` and `!` around it. */
export function withoutTypes(node: Node): Node {
  const isCast = /^TS\w+Expression$/.test(node.type) && "expression" in node;
  return isCast ? withoutTypes(node.expression as Node) : node;
}

function definesInput(node: Node): boolean {
  return node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "defineInput";
}

/**
 * A component is named like one or holds markup. A function that returns an object literal or defines an input is a
 * factory instead, whose product many pages may use.
 */
export function isComponent({ body }: FunctionNode, name: string | undefined): boolean {
  const returns = find(body, ({ type }) => type === "ReturnStatement", isLazy);
  const results = [body, ...returns.flatMap((each) => childrenOf(each))];
  if (results.some((result) => withoutTypes(result).type === "ObjectExpression")) return false;
  if (find(body, definesInput, isLazy).length > 0) return false;
  return (
    name === "default" ||
    /^\p{Lu}/u.test(name ?? "") ||
    find(body, ({ type }) => type === "Markup", isFunction).length > 0
  );
}

/** Whether `fn` does the same for any page: it only gives markup, which is lazy, or only looks into its arguments. */
export function isNeutral(fn: FunctionNode & AnyNode): boolean {
  const body = fn.body as Node;
  if (fn.params.some(mayStartWork)) return false;
  if (body.type === "Markup") return true;
  if (body.type === "BlockStatement" || body.end - body.start > 200 || mayStartWork(body)) return false;
  const reachesOut = (node: Node) =>
    isLazy(node) ||
    node.type === "ThisExpression" ||
    // The value of an input is the page's own.
    (node.type === "MemberExpression" && node.property.type === "Identifier" && node.property.name === "value");
  return find(body, reachesOut).length === 0 && analyseNames([fn]).free.size === 0;
}

/**
 * The names that are used as values somewhere in `roots`. A function whose name is only ever called or placed as a tag
 * stays among the code around it, which is bound already.
 */
export function namesHandedOn(roots: Node[]): Set<string> {
  const names = new Set<string>();
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { id, callee, superClass } = node as { id?: Node; callee?: Node; superClass?: Node };
    const tested = node.type === "BinaryExpression" && node.operator === "instanceof" ? node.right : undefined;
    for (const child of childrenOf(node)) {
      if (child.type !== "Identifier") pending.push(child);
      else if (child !== id && child !== callee && child !== superClass && child !== tested) names.add(child.name);
    }
  }
  return names;
}
