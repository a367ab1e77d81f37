import { isDirective } from "../parse/directives.js";
import { isTextOnly } from "../parse/html.js";
import { type Attribute, type Element, findAttribute, type Hole, type Spread } from "../tree.js";
import type { Body } from "./body.js";
import { type Code, js, quote } from "./code.js";
import { isRepeatable } from "./shortcuts.js";
import type { Unit } from "./unit.js";
import { attributeText, attributeValue, contentValue, holesOf, object, property } from "./values.js";

/**
 * With a spread or a binding, the runtime must see all of an element's attributes together. So it must to tell one exclusive
 * handler from its like, and to give an element its own `aria-busy` back after a handler.
 */
export function isManaged({ attributes, inLiteral }: Element): boolean {
  const has = (name: RegExp): boolean => attributes.some((each) => each.type === "Spread" || name.test(each.name));
  return !inLiteral && (has(/^bind:|^on:.*\.exclusive/) || (has(/^on:/) && has(/^aria-busy$/)));
}

/** Writes the start tag. Returns whether that wrote the element's content too. */
export function writeStartTag(body: Body, element: Element): boolean {
  const { unit } = body;
  const { tag } = element;
  const attributes = element.attributes.filter(
    (each) => element.inLiteral || each.type === "Spread" || each.name !== "wlx:raw",
  );
  const managed = isManaged(element);
  const isGrouped = (each: Attribute | Spread) =>
    managed || each.type === "Spread" || (!element.inLiteral && isDirective(each.name));
  const grouped = attributes.filter(isGrouped);
  const hasContent = isTextOnly(element) && (managed || element.children.some((child) => child.type !== "Text"));
  const site = grouped.length > 0 || hasContent ? unit.constant("element", tag) : "";

  if (element.needsClient) body.call(element, "needsClient");
  body.html(`<${element.name}`);
  if (["script", "style", "link"].includes(tag) && !findAttribute(attributes, "nonce")) body.call(element, "nonce");

  // Where attributes were written out by the runtime or left out, what follows must not run into what went before.
  let isAsWritten = attributes.length === element.attributes.length && grouped.length === 0;
  let endsUnquoted = false;
  for (const attribute of attributes) {
    if (attribute.type === "Spread" || isGrouped(attribute)) continue;
    if (holesOf(unit, attribute).length > 0) {
      const value = attributeValue(unit, attribute, element);
      const known = unit.sharedConstant("attribute", tag, attribute.name);
      const isSimple = ({ expression }: Hole) =>
        isRepeatable(expression) && !/^(Object|Array)Expression$/.test(expression.type);
      if (holesOf(unit, attribute).every(isSimple)) body.attempt(attribute, "tryAttr", known, value);
      body.call(attribute, "attr", known, unit.thunk([attribute], value));
      isAsWritten = false;
    } else {
      const gap = isAsWritten || attribute.gap.trim() !== attribute.gap ? attribute.gap : " ";
      body.html(gap + unit.source.slice(attribute));
      endsUnquoted = !attribute.quoted && attribute.value !== undefined;
    }
  }
  if (grouped.length > 0)
    body.call(element, "attributes", site, unit.thunk(grouped, attributeObject(unit, element, grouped)));

  if (hasContent) body.call(element, "content", site, unit.thunk(element.children, contentValue(unit, element)));
  else if (isAsWritten) body.html(element.tail);
  else body.html(element.tail.endsWith("/>") ? `${endsUnquoted || element.tail.endsWith(" />") ? " " : ""}/>` : ">");
  return hasContent;
}

function attributeObject(unit: Unit, element: Element, attributes: (Attribute | Spread)[]): Code {
  const seen = new Set<string>();
  const properties = attributes.flatMap((each) => {
    if (each.type === "Spread") return [js`...${unit.copy(each.expression, each)}`];
    // Of repeated plain attributes, the browser keeps the first.
    if (seen.has(each.name.toLowerCase())) return [];
    seen.add(each.name.toLowerCase());
    const isStatic = holesOf(unit, each).length === 0;
    return [
      property(
        each,
        isStatic ? unit.call("literal", quote(attributeText(unit, each))) : attributeValue(unit, each, element),
      ),
    ];
  });
  return object(properties);
}
