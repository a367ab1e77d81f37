import type { Content } from "../browser/content.js";
import { shortened } from "../browser/labels.js";
import { emphasis, type Figure, itemsOf, SURFACE, TEXT, textStyle } from "./figure.js";

function shareText(value: number, total: number): string {
  const percent = (100 * value) / (total || 1);
  return percent > 0 && percent < 0.1 ? "<0.1%" : `${Number(percent.toFixed(percent < 10 || percent > 99 ? 1 : 0))}%`;
}

const totalOf = ({ series }: Content): number => series[0]?.ys.reduce<number>((sum, y) => sum + (y ?? 0), 0) ?? 0;

export const PIE: Figure = {
  entries: ({ categories }, colorsOf) =>
    colorsOf(categories).map((color, row) => ({ label: categories[row] as string, color })),
  lines: (content, row, one) => [
    [{ label: one.label }, `${content.amount(one, row)} (${shareText(one.ys[row] ?? 0, totalOf(content))})`],
  ],
  option(scene) {
    const { content, color, opacity, width, height, font } = scene;
    const slices = scene.slices();
    const radius = Math.max(10, Math.min(height / 2 - 28, width / 4));
    const data = itemsOf(content, 0, (row, value) => ({
      value,
      itemStyle: { color: color(slices[row] ?? TEXT, opacity(row)) },
    }));
    // A share is of the whole, also while the legend hides a part of it.
    const formatter = ({ data: { row, value } }: { data: { row: number; value: number } }): string =>
      `${shortened(content.title(row), width / 2 - radius - 64, font)} ${shareText(value, totalOf(content))}`;
    const pie = {
      type: "pie",
      radius: [radius * 0.55, radius],
      stillShowZeroSum: false,
      showEmptyCircle: false,
      // Thinner slices are named by the legend alone.
      minShowLabelAngle: 6,
      itemStyle: { borderColor: color(SURFACE), borderWidth: data.length > 60 ? 0 : 2, borderRadius: 3 },
      label: { ...textStyle(scene, TEXT), formatter, overflow: "none", minMargin: 2, lineHeight: 16 },
      labelLine: { length: 10, length2: 10, lineStyle: { color: color("var(--wlx-border-strong)") } },
      emphasis: emphasis(scene),
      data: data.filter(({ row }) => slices[row]),
    };
    return { series: [pie] };
  },
};
