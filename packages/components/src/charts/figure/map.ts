import type { Pair } from "../../graphics/model.js";
import type { Content } from "../browser/content.js";
import { emphasis, type Figure, itemsOf, type Scene, SURFACE } from "./figure.js";

/** The diameters of points, in pixels. */
const [SMALLEST, USUAL, LARGEST] = [3, 6, 28];

const hasRegions = ({ columns }: Content): boolean => typeof columns.places?.[0] === "number";

function baseOf(scene: Scene, name: string) {
  const { color } = scene;
  const areaColor = color("color-mix(in srgb, var(--wlx-text) 10%, var(--wlx-surface))");
  const layout = { left: 4, right: 4, top: 4, bottom: 4, preserveAspect: true, aspectScale: 1 };
  return {
    map: name,
    ...layout,
    itemStyle: {
      areaColor,
      borderColor: color(SURFACE),
      borderWidth: scene.content.count > 500 && hasRegions(scene.content) ? 0.25 : 0.75,
    },
  };
}

export const MAP: Figure = {
  entries: (content) => (hasRegions(content) ? [] : content.series.map(({ label, color }) => ({ label, color }))),
  lines(content, row, one) {
    const { valueLabel, isSplit } = content.columns;
    const value = valueLabel ? content.amount(one, row) : "";
    return isSplit ? [[one, value]] : valueLabel ? [[{ label: valueLabel }, value]] : [];
  },
  option(scene) {
    const { content, color, opacity } = scene;
    const { places = [], valueLabel } = content.columns;
    const { name, project, isDrawn } = scene.atlas();
    const outside = places.filter((place) => !(typeof place === "number" ? isDrawn(place) : project(place))).length;
    scene.say(outside > 0 ? `${outside} ${outside === 1 ? "place is" : "places are"} not on the map.` : "");
    if (hasRegions(content)) {
      const ramp = scene.ramp();
      const data = itemsOf(content, 0, (row, value) => {
        const areaColor = ramp.colorOf(value);
        const hover = { itemStyle: { ...emphasis(scene).itemStyle, areaColor } };
        return {
          name: `${places[row]}`,
          value: 1,
          itemStyle: { areaColor, opacity: opacity(row), ...scene.outline(row) },
          emphasis: { ...hover, disabled: false },
        };
      });
      return {
        series: [
          {
            type: "map",
            ...baseOf(scene, name),
            selectedMode: false,
            emphasis: { disabled: true, label: { show: false } },
            data,
          },
        ],
      };
    }
    const largest = content.series.reduce(
      (most, { ys }) => ys.reduce<number>((max, y) => Math.max(max, Math.abs(y ?? 0)), most),
      0,
    );
    const widest = Math.min(LARGEST, scene.width / 22);
    const series = content.series.map((one, i) => ({
      type: "scatter",
      coordinateSystem: "geo",
      progressive: 0,
      emphasis: emphasis(scene),
      // By area, and the large ones first, so that they cover none.
      data: itemsOf(content, i, (row, value) => ({
        value: project(places[row] as Pair),
        symbolSize: valueLabel
          ? Math.max(SMALLEST, widest * Math.sqrt(Math.abs(value) / (largest || 1)))
          : content.count > 1000
            ? SMALLEST
            : USUAL,
        itemStyle: {
          color: color(one.color as string, 0.7 * opacity(row)),
          opacity: 1,
          borderColor: color(SURFACE),
          borderWidth: valueLabel ? 0.5 : 0,
        },
      }))
        .filter(({ value }) => value)
        .sort((a, b) => (b.symbolSize as number) - (a.symbolSize as number)),
    }));
    return { geo: { ...baseOf(scene, name), silent: true }, series };
  },
};
