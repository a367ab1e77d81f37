import type { Component } from "#core";
import { problem } from "#core/errors";
import { View } from "#core/pages";
import { checkMethods, type Methods } from "./methods.js";

export type PageComponent = Component | View;

/** What `routes` may hold for a path: a page, or functions for HTTP's methods, perhaps with a page beside them. */
export type RouteTarget = PageComponent | (Methods & { page?: PageComponent | undefined });

interface Target {
  readonly page?: PageComponent | undefined;
  readonly methods?: Methods | undefined;
}

interface Route extends Target {
  readonly parts: string[];
}

export interface Match extends Route {
  readonly params: Record<string, string>;
}

export function expectPage(taker: string, page: unknown): void {
  if (typeof page !== "function" && !(page instanceof View)) throw problem("bad-argument", taker, "a component", page);
}

function targetOf(taker: string, given: RouteTarget): Target {
  if (typeof given !== "object" || given === null || given instanceof View) {
    expectPage(taker, given);
    return { page: given };
  }
  const { page, ...methods } = given;
  if (page !== undefined) expectPage(`${taker}'s page`, page);
  checkMethods(taker, methods);
  if (page && methods.GET) throw problem("bad-argument", taker, "a page or GET, not both", given);
  return { page, methods };
}

function split(path: string): string[] {
  return path.split("/").filter(Boolean);
}

/** The parts of a route's pattern. */
export function routeParts(taker: string, path: string): string[] {
  const parts = split(path);
  if (!path.startsWith("/") || parts.includes(":") || parts.slice(0, -1).some((part) => part.startsWith("*")))
    throw problem("bad-argument", taker, 'paths such as "/", "/runs/:id" and "/files/*path"', path);
  return parts;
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

  constructor(routes: Record<string, RouteTarget>) {
    this.#routes = Object.entries(routes).map(([path, target]) => {
      return { parts: routeParts("routes", path), ...targetOf(`The route ${path}`, target) };
    });
    this.#routes.sort((a, b) => rank(a).localeCompare(rank(b)));
  }

  match(parts: string[]): Match | undefined {
    for (const route of this.#routes) {
      const params = matchParts(route.parts, parts);
      if (params) return { ...route, params };
    }
    return undefined;
  }
}
