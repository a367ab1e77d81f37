// Controls with `value={…}` and an `on:input` handler instead of `bind:`. The server's value is often an echo of what the
// user entered a while ago, and must not undo what was entered since.
import { BIND } from "../protocol/index.js";
import { serverHas } from "./bindings.js";
import { doc } from "./dom.js";

interface Entered {
  /** The message that told of the last edit; infinite while it is held back. */
  seq: number;
  /** The values that the server has yet to echo, oldest first. */
  values: string[];
}

const MOST_VALUES = 200;

const entered = new WeakMap<Element, Entered>();

/** Notes an edit that a handler is about to hear of. The caller sets `seq` once it has. */
export function noteEdit(control: HTMLInputElement): Entered {
  const values = entered.get(control)?.values.slice(-MOST_VALUES) ?? [];
  if (values.at(-1) !== control.value) values.push(control.value);
  const edit = { seq: Infinity, values };
  entered.set(control, edit);
  return edit;
}

/** Whether what the server gives a control may replace what it shows. */
export function followsServer(control: Element, value?: string): boolean {
  const { seq = 0, values = [] } = entered.get(control) ?? {};
  values.splice(0, values.indexOf(value as string) + 1 || Infinity);
  const isOldEcho = values.length > 0 && control === doc.activeElement;
  return !control.hasAttribute(BIND) && seq <= serverHas && !isOldEcho;
}
