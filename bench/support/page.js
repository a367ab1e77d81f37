import { Page } from "../../dist/packages/core/src/page/page.js";
import { component, noChildren } from "../../dist/packages/core/src/render/component.js";
import { Writer } from "../../dist/packages/core/src/writer/writer.js";

const DISCARD = new Proxy({}, { get: () => () => {} });

class Unconnected extends Page {
  /** Takes every patch, and sends none. */
  patches = DISCARD;
  nextUpdate = 0;

  schedule() {}
}

/** A page's first render as `wlx serve` does it, with every hole watched for signals, but without HTTP. */
export function renderAsServed(tag, options) {
  const page = new Unconnected();
  const bytes = Writer.bytes({ page }, page, (w) => component(w, tag, "Page", options, noChildren));
  return { page, bytes };
}
