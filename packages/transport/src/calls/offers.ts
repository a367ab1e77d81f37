import { appScope, Cleanup, type Scope } from "#core/scope";

/** Things offered by name, each until its owner ends. A page sees its own and the app's; the latest offer wins. */
export class Offers<Value> {
  readonly #byRoot = new WeakMap<Scope, Map<string, Map<Scope, Value>>>();

  add(scope: Scope, name: string, value: Value): void {
    const names = this.#byRoot.get(scope.root) ?? new Map<string, Map<Scope, Value>>();
    this.#byRoot.set(scope.root, names);
    const offers = names.get(name) ?? new Map<Scope, Value>();
    names.set(name, offers);
    const replaces = offers.delete(scope);
    offers.set(scope, value);
    if (replaces) return;
    scope.own(
      new Cleanup(() => {
        offers.delete(scope);
        if (offers.size === 0) names.delete(name);
      }),
    );
  }

  /** The offer, with the scope that made it. */
  find(page: Scope, name: string): [Scope, Value] | undefined {
    const offers = this.#byRoot.get(page)?.get(name) ?? this.#byRoot.get(appScope)?.get(name);
    return offers && [...offers].at(-1);
  }
}
