// From a tagged template to SQL and its parameters. Only the template's own text becomes SQL:
//
//   sql`FROM ${sql`FROM t WHERE n > ${5}`} WHERE s IN ${["a", "b"]}`
//   FROM (FROM t WHERE n > $1) WHERE s IN ($2, $3)        with 5, "a" and "b"
import { Signal } from "wlx";
import { mustBe, type Parameter, parameterOf } from "./values.js";

export interface Statement {
  text: string;
  parameters: Parameter[];
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** On lines of its own, since `text` may end in a comment. */
export const bracketed = (text: string): string => `(\n${text.trimEnd().replace(/;$/, "")}\n)`;

/** Adds `value` to `parameters`, and gives the SQL that stands for it. */
export const placeOf = (value: unknown, parameters: Parameter[]): string => `$${parameters.push(parameterOf(value))}`;

function current(value: unknown): unknown {
  if (value instanceof Signal) return current(value.value);
  return Array.isArray(value) ? value.map(current) : value;
}

export class Template {
  readonly #texts: readonly string[];
  readonly #values: readonly unknown[];

  constructor(taker: string, texts: TemplateStringsArray, values: readonly unknown[]) {
    if (!Array.isArray(texts) || !Array.isArray(texts.raw)) {
      throw mustBe(taker, `the tag of a template, as in ${taker}\`FROM t WHERE id = \${id}\``, texts);
    }
    // Raw, so that the backslash of '\d' reaches the database.
    this.#texts = texts.raw;
    this.#values = values;
  }

  /** The statement with its signals' values of the moment. */
  static read(template: Template, parameters: Parameter[] = []): Statement {
    const texts = template.#texts;
    const places = template.#values.map(current).map((value, index) => {
      if (value instanceof Template) return bracketed(Template.read(value, parameters).text);
      const [isIn, bracket] = /\bIN\s*(\(\s*)?$/i.exec(texts[index] as string) ?? [];
      // The blank keeps a digit that follows out of the parameter's number.
      if (!isIn || !Array.isArray(value)) return `${placeOf(value, parameters)} `;
      const list = value.map((item) => placeOf(item, parameters)).join(", ") || "SELECT NULL WHERE false";
      return bracket ? list : `(${list})`;
    });
    return { text: String.raw({ raw: texts }, ...places), parameters };
  }
}
