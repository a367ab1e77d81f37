// Holes in <script> and <style>. They are filled once: a signal there gives its value of the moment.
import { isThenable } from "../scope/report.js";
import type { Draw, Writer } from "../writer/writer.js";
import { css, cssString } from "./css.js";
import { expression, stringContent } from "./javascript.js";

function filledBy(format: (value: unknown) => string): Draw<unknown> {
  const draw: Draw<unknown> = (w, held) => {
    const value = typeof held === "function" ? held({}, []) : held;
    if (isThenable(value)) w.defer(value, draw);
    else w.writeRaw(format(value));
  };
  return draw;
}

export const scriptText: Draw<unknown> = filledBy(stringContent);
export const scriptValue: Draw<unknown> = filledBy(expression);
export const styleText: Draw<unknown> = filledBy(cssString);
export const styleValue: Draw<unknown> = filledBy(css);

/** Lets an author's script or style pass the page's Content-Security-Policy. */
export function nonce(w: Writer): void {
  if (w.page?.nonce) w.writeRaw(` nonce="${w.page.nonce}"`);
}

export function needsClient(w: Writer): void {
  if (w.page) w.page.scripted = true;
}
