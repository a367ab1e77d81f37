// Lays a map's shapes flat, in a projection that suits what they cover. ECharts is then given plain coordinates.
import {
  type GeoProjection,
  geoAlbersUsa,
  geoArea,
  geoBounds,
  geoConicEqualArea,
  geoEqualEarth,
  geoMercator,
  geoStream,
} from "d3-geo";
import type { Pair } from "../../graphics/model.js";
import type { Outline } from "../model.js";

const geometryOf = (polygons: Outline) =>
  ({ type: "MultiPolygon", coordinates: polygons as unknown as number[][][][] }) as const;

/** Files wind their rings either way. On a sphere, the wrong way means all the world but the shape. */
function wound(rings: Pair[][]): Pair[][] {
  const isInsideOut = geoArea(geometryOf([rings.slice(0, 1)])) > 2 * Math.PI;
  return isInsideOut ? rings.map((ring) => ring.toReversed()) : rings;
}

function projectionFor(outlines: Outline[]): GeoProjection {
  const [[west, south], [east, north]] = geoBounds(geometryOf(outlines.flat()));
  const span = east >= west ? east - west : east - west + 360;
  const [longitude, latitude] = [west + span / 2, (south + north) / 2];
  // The United States with Alaska and Hawaii, which that projection brings closer.
  const isUsa =
    (west < -150 || west > 170) && east < -60 && east > -70 && south > 15 && south < 22 && north > 68 && north < 73;
  if (isUsa) return geoAlbersUsa();
  if (span > 200) return geoEqualEarth();
  if (Math.abs(latitude) < 20 || span < 5) return geoMercator().rotate([-longitude, 0]);
  return geoConicEqualArea().rotate([-longitude, 0]).parallels([south, north]);
}

export interface Flat {
  /** With y pointing up. A shape that the projection has no place for has no rings. */
  rings: Pair[][][];
  project(place: Pair): Pair | null;
  /** Height divided by width. */
  ratio: number;
}

export function flattened(outlines: Outline[]): Flat {
  const positions = outlines.flat(3) as unknown as Pair[];
  // Other coordinates than degrees, such as those of a floor plan, are flat already.
  const areDegrees = positions.every(([x, y]) => Math.abs(x) <= 180.01 && Math.abs(y) <= 90.01);
  const shapes = areDegrees
    ? outlines.map((polygons) => polygons.filter(([ring = []]) => ring.length > 3).map(wound))
    : outlines;
  const projection = areDegrees ? projectionFor(shapes) : undefined;
  const rings = shapes.map((polygons) => {
    if (!projection) return polygons.flat();
    const flat: Pair[][] = [];
    const skip = (): void => {};
    const sink = {
      point: (x: number, y: number) => flat.at(-1)?.push([x, -y]),
      lineStart: () => flat.push([]),
      lineEnd: skip,
      polygonStart: skip,
      polygonEnd: skip,
    };
    geoStream(geometryOf(polygons), projection.stream(sink));
    return flat.filter((ring) => ring.length > 2);
  });
  const [width = 1, height = 1] = [0, 1].map((axis) => {
    const along = rings.flat(2).map((position) => position[axis] as number);
    return along.reduce((a, b) => Math.max(a, b), -Infinity) - along.reduce((a, b) => Math.min(a, b), Infinity);
  });
  const project = (place: Pair): Pair | null => {
    const [x, y] = projection?.([...place]) ?? [];
    return projection ? (x === undefined || y === undefined ? null : [x, -y]) : place;
  };
  return { rings, project, ratio: height / width || 1 };
}
