import { expected, isObject, isText, type Rule } from "../shared/rules.js";
import { dotted } from "./names.js";

const someMessages: Rule = [
  'a text, or texts by the names of fields, such as { email: "Taken" }',
  (given) => {
    const texts = isObject(given) ? Object.values(given) : [given];
    return texts.length > 0 && texts.every((text) => isText(text) && text !== "");
  },
];

/**
 * Thrown by a Form's `on:submit`, it shows each message at the field of that name. A lone text is about the whole form.
 * @example throw new FormError({ email: "Taken" });
 */
export class FormError extends Error {
  override readonly name = "FormError";
  /** By the names of fields. That of the whole form is under "". */
  readonly messages: Readonly<Record<string, string>>;

  constructor(messages: string | Readonly<Record<string, string>>) {
    expected("FormError()", "its argument", messages, someMessages);
    const entries = Object.entries(isText(messages) ? { "": messages } : messages);
    super(entries.map(([name, text]) => (name ? `${name}: ${text}` : text)).join("\n"));
    this.messages = Object.fromEntries(entries.map(([name, text]) => [dotted(name), text]));
  }
}
