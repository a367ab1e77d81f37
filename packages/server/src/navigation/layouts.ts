// Which layouts lie around a route.
import { problem } from "#core/errors";
import { expectPage, type Match, type PageComponent, routeParts } from "../http/router.js";

/** A layout or a page, as one address uses it. */
export interface Level {
  readonly component: PageComponent;
  /** A layout stays on the screen for as long as this is the same: its path, with the values of its parameters. */
  readonly key: string;
}

const isParameter = (part: string): boolean => /^[:*]/.test(part);
const shapeOf = (part: string): string => (isParameter(part) ? part.charAt(0) : part);

/** The levels that show `page` inside `layouts`. */
export function withPage(layouts: Level[], page: PageComponent): Level[] {
  return [...layouts, { component: page, key: "" }];
}

export class Layouts {
  /** Outermost first. */
  readonly #all: { parts: string[]; component: PageComponent }[];

  constructor(given: Record<string, PageComponent> = {}) {
    if (typeof given !== "object" || given === null)
      throw problem("bad-argument", "layouts", 'layouts by path, such as { "/": Shell }', given);
    this.#all = Object.entries(given).map(([path, component]) => {
      expectPage(`The layout ${path}`, component);
      return { parts: routeParts("layouts", path), component };
    });
    this.#all.sort((a, b) => a.parts.length - b.parts.length);
  }

  /** The layouts of a route, outermost first. With no route, those of the root. */
  around(route: Pick<Match, "parts" | "params"> = { parts: [], params: {} }): Level[] {
    return this.#all
      .filter(({ parts }) => parts.every((part, i) => shapeOf(part) === shapeOf(route.parts[i] ?? "")))
      .map(({ parts, component }) => {
        const own = route.parts.slice(0, parts.length);
        const values = own.filter(isParameter).map((part) => route.params[part.slice(1) || "rest"]);
        return { component, key: JSON.stringify([parts, values]) };
      });
  }
}
