import type uPlot from "uplot";
import { overridden, widened } from "../../graphics/browser/interval.js";
import type { Palette } from "../../graphics/browser/palette.js";
import type { Content } from "../browser/content.js";
import { DAY } from "../browser/formats.js";
import { type Fit, fitted, GAP, shortened, thinning, widthOf } from "../browser/labels.js";
import { labelsOf, leastYStep, padded, ticksOf } from "../browser/scales.js";

export const isLogX = ({ columns, settings }: Content): boolean =>
  columns.xKind === "number" && settings.Scale?.[0] === "log";

/** The range of x when there is no zoom. */
export function xRange(content: Content): [number, number] {
  const { xs, step, times, columns, settings } = content;
  const [first, last] = columns.extent ?? [xs[0] ?? 1, xs.at(-1) ?? 1];
  const hasBars = content.has("bar") && !columns.isBinned;
  if (isLogX(content))
    return padded([first, last], hasBars || content.has("scatter") ? 0.03 : 0, settings.PlotRange?.[0], true);
  const margin =
    hasBars || columns.xKind === "category" ? step / 2 : content.has("scatter") ? (last - first) * 0.03 : 0;
  const spare =
    columns.xKind === "day" ? DAY : times ? 30_000 : first % 1 ? undefined : Math.max(1, Math.abs(first) * 1e-6);
  return overridden(widened([first - margin, last + margin], spare), settings.PlotRange?.[0], spare);
}

/** Ticks closer than this would name nothing: half a day, a year and a half, or the gap between two bars. */
function leastXStep(content: Content): number {
  if (content.has("bar")) return content.step * 0.9;
  return content.columns.xKind === "day" ? DAY : Number(content.xs.every(Number.isInteger));
}

/** uPlot's own ticks fail for tiny and huge numbers. Given one vast step, it leaves them to `splits`. */
const OWN_TICKS: uPlot.Axis = { incrs: () => [Infinity] };

function numberAxis(room: number, leastStep: () => number, log: boolean, unit?: string): uPlot.Axis {
  return {
    ...OWN_TICKS,
    splits: ({ bbox }, axis, min, max) =>
      ticksOf([min, max], (axis ? bbox.height : bbox.width) / devicePixelRatio / room, leastStep(), log),
    values: (_, ticks) => labelsOf(ticks, log, unit),
  };
}

function categoryAxis(content: () => Content, font: string, fit: Fit, say: (text: string) => void): uPlot.Axis {
  return {
    ...OWN_TICKS,
    splits(plot, _, min, max) {
      const each = plot.bbox.width / devicePixelRatio / (max - min);
      Object.assign(fit, { overhang: 0 }, fitted(content().categories, each, plot.height, font));
      say(thinning(fit.every));
      return content().xs.filter((place) => place % fit.every === 0 && place >= min && place <= max);
    },
    values: (_, places) => places.map((place) => shortened(content().categories[place] ?? "", fit.room, font)),
    rotate: () => fit.slant,
    size: () => fit.size,
  };
}

export function axesOptions(
  content: () => Content,
  palette: Palette,
  font: string,
  say: (text: string) => void,
): uPlot.Axis[] {
  const { columns, settings, series, times } = content();
  const { AxesLabel = [], Scale, Stack } = settings;
  const common = (label: string | undefined, hasGrid: boolean): uPlot.Axis => ({
    ...(label && { label }),
    font,
    labelFont: font,
    labelSize: 20,
    gap: GAP,
    stroke: () => palette.resolve("var(--wlx-text-muted)"),
    grid: { show: hasGrid, stroke: () => palette.resolve("var(--wlx-border)"), width: 1 },
    ticks: { show: false },
  });
  const timeAxis: uPlot.Axis = {
    space: (_plot, _axis, min, max, width) =>
      Math.max(84, Math.min(0.9, leastXStep(content()) / (max - min)) * width * 0.99),
    values: (_plot, ticks, _axis, _space, step) => ticks.map((time) => times?.tick(time, step) ?? ""),
  };
  const fit: Fit = { every: 1, slant: 0, room: 0, size: 24 };
  const isCategory = columns.xKind === "category";
  const xAxis = isCategory
    ? categoryAxis(content, font, fit, say)
    : times
      ? timeAxis
      : numberAxis(64, () => leastXStep(content()), isLogX(content()));
  const yAxis = (isRight?: boolean): uPlot.Axis => ({
    ...common(isRight ? undefined : AxesLabel[1], !isRight || series.every((one) => one.isRight)),
    ...numberAxis(
      32,
      () => leastYStep(content()),
      Scale?.[1] === "log",
      Stack === "percent" ? "%" : series.find((one) => one.isRight === isRight)?.unit,
    ),
    ...(isRight && { scale: "right", side: 1 }),
    // In steps, so that the plot does not twitch as labels come and go.
    size: (_, labels) =>
      GAP * (1 + Math.ceil(Math.max(24, widthOf(labels ?? [], font), isRight ? 0 : (fit.overhang ?? 0) - GAP) / GAP)),
  });
  return [
    { ...common(AxesLabel[0], !isCategory && !content().has("bar")), size: 24, ...xAxis },
    // With no axis for y, uPlot would add one that has no ticks.
    ...[...new Set(series.length > 0 ? series.map(({ isRight }) => isRight) : [undefined])].map(yAxis),
  ];
}
