import { place } from "../render/place.js";
import { currentScope, Scope } from "../scope/scope.js";
import { View } from "../writer/view.js";

/** A value that markup hands down to all the components in it, however deep. */
export interface RenderContext<Value> {
  /** `content`, in which `get` gives `value`. */
  provide(value: Value, content: unknown): View;
  /** What the nearest enclosing `provide` gave, if there is one. */
  get(): Value | undefined;
}

/**
 * Makes a way to hand a value down without passing it through each component between.
 * @example const unit = createContext<string>(); … {unit.provide("kg", $Children)} … unit.get()
 */
export function createContext<Value>(): RenderContext<Value> {
  const values = new WeakMap<Scope, Value>();
  return {
    provide: (value, content) =>
      new View((w) => {
        const scope = new Scope(w.scope);
        values.set(scope, value);
        w.within(scope, place, content);
      }),
    get() {
      let scope: Scope | undefined = currentScope();
      while (scope && !values.has(scope)) scope = scope.parent;
      return scope && values.get(scope);
    },
  };
}
