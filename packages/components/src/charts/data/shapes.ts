// The GeoJSON of a map: what the browser needs of it, and which shape a value names.
import { type ReadonlySignal, shared, signal } from "wlx";
import type { Pair } from "../../graphics/model.js";
import { badOption } from "../../shared/options.js";
import { isNumber } from "../../shared/rules.js";
import type { Outline } from "../model.js";

// biome-ignore lint/suspicious/noExplicitAny: checked as it is read
type Json = any;

const WANTED = "GeoJSON with polygons, such as a FeatureCollection (topojson-client's feature() makes one of TopoJSON)";

/** "06" and 6 name the same state, and "France" and "FRANCE" the same country. */
const keyOf = (value: unknown): string =>
  `${value}`
    .trim()
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, "");

/** Three decimals place a point to about 100 m, in a third of the bytes. The plan of a town keeps all that it has. */
function outlinesOf(features: Json[]): Outline[] {
  const polygonsOf = (geometry: Json): Outline => {
    if (geometry?.type === "GeometryCollection") return geometry.geometries.flatMap(polygonsOf);
    return geometry?.type === "Polygon"
      ? [geometry.coordinates]
      : geometry?.type === "MultiPolygon"
        ? geometry.coordinates
        : [];
  };
  const outlines = features.map((feature) => polygonsOf(feature?.geometry));
  const positions = outlines.flat(3) as unknown as Pair[];
  const isPosition = (position: Json): boolean => isNumber(position?.[0]) && isNumber(position[1]);
  if (positions.length === 0 || !positions.every(isPosition)) return [];
  const xs = positions.map(([x]) => x);
  const isWide = xs.reduce((a, b) => Math.max(a, b)) - xs.reduce((a, b) => Math.min(a, b)) > 5;
  const round = (value: number): number => (isWide ? Math.round(value * 1000) / 1000 : value);
  return outlines.map((polygons) =>
    polygons.map((rings) => rings.map((ring) => ring.map(([x, y]): Pair => [round(x), round(y)]))),
  );
}

let made = 0;

export class Atlas {
  /** A signal, so that a page is sent them once, however many maps and renders use them. */
  readonly outlines: ReadonlySignal<Outline[]>;
  readonly #id = made++;
  readonly #features: Json[];
  /** For the id and for each property, the shape that each of its values names. */
  readonly #indexes = new Map<string, Map<string, number>>();

  constructor(shapes: Json) {
    const lone = shapes?.type === "Feature" ? shapes : { geometry: shapes };
    this.#features = Array.isArray(shapes) ? shapes : Array.isArray(shapes?.features) ? shapes.features : [lone];
    const outlines = outlinesOf(this.#features);
    if (outlines.length === 0) throw badOption("Chart", "Shapes", WANTED, shapes);
    this.outlines = shared(() => signal(outlines));
    for (const [shape, feature] of this.#features.entries()) {
      for (const [name, value] of [["", feature?.id], ...Object.entries(feature?.properties ?? {})]) {
        if (value == null) continue;
        this.#indexes.set(name, (this.#indexes.get(name) ?? new Map()).set(keyOf(value), shape));
      }
    }
  }

  /** The shape of each value, by the id or the property that knows the most of them. */
  find(values: readonly unknown[]): (number | undefined)[] {
    const found = [...this.#indexes.values()].map((index) => values.map((value) => index.get(keyOf(value))));
    const known = (shapes: unknown[]): number => shapes.filter((shape) => shape !== undefined).length;
    return found.reduce(
      (best, shapes) => (known(shapes) > known(best) ? shapes : best),
      values.map((): number | undefined => undefined),
    );
  }

  nameOf(shape: number): string | undefined {
    const { name, NAME } = this.#features[shape]?.properties ?? {};
    return [name, NAME].find((text) => typeof text === "string");
  }

  toJSON(): number {
    return this.#id;
  }
}

const atlases = new WeakMap<object, Atlas>();

export function atlasOf(shapes: unknown): Atlas {
  if (typeof shapes !== "object" || shapes === null) throw badOption("Chart", "Shapes", WANTED, shapes);
  const atlas = atlases.get(shapes) ?? new Atlas(shapes);
  atlases.set(shapes, atlas);
  return atlas;
}
