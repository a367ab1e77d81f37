import { type Attributes, attributes } from "../directives/attributes.js";
import { type Element, element } from "../directives/element.js";
import { problem } from "../errors/catalogue.js";
import { place } from "../render/place.js";
import { type Children, View } from "../writer/view.js";

export interface TagOptions extends Attributes {
  /** The element's name. */
  Name: string;
}

/** Elements in which a value would be no child, but code or text. */
const UNFIT = /^(script|style|textarea|title|template|iframe|noscript|noembed|noframes|xmp|plaintext)$/i;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
/** Names can come from data; only so many are remembered. */
const MOST_REMEMBERED = 500;

/** One for each name, as if it stood in the source: a handler is known again in the next render by its site. */
const sites = new Map<string, Element>();

function siteFor(name: string): Element {
  const site = sites.get(name) ?? element(name);
  if (sites.size < MOST_REMEMBERED) sites.set(name, site);
  return site;
}

/**
 * An element whose name is a value. Its other options are its attributes and directives.
 * @example <Tag Name={`h${level}`} class="title">{text}</Tag>
 */
export function Tag({ Name, ...given }: TagOptions, children: Children = []): View {
  if (typeof Name !== "string" || !/^[a-z][a-z\d-]*$/i.test(Name) || UNFIT.test(Name)) {
    throw problem("bad-argument", "Tag", "the name of an element that holds markup", Name);
  }
  return new View((w) => {
    w.writeRaw(`<${Name}`);
    attributes(w, siteFor(Name), () => given);
    w.writeRaw(">");
    place(w, children);
    if (!VOID.test(Name)) w.writeRaw(`</${Name}>`);
  });
}
