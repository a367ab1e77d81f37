// What a Form and form.browser.ts tell each other.

/** The attribute of a Form's element that holds its `Orders`, as JSON. */
export const ORDERS = "data-wlx-form";

/** What a plain control can hold. */
export type Plain = string | number | boolean | null | (string | number)[];

export interface Orders {
  /** Changes when the form starts afresh. */
  round: string;
  /** Counts the submits that were refused. At each, the first message gets the focus. */
  refusals: number;
  /** Whether any message shows, so that the server needs to hear of each edit. */
  showing: boolean;
  /** For the plain controls, by name. */
  starts: [name: string, start: Plain][];
  messages: [name: string, message: string][];
}

/** The detail of the event `wlx-entries`. */
export interface Report {
  plain: [name: string, value: Plain][];
  /** What the browser's own checks, such as `required` and `pattern`, have against any control. */
  invalid: [name: string, message: string][];
  /** The field that the user has just left. */
  left?: string;
  /** Whether an input's refused text has just held a submit back. */
  refused?: boolean;
}
