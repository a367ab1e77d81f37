import type { EventLike, View } from "wlx";
import type { Live, RootAttributes } from "../../shared/options.js";

/** The options that every input has. */
export interface InputOptions<Value> extends RootAttributes {
  /** The input's name: text or markup. */
  Label?: Live<string | View | undefined>;
  /** A hint under the input. */
  Description?: Live<string | View | undefined>;
  /** What is wrong with the value. It shows under the input, and screen readers announce it. */
  Error?: Live<string | View | false | null | undefined>;
  /** Default: false. */
  Disabled?: Live<boolean | undefined>;
  /** An event to fire on a user's change, besides the input's own. */
  Event?: Live<EventLike | undefined>;
  /** The pattern to fire. Default: "Default". */
  Topic?: Live<string | undefined>;
  /** A start value, or a signal to bind both ways. */
  Value?: Live<Value>;
}
