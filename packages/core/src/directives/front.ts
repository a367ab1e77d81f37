import { type ReadonlySignal, Signal } from "@preact/signals-core";
import { problem } from "../errors/catalogue.js";
import { isGeneratedId } from "../events/id.js";
import { IGNORE, MOUNT } from "../page/markers.js";
import { computed } from "../scope/signals.js";
import { chunk } from "../writer/chunk.js";
import { toView, View } from "../writer/view.js";
import { attributes } from "./attributes.js";
import { element } from "./element.js";

const CONTAINER = element("div");
const OPEN = chunk("<div");
const CLOSE = chunk("></div>");

/** A call of the front-end function `core[name]`. Only code can make one, so data never passes for it. */
export class FrontExpression {
  readonly name: string;
  readonly args: readonly unknown[];

  constructor(name: string, args: readonly unknown[]) {
    this.name = name;
    this.args = args;
  }

  /** Whether the function's name came from `CreateUUID`, and so is new in each render. */
  get generated(): boolean {
    return isGeneratedId(this.name);
  }

  /** A `div` with `extra` attributes whose content belongs to this expression. */
  container(extra: Record<string, unknown> = {}): View {
    return new View((w) => {
      const onPage = w.page !== undefined;
      w.write(OPEN);
      attributes(w, CONTAINER, () => ({ ...extra, [IGNORE]: onPage, [MOUNT]: this }));
      w.write(CLOSE);
    });
  }

  /** In a hole, an expression is mounted in a container of its own. */
  [toView](): View {
    return this.container();
  }
}

// biome-ignore lint/suspicious/noExplicitAny: with a stricter index type, every `front.Name` would need a check for undefined
export type Front = Record<string, any>;

function namespace(path: string): Front {
  const call = (...args: unknown[]): FrontExpression => new FrontExpression(path, args);
  return new Proxy(call, {
    // `then` stays undefined, or awaiting a name would call it.
    get: (_, name) =>
      typeof name === "symbol" || name === "then" ? undefined : namespace(path ? `${path}.${name}` : name),
  });
}

/** `front.Name(...args)` is an expression that calls `core.Name` in the browser. A signal among the arguments is live. */
export const front: Front = namespace("");

/** A live value for an option or a front-end argument: a signal as it is, or a function that follows what it reads. */
export function Offload<Value>(source: () => Value): ReadonlySignal<Value>;
export function Offload<Value>(source: ReadonlySignal<Value> | (() => Value)): ReadonlySignal<Value>;
export function Offload<Value>(source: ReadonlySignal<Value> | (() => Value)): ReadonlySignal<Value> {
  if (source instanceof Signal) return source;
  if (typeof source !== "function") throw problem("bad-argument", "Offload", "a signal or a function", source);
  return computed(source);
}
