// Builds the served tree while the page loads. So elements work from the moment that they are parsed, and are copied
// before any script has changed them.
import { writeAttribute } from "./attributes.js";
import { doc, isElement, safe } from "./dom.js";
import { adoptElement } from "./registry.js";
import { isPermanent, pair, serve, serveChildren, servedOf, servedRoot, shownOf } from "./served.js";

/** The parser may not be done with the last text that it has added. */
let newest: Node = servedRoot;

/** Browsers deliver records right before and right after any script runs, so a batch is the parser's up to that point. */
function takeParsed(records: MutationRecord[]): void {
  if (doc.currentScript) return;
  newest.nodeValue = safe(shownOf(newest)).nodeValue;
  for (const { target, addedNodes, nextSibling } of records) {
    const parent = servedOf(target);
    for (const node of parent ? addedNodes : []) {
      if (isPermanent(node)) continue;
      // The rest of this batch is what a custom element did on being connected.
      const ranScript = customElements.get(safe(node as Element).localName)?.prototype.connectedCallback;
      if (!servedOf(node)) {
        const next = nextSibling && servedOf(nextSibling);
        parent?.insertBefore(serve(node, !ranScript), next?.parentNode === parent ? (next as Node) : null);
      }
      newest = servedOf(node) as Node;
      if (isElement(newest)) adoptElement(newest);
      if (!ranScript) continue;
      for (const { target, attributeName, oldValue } of records.reverse())
        if (target === node && attributeName) writeAttribute(newest as Element, attributeName, oldValue);
      return;
    }
  }
}

export function watchParser(): void {
  pair(servedRoot, document);
  serveChildren(servedRoot);
  const observer = new MutationObserver(takeParsed);
  observer.observe(document, { childList: true, subtree: true, attributeOldValue: true });
  doc.addEventListener("readystatechange", () => {
    takeParsed(observer.takeRecords());
    observer.disconnect();
  });
}
