// Rows written directly in a <table> get a <tbody> from the parser. A region that gains its first rows needs the same.
// All nodes here are served ones.
import { childrenOf, doc, isElement, nodesBetween } from "./dom.js";
import { morphNodes } from "./morph.js";
import { markerId, type Region, regions, supplied } from "./registry.js";
import { inBoth, serve } from "./served.js";

function isBlank(node: Node | null): node is ChildNode {
  return node?.nodeType === 8 || (node?.nodeType === 3 && !node.nodeValue?.trim());
}

/** The blanks and empty regions on one side of `node`, nearest first. */
function blanksBeside(node: Node, side: "previousSibling" | "nextSibling"): ChildNode[] {
  const blanks: ChildNode[] = [];
  for (let next = node[side]; isBlank(next); next = next[side]) blanks.push(next);
  return blanks;
}

/** Moves an empty region that is about to get rows, with the empty regions around it, into a table body. */
function supplyBody([start, end]: Region): void {
  const before = blanksBeside(start, "previousSibling");
  const after = blanksBeside(end, "nextSibling");
  const run = new Set<Node>([...before, start, end, ...after]);
  const whole = (blanks: ChildNode[]): ChildNode[] => {
    const stop = blanks.findIndex((node) => regions.get(markerId(node))?.some((comment) => !run.has(comment)));
    return stop < 0 ? blanks : blanks.slice(0, stop);
  };
  const moved = [...whole(before).reverse(), start, ...nodesBetween(start, end), end, ...whole(after)];
  const next = moved.at(-1)?.nextSibling as Element | null;
  if (next?.localName === "tbody" && !next.hasAttributes()) {
    inBoth(next, "prepend", moved);
    return;
  }
  const body = serve(doc.createElement("tbody"));
  supplied.add(body);
  inBoth(moved.at(-1) as ChildNode, "after", [body]);
  inBoth(body, "prepend", moved);
}

/** Moves a region into or out of a supplied table body, if its new content needs that. */
export function fitToTable(region: Region, news: Node[]): void {
  const parent = region[0].parentNode as Element;
  const first = news.find(isElement)?.localName;
  const entering = parent.localName === "table" && first === "tr";
  if (!entering && !(supplied.has(parent) && first !== "tr")) return;
  morphNodes(parent, ...region, [], []);
  if (entering) supplyBody(region);
  else dropEmptyBody(parent);
}

/** Takes a supplied table body away again once it has no rows. */
export function dropEmptyBody(parent: Element): void {
  if (supplied.has(parent) && !parent.firstElementChild) inBoth(parent, "replaceWith", childrenOf(parent));
}
