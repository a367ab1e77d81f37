import type { Scope } from "../scope/scope.js";

/** What a page tells its browser. The transport turns these into messages, and keeps their order. */
export interface Patches {
  /** A region now holds this text. */
  text(id: number, text: string): void;
  /** A region now holds this HTML. */
  html(id: number, html: string): void;
  /** In a row, the text node that is the `nth` to hold `old` now holds `text`. */
  retext(id: number, old: string, nth: number, text: string): void;
  /** An element's attribute has this value, or is gone. */
  attribute(id: number, name: string, value: string | null): void;
  /** A `<title>` or `<textarea>` has this text. */
  content(id: number, text: string): void;
  /** A bound control has this value. */
  value(id: number, value: unknown): void;
  /** A list loses `removed`; then, for each pair in `placed`, a row goes before another (0: the end). New rows are empty. */
  rows(id: number, removed: number[], placed: number[]): void;
  /** Runs a front-end expression with an element. Its live arguments are kept up to date while `scope` lasts. */
  mount(id: number, expression: unknown, scope: Scope): void;
}
