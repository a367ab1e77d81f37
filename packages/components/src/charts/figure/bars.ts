// Bars that lie, and boxes: a band for each row, and an axis of values.
import type { Content } from "../browser/content.js";
import { amountText } from "../browser/formats.js";
import type { Line } from "../browser/legend.js";
import type { Box } from "../model.js";
import { gridOf, namesSide, valuesSide } from "./axes.js";
import { emphasis, type Figure, itemsOf, type Scene } from "./figure.js";

/** The height of a band that lies, and the most that a chart grows to by itself. */
const BAND = 22;
const HIGHEST = 900;

export const heightFor = (bands: number, band = BAND): number => Math.min(HIGHEST, bands * band + 64);

function height({ count, series, settings }: Content): number {
  const beside = settings.Stack ? 1 : series.length;
  return settings.Horizontal ? heightFor(count, Math.max(BAND, 12 * beside)) : 0;
}

function frameOf(scene: Scene, values: number[]) {
  const { content } = scene;
  const { Horizontal, AxesLabel } = content.settings;
  const titles = Array.from({ length: content.count }, (_, row) => content.title(row));
  const names = namesSide(scene, titles, AxesLabel?.[0], Horizontal ? "down" : "across");
  const amounts = valuesSide(scene, values);
  const frame = Horizontal ? gridOf(scene, amounts, names, 24) : gridOf(scene, names, amounts);
  return {
    frame,
    shareOf: amounts.shareOf,
    at: (row: number, share: number) => (Horizontal ? [share, row] : [row, share]),
  };
}

export const BARS: Figure = {
  height,
  option(scene) {
    const { content, color, opacity } = scene;
    const { Stack } = content.settings;
    const shown = content.series.filter(({ isShown }) => isShown);
    const { frame, shareOf, at } = frameOf(
      scene,
      shown.flatMap(({ tops }) => tops.filter((top) => top != null)),
    );
    const zero = Math.max(0, Math.min(1, shareOf(0)));
    // ECharts starts bars at 0 and stacks them by their sign. So the axis is moved to have its 0 where ours is.
    const { customValues } = (frame.xAxis as { axisTick: { customValues: number[] } }).axisTick;
    const { axisLabel } = frame.xAxis as { axisLabel: { formatter(share: number): string } };
    const ticks = customValues.map((share) => share - zero);
    const xAxis = {
      ...frame.xAxis,
      min: -zero,
      max: 1 - zero,
      axisTick: { show: false, customValues: ticks },
      axisLabel: { ...axisLabel, customValues: ticks, formatter: (share: number) => axisLabel.formatter(share + zero) },
    };
    const series = shown.map((one) => ({
      type: "bar",
      stack: Stack ? "all" : undefined,
      barMaxWidth: 40,
      barGap: "6%",
      barCategoryGap: content.columns.isBinned ? 1 : "28%",
      emphasis: emphasis(scene),
      data: itemsOf(content, content.series.indexOf(one), (row, value) => {
        const [top, base] = [one.tops[row] as number, one.bases?.[row]];
        const isCovered = shown.some((other) => other !== one && other.ys[row] && other.bases?.[row] === top);
        return {
          value: at(row, shareOf(top) - (base ? shareOf(base) : zero)),
          itemStyle: {
            color: color(one.color as string, opacity(row)),
            borderRadius: isCovered ? 0 : value < 0 ? [3, 0, 0, 3] : [0, 3, 3, 0],
          },
        };
      }),
    }));
    return { ...frame, xAxis, series };
  },
};

const PARTS = [
  ["upper whisker", 4],
  ["upper quartile", 3],
  ["median", 2],
  ["lower quartile", 1],
  ["lower whisker", 0],
] as const;

export const BOXES: Figure = {
  height,
  lines({ columns, series }, row, one) {
    const box = columns.boxes?.[row]?.[series.indexOf(one)] as Box;
    const parts = PARTS.map(([label, i]): Line => [{ label }, amountText(box[i]) + (one.unit ?? "")]);
    return [[one, `${amountText(box[5])} ${box[5] === 1 ? "value" : "values"}`], ...parts];
  },
  option(scene) {
    const { content, color, opacity } = scene;
    const { Horizontal } = content.settings;
    const boxAt = (row: number, series: number): Box => content.columns.boxes?.[row]?.[series] as Box;
    const shown = content.series.flatMap(({ isShown }, i) => (isShown ? [i] : []));
    const values = shown.flatMap((i) =>
      itemsOf(content, i, () => ({})).flatMap(({ row }) => boxAt(row, i).toSpliced(5, 1)),
    );
    const { frame, shareOf, at } = frameOf(scene, values);
    // Where ECharts puts the boxes of a band, which their outliers must follow.
    const room = ((Horizontal ? frame.grid.height : frame.grid.width) / content.count) * 0.8 - 2;
    const gap = (room / shown.length) * 0.3;
    const each = (room - gap * (shown.length - 1)) / shown.length;
    const series = shown.flatMap((i, place) => {
      const css = content.series[i]?.color as string;
      const offset = each / 2 - room / 2 + place * (gap + each);
      const boxes = itemsOf(content, i, (row) => ({
        value: [row, ...boxAt(row, i).slice(0, 5).map(shareOf)],
        itemStyle: { color: color(css, 0.22 * opacity(row)), borderColor: color(css, opacity(row)), borderWidth: 1.5 },
      }));
      const outliers = boxes.flatMap(({ row }) =>
        boxAt(row, i)
          .slice(6)
          .map((value) => ({
            row,
            series: i,
            value: at(row, shareOf(value)),
            itemStyle: { color: color(css, 0.75 * opacity(row)) },
          })),
      );
      const [names, amounts] = Horizontal ? ["y", "x"] : ["x", "y"];
      return [
        {
          type: "boxplot",
          layout: Horizontal ? "vertical" : "horizontal",
          boxWidth: [2, 56],
          encode: { [names as string]: 0, [amounts as string]: [1, 2, 3, 4, 5] },
          emphasis: {
            ...emphasis(scene),
            itemStyle: { ...emphasis(scene).itemStyle, shadowBlur: 0, shadowColor: "transparent" },
          },
          data: boxes,
        },
        {
          type: "scatter",
          symbolSize: 5,
          symbolOffset: Horizontal ? [0, offset] : [offset, 0],
          emphasis: { disabled: true },
          data: outliers,
        },
      ];
    });
    return { ...frame, series };
  },
};
