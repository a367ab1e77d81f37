// The values of DOM properties, for `prop:` and for `bind:` on an element that is no form control.
import { Signal } from "@preact/signals-core";
import { problem } from "../errors/catalogue.js";
import { formatFor, safeUrl, stringRuleOf } from "../render/attribute-value.js";
import { unwrap } from "../render/text.js";
import { type Packer, pack, type Unpacker, unpack } from "../values/tagged.js";

/** Properties that would turn a user's text into markup or code. */
const RUNS_TEXT = /^(innerHTML|outerHTML|srcdoc|__proto__)$/;

const packer: Packer = {
  bytes: (bytes) => Buffer.from(bytes).toString("base64"),
  instance: (value) => (value instanceof Signal ? pack(value.value, packer) : undefined),
};

const fromBrowser: Unpacker = {
  bytes: (text) => new Uint8Array(Buffer.from(`${text}`, "base64")).buffer,
  maxDepth: 64,
  untrusted: true,
};

export function checkProperty(directive: string, tag: string, name: string): void {
  // A link's protocol can be made `javascript:`.
  const isUnsafe = tag === "script" || tag === "style" || (name === "protocol" && (tag === "a" || tag === "area"));
  if (isUnsafe || RUNS_TEXT.test(name)) throw problem("unsafe-property", directive, tag);
}

/** A value as the property `name` gets it: a URL is checked as that of an attribute is. */
export function propertyValue(tag: string, name: string, held: unknown): unknown {
  const value = unwrap(held);
  if (stringRuleOf(formatFor(tag, name)) !== "url") return value;
  // HTML's own elements make text of an array. For a custom element, `data` and the like may well be one.
  const isText = typeof value === "string" || value instanceof URL || (Array.isArray(value) && !tag.includes("-"));
  return isText ? safeUrl(`${value}`) : value;
}

/** A value as JSON that keeps its types. `directive` is named if it is no data. */
export function toJson(directive: string, value: unknown): string {
  try {
    return JSON.stringify(pack(value, packer));
  } catch (cause) {
    throw problem("bad-property", directive, (cause as Error).message);
  }
}

/** Throws on anything that the browser's `toJson` cannot have made. */
export function fromJson(json: string): unknown {
  return unpack(JSON.parse(json), fromBrowser);
}
