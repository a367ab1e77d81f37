import type { Component } from "#core";
import { problem } from "#core/errors";
import { View } from "#core/pages";

export type PageComponent = Component | View;

interface Route {
  readonly parts: string[];
  readonly page: PageComponent;
}

export function expectPage(taker: string, page: unknown): void {
  if (typeof page !== "function" && !(page instanceof View)) throw problem("bad-argument", taker, "a component", page);
}

function split(path: string): string[] {
  return path.split("/").filter(Boolean);
}

/** A path's parts, decoded, or `undefined` if its percent signs are malformed. */
export function decodeParts(path: string): string[] | undefined {
  try {
    return split(path).map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

/** Sorts before that of any looser route: a fixed part beats `:name`, which beats `*rest`. */
function rank({ parts }: Route): string {
  return parts.map((part) => (part.startsWith("*") ? 2 : part.startsWith(":") ? 1 : 0)).join("");
}

function matchParts(pattern: string[], parts: string[]): Record<string, string> | undefined {
  const params: Record<string, string> = {};
  for (const [i, expected] of pattern.entries()) {
    if (expected.startsWith("*")) return { ...params, [expected.slice(1) || "rest"]: parts.slice(i).join("/") };
    const part = parts[i];
    if (part !== undefined && expected.startsWith(":")) params[expected.slice(1)] = part;
    else if (part !== expected) return undefined;
  }
  return pattern.length === parts.length ? params : undefined;
}

export class Router {
  readonly #routes: Route[];

  constructor(routes: Record<string, PageComponent>) {
    this.#routes = Object.entries(routes).map(([path, page]) => {
      const parts = split(path);
      if (!path.startsWith("/") || parts.includes(":") || parts.slice(0, -1).some((part) => part.startsWith("*"))) {
        throw problem("bad-argument", "routes", 'paths such as "/", "/runs/:id" and "/files/*path"', path);
      }
      expectPage(`The route ${path}`, page);
      return { parts, page };
    });
    this.#routes.sort((a, b) => rank(a).localeCompare(rank(b)));
  }

  match(parts: string[]): { page: PageComponent; params: Record<string, string> } | undefined {
    for (const route of this.#routes) {
      const params = matchParts(route.parts, parts);
      if (params) return { page: route.page, params };
    }
    return undefined;
  }
}
