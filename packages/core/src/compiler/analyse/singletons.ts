// What a component makes once for all pages, as in `globalThis.notify ??= (text) => toast(text)`. Bound like the
// component's other functions, it would send every visitor's toast to the first.
import type { AssignmentExpression } from "acorn";
import type { Node } from "../tree.js";
import { withoutTypes } from "./owners.js";
import { analyseNames } from "./scope.js";
import { childrenOf, find, identifiersIn, isFunction } from "./walk.js";

/** The `a` of `a.b.c`. With a computed key, as in `byUser[name]`, the place may be one visitor's own. */
function variableOf(target: Node): Node | undefined {
  const node = withoutTypes(target);
  if (node.type === "MemberExpression") return node.computed ? undefined : variableOf(node.object);
  return node.type === "Identifier" ? node : undefined;
}

function isSamePlace(a: Node, b: Node): boolean {
  const path = (place: Node) => `${identifiersIn(withoutTypes(place), true).map(({ name }) => name)}`;
  return path(a) === path(b);
}

/** The assignments by which `node` fills a place only if it is empty: `a ??= …`, `a = a ?? …` or `if (!a) a = …`. */
function fillsIn(node: Node): AssignmentExpression[] {
  if (node.type === "AssignmentExpression") {
    const { operator, left, right } = node;
    const keeps = right.type === "LogicalExpression" && right.operator !== "&&" && isSamePlace(left, right.left);
    return operator === "??=" || operator === "||=" || keeps ? [node] : [];
  }
  if (node.type !== "IfStatement") return [];
  const { test, consequent } = node;
  const isEquality = test.type === "BinaryExpression" && test.operator.startsWith("==");
  const empty = test.type === "UnaryExpression" ? test.argument : isEquality ? test.left : undefined;
  return (consequent.type === "BlockStatement" ? consequent.body : [consequent]).flatMap((each) => {
    const made = each.type === "ExpressionStatement" ? each.expression : undefined;
    return empty && made?.type === "AssignmentExpression" && isSamePlace(made.left, empty) ? [made] : [];
  });
}

/**
 * The code in the component `roots` that makes a singleton: each value that fills an empty variable from outside the
 * component, and the functions and classes that only it uses. Code that uses the component's variables is the page's own.
 */
export function singletonsIn(roots: Node[], given: string[] = []): Node[] {
  const fills: AssignmentExpression[] = [];
  const makers = new Map<string, Node>();
  const mentions = new Map<string, number>();
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    fills.push(...fillsIn(node));
    if (node.type === "Identifier") mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
    else if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration")
      makers.set(node.id?.name ?? "", node);
    else if (node.type === "VariableDeclarator" && node.id.type === "Identifier" && node.init && isFunction(node.init))
      makers.set(node.id.name, node.init);
    for (const child of childrenOf(node)) pending.push(child);
  }
  if (fills.length === 0) return [];
  const outside: Map<unknown, unknown> = analyseNames(roots, given).free;
  const isSelfContained = (code: Node[]) => [...analyseNames(code).free.keys()].every((use) => outside.has(use));
  return fills.flatMap(({ left, right }) => {
    if (!outside.has(variableOf(left)) || !isSelfContained(find(right, isFunction))) return [];
    // One mention declares a maker, and the other is this use.
    const used = identifiersIn(right).flatMap(({ name }) => (mentions.get(name) === 2 && makers.get(name)) || []);
    return [right, ...used.filter((maker) => isSelfContained([maker]))];
  });
}
