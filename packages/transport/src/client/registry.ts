// Finds the server's markers in the served tree, and knows each live place by its id. All nodes here are served ones.
import { BIND, MARKER, ON, REGION_END, REGION_START } from "../protocol/index.js";
import { bind } from "./bindings.js";
import type { Control } from "./controls.js";
import { isElement, nodesBetween, walk } from "./dom.js";
import { listen } from "./handlers.js";
import { followCopy, inBoth, shownOf } from "./served.js";

/** The two comments that enclose a region. They are siblings. */
export type Region = [start: Comment, end: Comment];

export const regions = new Map<number, Region>();
export const elements = new Map<number, Element>();

/** Elements that the server did not write, but that the parser, or wlx in its stead, put around a region. */
export const supplied = new WeakSet<Node>();

const MARKER_COMMENT = /^[[\]]\d+$/;

/** The id in a region's start or end comment, or 0. */
export function markerId(node: Node): number {
  return node.nodeType === 8 && MARKER_COMMENT.test((node as Comment).data) ? +(node as Comment).data.slice(1) : 0;
}

/** The id that an attribute gives its element, or NaN. That of ON, BIND and MOUNT is in its value. */
function idIn(element: Element, name: string): number {
  if (/^wlx:(on:|bind$|mount$)/.test(name)) return Number.parseInt(element.getAttribute(name) as string, 10);
  return name.startsWith(MARKER) ? +name.slice(MARKER.length) : Number.NaN;
}

/** The HTML parser opens and closes elements of its own accord, which can leave a region's comments in different parents. */
function makeSiblings([start, end]: Region): void {
  while (start.parentNode !== end.parentNode) {
    const parent = start.parentNode as Element;
    if (!parent.contains(end)) {
      inBoth(parent, "after", [start, ...nodesBetween(start)]);
      continue;
    }
    let holder = end.parentNode as Element;
    while (holder.parentNode !== parent) holder = holder.parentNode as Element;
    if (holder === start.nextElementSibling && /^(tbody|tr|colgroup)$/.test(holder.localName)) {
      supplied.add(holder);
      inBoth(holder, "prepend", [start, ...nodesBetween(start, holder)]);
    } else inBoth(holder, "after", [end]);
  }
}

export function adoptElement(element: Element): void {
  for (const name of element.getAttributeNames()) {
    if (name.startsWith(ON)) listen(shownOf(element), name);
    else if (name === BIND) bind(shownOf(element) as Control);
    const id = idIn(element, name);
    if (id) elements.set(id, element);
  }
}

/** The elements in and below `nodes`, in the order of the document. */
export function elementsIn(nodes: Node[]): Element[] {
  return nodes.filter(isElement).flatMap((element) => [element, ...element.querySelectorAll("*")]);
}

/** Takes up all markers in and below `nodes`. */
export function adopt(nodes: Node[]): void {
  const starts = new Map<number, Comment>();
  const found: Region[] = [];
  walk(nodes, (node) => {
    followCopy(node);
    if (isElement(node)) return adoptElement(node);
    const id = markerId(node);
    const comment = node as Comment;
    const start = starts.get(id);
    if (id && comment.data[0] === REGION_START) starts.set(id, comment);
    else if (start && comment.data[0] === REGION_END) {
      const region: Region = [start, comment];
      regions.set(id, region);
      found.push(region);
    }
  });
  // Inner regions end first, so an outer start that moves later still lands ahead of them.
  found.forEach(makeSiblings);
}

/** Forgets all markers in and below `nodes`. */
export function abandon(nodes: Node[]): void {
  walk(nodes, (node) => {
    if (isElement(node)) for (const name of node.getAttributeNames()) elements.delete(idIn(node, name));
    else regions.delete(markerId(node));
  });
}
