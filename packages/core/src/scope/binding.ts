// The async context says whom code acts for, but a callback takes the context of whatever calls it: when one visitor's
// click makes a shared emitter call `() => toast("For Ada")`, the toast would go to that visitor. So the compiler passes
// each function that is written in a component through `bind`, which notes the present owner and returns to it for
// each call from outside. The result is a proxy, because that costs little to make and keeps the function's name,
// length, properties and prototype.
import { appScope, type Context, currentContext, currentScope, ownerOn, runIn } from "./scope.js";

// biome-ignore lint/complexity/noBannedTypes: classes are bound too
type Callable = Function;

const ORIGINAL = Symbol("original");

/** The traps of a function that always runs in `home`. */
export class Binding implements ProxyHandler<Callable> {
  protected readonly home: Context;

  constructor(home: Context) {
    this.home = home;
  }

  /** Whether the call that is starting keeps its caller's context. */
  protected staysWithCaller(): boolean {
    return false;
  }

  apply(fn: Callable, self: unknown, args: unknown[]): unknown {
    const result = this.staysWithCaller()
      ? Reflect.apply(fn, self, args)
      : runIn(this.home, Reflect.apply, fn, self, args);
    if (isGenerator(fn)) {
      // A generator's body runs when it is stepped, by whoever holds it.
      for (const step of ["next", "return", "throw"])
        Object.defineProperty(result, step, { value: new Proxy(result[step], this), writable: true });
    }
    return result;
  }

  construct(fn: Callable, args: unknown[], target: Callable): object {
    if (fn.prototype?.constructor === fn && Object.is(target.prototype, fn.prototype))
      fn.prototype.constructor = target;
    return this.staysWithCaller()
      ? Reflect.construct(fn, args, target)
      : runIn(this.home, () => Reflect.construct(fn, args, target));
  }

  get(fn: Callable, key: PropertyKey, receiver: unknown): unknown {
    const value = Reflect.get(fn, key, receiver);
    // A proxy has no source text, which those who send a function to a worker need.
    return value === Function.prototype.toString ? () => sourceOf(fn) : value;
  }
}

/**
 * The traps of a function that was written in a component. A living part of its own page lends it its scope, so that
 * what the function of a `<For>` starts ends with the row.
 */
class PageBinding extends Binding {
  protected override staysWithCaller(): boolean {
    const scope = currentScope();
    return scope.root === this.home.root && !scope.over;
  }

  override get(fn: Callable, key: PropertyKey, receiver: unknown): unknown {
    return key === ORIGINAL ? fn : super.get(fn, key, receiver);
  }
}

function isGenerator(fn: Callable): boolean {
  const kind = (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  return kind === "GeneratorFunction" || kind === "AsyncGeneratorFunction";
}

/** The text of `fn`, less the calls that the compiler put around the functions in it. */
function sourceOf(fn: Callable): string {
  return `${fn}`.replace(/\$wlx\w*\.(bind|bindCallback|noteReceiver)\(/g, "(");
}

/** Ties `fn` to the current page. Outside a page it stays as it is, and acts for whoever calls it. */
export function bind<Fn extends Callable>(fn: Fn): Fn {
  const { scope, root } = currentContext();
  return root === appScope ? fn : new Proxy<Fn>(fn, new PageBinding(ownerOn(root, scope)));
}

/** `fn` as it was written, for a caller that decides by itself whom it runs for. */
export function unbound<Fn extends Callable>(fn: Fn): Fn {
  return (fn as { [ORIGINAL]?: Fn })[ORIGINAL] ?? fn;
}

/** Binds the methods and accessors of `holder` that have these keys. Default: all of them. */
export function bindMembers<Holder extends object>(holder: Holder, keys?: PropertyKey[]): Holder {
  if (currentContext().root === appScope) return holder;
  for (const key of keys ?? Reflect.ownKeys(holder)) {
    const member = Object.getOwnPropertyDescriptor(holder, key);
    if (!member?.configurable || key === "constructor") continue;
    for (const part of ["value", "get", "set"] as const) {
      if (typeof member[part] === "function") member[part] = bind(member[part]);
    }
    Object.defineProperty(holder, key, member);
  }
  return holder;
}

/** Binds a class's methods and accessors. It is called before any static field has its value. */
export function bindClass(made: Callable): void {
  bindMembers(made);
  bindMembers(made.prototype);
}

// An array calls the function of its `map` or `sort` at once and often, so a proxy would only slow it. A stream's `map`
// calls later. The compiler cannot tell them apart, and writes `noteReceiver(rows).map(bindCallback(fn))`.
let receiverIsArray = false;

export function noteReceiver<Receiver>(receiver: Receiver): Receiver {
  receiverIsArray = Array.isArray(receiver) || ArrayBuffer.isView(receiver);
  return receiver;
}

export function bindCallback<Fn extends Callable>(fn: Fn): Fn {
  return receiverIsArray ? fn : bind(fn);
}

/** Calls `make`, whose parameter stands in for the name by which a function expression knows itself. */
export function named<Fn>(make: () => Fn): Fn {
  return make();
}
