// What a route that answers plain HTTP looks like: the exports of a +server.ts, or an object in `routes`.
import type { PageRequest } from "#core";
import { expectFunction, problem } from "#core/errors";

export const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"] as const;

/** Answers one method of a route. `about` is what a page gets as `Request`: `params`, `user`, `locals` and the rest. */
export type RouteHandler = (request: Request, about: PageRequest) => Response | Promise<Response>;

export interface Methods extends Partial<Record<(typeof METHODS)[number], RouteHandler>> {
  /** The largest body that the route takes. Default: 1 MiB. */
  bodyBytes?: number | undefined;
}

/** `taker` names the route in errors. A mistyped method, `post` say, must not just give 405. */
export function checkMethods(taker: string, methods: object): asserts methods is Methods {
  for (const [name, value] of Object.entries(methods)) {
    if (name === "bodyBytes") {
      if (value !== undefined && !(typeof value === "number" && value >= 0))
        throw problem("bad-argument", `${taker}'s bodyBytes`, "a number from 0 up", value);
    } else if (METHODS.some((method) => method === name)) expectFunction(`${taker}'s ${name}`, value);
    else throw problem("unknown-option", taker, name, [...METHODS, "bodyBytes"]);
  }
  if (!METHODS.some((method) => method in methods))
    throw problem("bad-argument", taker, "a component, or functions named GET, POST and so on", methods);
}

/** HEAD is answered by GET, unless the route has its own. */
export function handlerFor(methods: Methods | undefined, method: string): RouteHandler | undefined {
  const known = METHODS.find((name) => name === method);
  return known && (methods?.[known] ?? (known === "HEAD" ? methods?.GET : undefined));
}

/** The value of `Allow` for a path with these methods, and perhaps a page. */
export function allowed(methods: Methods | undefined, hasPage: boolean): string {
  return METHODS.filter((name) => handlerFor(methods, name) || (hasPage && /GET|HEAD/.test(name))).join(", ");
}
