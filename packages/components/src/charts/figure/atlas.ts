import { registerMap } from "echarts/core";
import type { Outline } from "../model.js";
import { type Flat, flattened } from "./projection.js";

const atlases = new WeakMap<Outline[], Flat & { name: string }>();
let atlasCount = 0;

/** The shapes laid flat, and the name under which ECharts knows them. Each is named by its place. */
export function atlasOf(outlines: Outline[]): Flat & { name: string } {
  let atlas = atlases.get(outlines);
  if (!atlas) {
    atlas = { ...flattened(outlines), name: `wlx-${atlasCount++}` };
    const features = atlas.rings.flatMap((rings, shape) =>
      rings.length > 0
        ? [
            {
              type: "Feature",
              properties: { name: `${shape}` },
              geometry: { type: "MultiPolygon", coordinates: rings.map((ring) => [ring]) },
            },
          ]
        : [],
    );
    registerMap(atlas.name, { type: "FeatureCollection", features } as never);
    atlases.set(outlines, atlas);
  }
  return atlas;
}
