// Which code belongs to a page. A function that is written in a component does, and is bound to it (scope/binding.ts).
// One in a plain helper does not: the helper's result may be kept for all pages.
import type { AnyNode, Function as FunctionNode } from "acorn";
import type { Node } from "../tree.js";
import { analyseNames } from "./scope.js";
import { childrenOf, find, identifiersIn, isFunction, isLazy, mayStartWork } from "./walk.js";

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

/** The `a` of `a.b.c`. With a computed key, as in `byUser[name]`, the place may be one visitor's own. */
function variableOf(target: Node): Node | undefined {
  const node = withoutTypes(target);
  if (node.type === "MemberExpression") return node.computed ? undefined : variableOf(node.object);
  return node.type === "Identifier" ? node : undefined;
}

/** The assignments by which `node` fills a variable only if it is empty: `a ??= …`, `a ||= …` or `if (!a) a = …`. */
function fillsIn(node: Node): Node[] {
  if (node.type === "AssignmentExpression") return node.operator === "??=" || node.operator === "||=" ? [node] : [];
  if (node.type !== "IfStatement") return [];
  const { test, consequent } = node;
  const isEquality = test.type === "BinaryExpression" && test.operator.startsWith("==");
  const empty = test.type === "UnaryExpression" ? test.argument : isEquality ? test.left : undefined;
  const statements = consequent.type === "BlockStatement" ? consequent.body : [consequent];
  const path = (place: Node) => identifiersIn(withoutTypes(place), true).map(({ name }) => name);
  return statements
    .flatMap((each) => (each.type === "ExpressionStatement" ? [each.expression] : []))
    .filter((each) => empty && each.type === "AssignmentExpression" && `${path(each.left)}` === `${path(empty)}`);
}

/**
 * The values that the component `roots` makes once for all pages, as in `globalThis.notify ??= (text) => toast(text)`:
 * each fills a variable from outside the component, and its functions use none of the component's own.
 */
export function singletonsIn(roots: Node[], given: string[] = []): Node[] {
  const fills: Node[] = [];
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    fills.push(...fillsIn(node));
    for (const child of childrenOf(node)) pending.push(child);
  }
  if (fills.length === 0) return [];
  const outside: Map<unknown, unknown> = analyseNames(roots, given).free;
  return fills.flatMap((fill) => {
    if (fill.type !== "AssignmentExpression" || !outside.has(variableOf(fill.left))) return [];
    const captured = analyseNames(find(fill.right, isFunction)).free;
    return [...captured.keys()].every((use) => outside.has(use)) ? [fill.right] : [];
  });
}
