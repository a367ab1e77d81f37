// Tells when two renders of a row differ in nothing but their texts, so that only those need be sent.
import { Parser } from "htmlparser2";
import { IGNORE, ON, REGION_START } from "../page/markers.js";

/** A piece of HTML, taken apart. */
export interface Outline {
  /** All but the texts and the handlers' ids. */
  readonly shape: string;
  /** The text nodes, in order. */
  readonly texts: string[];
  handlerIds: number[];
}

/** The text node that is the `nth` to hold `old` now holds `text`. */
export type TextEdit = [old: string, nth: number, text: string];

/** Longer HTML is not worth keeping for a comparison. */
const LONGEST = 4096;
/** HTML whose text nodes the browser reads in its own way, or that changes by other patches. */
const UNSTEADY = new RegExp(
  `<(script|style|textarea|title|template|noscript|iframe|pre|listing|xmp)|${IGNORE}|<!--\\${REGION_START}`,
  "i",
);

export function isComparable(html: string): boolean {
  return html.length <= LONGEST && !UNSTEADY.test(html);
}

export function outlineOf(html: string): Outline {
  const texts: string[] = [];
  const handlerIds: number[] = [];
  const shape: string[] = [];
  const parser = new Parser({
    onopentagname: (name) => shape.push(`<${name}`),
    onattribute(name, value) {
      // A handler that runs once needs its new id, by which the browser knows to arm it again.
      const isHandler = name.startsWith(ON) && !name.includes(".once");
      if (isHandler) handlerIds.push(Number.parseInt(value, 10));
      shape.push(`${name}=${isHandler ? value.replace(/^\d+/, "") : value}`);
    },
    onclosetag: () => shape.push("/"),
    oncomment: (text) => shape.push(`!${text}`),
    ontext(text) {
      // The parser gives a text in pieces, around its entities.
      if (shape.at(-1) === "") texts[texts.length - 1] += text;
      else {
        shape.push("");
        texts.push(text);
      }
    },
  });
  parser.end(html);
  return { shape: JSON.stringify(shape), texts, handlerIds };
}

/** The edits that turn `old` into `now`, last first, so that none disturbs the count of another. */
export function textEdits(old: Outline, now: Outline): TextEdit[] | undefined {
  if (old.shape !== now.shape) return undefined;
  const edits: TextEdit[] = [];
  for (const [i, text] of now.texts.entries()) {
    const before = old.texts[i] as string;
    if (text !== before)
      edits.unshift([before, old.texts.slice(0, i).filter((other) => other === before).length, text]);
  }
  return edits;
}
