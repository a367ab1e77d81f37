// Carries a change of the served tree over to the document, around what others have done there. It works on one *run*
// of siblings: a region's content, or an element's children.
//
// The server's nodes end up there in the server's order, wherever a script had put them. Nodes that others added stay,
// unless they stand in for a node of the server's. Say a translator has replaced the text of `<p>{count} left</p>`:
//
//   served   <p><!--[1-->3<!--]1--> left</p>
//   shown    <p><!--[1--><font>drei</font><!--]1--><font> übrig</font></p>
//
// When the count changes, the run is the "3". That is missing, so the first <font> goes and the new text takes its place.
// The second <font> lies outside the run, and is not touched.
import { doc, isElement, nextOf, nodesBetween, nodesFrom, parentOf, safe } from "./dom.js";
import { isIntact, isPermanent, servedOf, shownOf } from "./served.js";

/**
 * Puts `node` before `next`. Moving a node can cost it its focus, selection and the text being composed, so one that
 * holds the focus stays where it is, and its siblings go round it.
 */
export function move(parent: Element, node: Node, next: ChildNode | null): void {
  const put = (moved: Node, before: Node | null): unknown => {
    const into = safe(parent);
    const keepsState = into.isConnected && safe(moved).isConnected && into.moveBefore;
    return (keepsState || into.insertBefore).call(parent, moved, before);
  };
  const after = nextOf(node);
  if (parentOf(node) !== parent || !safe(node).contains(doc.activeElement)) put(node, next);
  else if (next && safe(node).compareDocumentPosition(next) & Node.DOCUMENT_POSITION_PRECEDING) {
    for (const sibling of nodesFrom(next, node)) put(sibling, after);
  } else for (const sibling of nodesBetween(node, next)) put(sibling, node);
}

/** The element in which a run shows. A custom element may have moved all of it into an element of its own. */
function homeOf(parent: Node, ends: (Node | null)[]): Element {
  const [first, last] = ends.map((served) => served && parentOf(shownOf(served)));
  return first && first === last && !servedOf(first) && safe(first).isConnected ? first : (shownOf(parent) as Element);
}

/**
 * Arranges the run of served nodes between `start` and `end`, which are `null` at the ends of `parent`.
 * `change` alters the run in the served tree, and gives any nodes that it moved, so that just those move here too.
 * Without it, the server has rendered the run as it was, and only rows that scripts have shuffled are put back.
 */
export function arrange(parent: Node, start: ChildNode | null, end: ChildNode | null, change?: () => Node[]): void {
  const home = homeOf(parent, [start ?? parent.firstChild, end ?? parent.lastChild]);
  /** What stands for a served node among the children of `home`: its twin, or a wrapper that a script put around that. */
  const placeOf = (served: Node | null): ChildNode | undefined => {
    let node = served && shownOf(served);
    while (node && parentOf(node) !== home) node = servedOf(parentOf(node)) ? null : parentOf(node);
    return (node as ChildNode | null) ?? undefined;
  };
  // A region's comments can be lost too, as when a user deletes all of an editable element.
  while (start && !placeOf(start)) start = start.previousSibling;
  while (end && !placeOf(end)) end = end.nextSibling;
  const run = (): ChildNode[] => nodesFrom(start ? start.nextSibling : parent.firstChild, end);
  const after = (place: Node | undefined): ChildNode | null => (place ? nextOf(place) : safe(home).firstChild);
  const olds = run();
  const before = placeOf(start);

  // Rows are not put back around a user's text, or a translator's.
  const isReworded = (old: Node): boolean => !isElement(old) && !isIntact(old);
  if (!change && (safe(home as HTMLElement).isContentEditable || olds.some(isReworded))) return;

  const shown = nodesFrom(after(before), placeOf(end));
  const places = olds.map(placeOf);
  const lost = olds.map((old) => !isIntact(old));
  const moved = new Set(change?.().map(shownOf));
  if (change) {
    const indexes = new Map(places.map((place, i) => [place, i]));
    const present = shown.filter((node) => indexes.has(node));
    const isShuffled = places.filter((place, i) => place || !lost[i]).some((place, i) => place !== present[i]);
    // What a script drew in an empty container makes way for content, though a custom element's own parts do not. And
    // where nodes were moved as well as replaced, there is no telling which added node stands in for which.
    const dropsAll = olds.length > 0 ? isShuffled && lost.includes(true) : start || !safe(home).nodeName.includes("-");
    let at = -1;
    for (const node of shown) {
      at = indexes.get(node) ?? at;
      if (indexes.has(node) || servedOf(node) || isPermanent(node)) continue;
      const standsIn = lost[at] || (lost[at + 1] && !places[at + 1]);
      // An element that leaves a region takes along what a script put behind it, such as the face of an enhanced select.
      const isOrphan = end && olds[at]?.nodeType === 1 && !olds[at]?.parentNode;
      if (dropsAll || standsIn || isOrphan) safe(node).remove();
    }
    for (const [i, old] of olds.entries()) {
      if (isReworded(old)) shownOf(old).nodeValue = old.nodeValue;
      if (!old.parentNode) safe(places[i] ?? shownOf(old)).remove();
    }
  }

  const wanted = new Set<Node>();
  for (const served of end ? [...run(), end] : run()) {
    const place = placeOf(served);
    if (change || place || isStray(served))
      wanted.add(place && place !== before && !wanted.has(place) ? place : shownOf(served));
  }
  let next = after(before);
  for (const node of wanted) {
    while (next && (!wanted.has(next) || moved.has(next))) next = nextOf(next);
    if (node === next) next = nextOf(next);
    else move(home, node, next);
  }
}

/** Whether a script has put a node among the server's other content, and has not lent it to the body as a popup. */
function isStray(served: Node): boolean {
  const parent = parentOf(shownOf(served));
  return !!servedOf(parent) && parent !== doc.body;
}
