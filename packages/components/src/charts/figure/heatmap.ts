import { gridOf, namesSide } from "./axes.js";
import { heightFor } from "./bars.js";
import { emphasis, type Figure, itemsOf, SURFACE } from "./figure.js";

export const HEATMAP: Figure = {
  height: ({ series, columns }) =>
    columns.isNumeric?.[1] ? Math.min(420, heightFor(series.length, 16) + 48) : heightFor(series.length, 18) + 24,
  entries: () => [],
  lines: (content, row, one) => [[{ label: one.label }, content.amount(one, row)]],
  option(scene) {
    const { content, color, opacity } = scene;
    const { AxesLabel } = content.settings;
    const ramp = scene.ramp();
    const across = namesSide(
      scene,
      content.categories,
      AxesLabel?.[0],
      "across",
      content.columns.isNumeric?.[0] ? "numbers" : "columns",
    );
    const down = namesSide(
      scene,
      content.series.map(({ label }) => label),
      AxesLabel?.[1],
      content.columns.isNumeric?.[1] ? "up" : "down",
      content.columns.isNumeric?.[1] ? "numbers" : "rows",
    );
    const frame = gridOf(scene, across, down, content.columns.isNumeric?.[0] ? 20 : 8);
    const cell = Math.min(frame.grid.width / content.count, frame.grid.height / content.series.length);
    const data = content.series.flatMap((_, i) =>
      itemsOf(content, i, (row, value) => ({
        value: [row, i, 1],
        itemStyle: { color: ramp.colorOf(value), opacity: opacity(row) },
      })),
    );
    const itemStyle = cell > 8 ? { borderColor: color(SURFACE), borderWidth: 1, borderRadius: 2 } : {};
    return { ...frame, series: [{ type: "heatmap", progressive: 0, itemStyle, emphasis: emphasis(scene), data }] };
  },
};
