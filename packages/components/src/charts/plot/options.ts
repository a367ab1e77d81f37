import uPlot from "uplot";
import type { Palette } from "../../graphics/browser/palette.js";
import type { Content } from "../browser/content.js";
import { yRange } from "../browser/scales.js";
import { axesOptions, isLogX } from "./axes.js";
import { seriesOptions } from "./series.js";

/** What a uPlot asks of the view that holds it. */
export interface Holder {
  content(): Content;
  xRange(): [number, number];
  /** Gives the row that the cursor is on. */
  onCursor(plot: uPlot): number | undefined;
  onDraw(plot: uPlot): void;
  sayThinned(text: string): void;
}

export function plotOptions(holder: Holder, palette: Palette, font: string): Omit<uPlot.Options, "width" | "height"> {
  const { content } = holder;
  const { series, settings, columns, times } = content();
  const { TimeZone = columns.xKind === "day" ? "UTC" : undefined, Scale } = settings;
  const distr = Scale?.[1] === "log" ? 3 : 1;
  let row: number | undefined;
  return {
    ms: 1,
    ...(TimeZone && { tzDate: (time) => uPlot.tzDate(new Date(time), TimeZone) }),
    padding: [8, series.some(({ isRight }) => isRight) ? 0 : times ? 28 : 16, 0, 0],
    select: { show: false } as uPlot.Select,
    cursor: {
      y: false,
      x: !columns.isBinned && !series.every(({ type }) => type === "scatter"),
      drag: { x: false, y: false },
      // It is asked for x first, and then for each series.
      dataIdx: (plot, index, nearest) => {
        if (index === 0) row = holder.onCursor(plot);
        return row ?? nearest;
      },
      points: { size: (_, i) => (series[i - 1]?.type === "bar" ? 0 : 8), width: 0 },
    },
    scales: {
      x: { time: times !== undefined, distr: isLogX(content()) ? 3 : 1, range: holder.xRange },
      y: { distr, range: (_, min, max) => yRange(content(), min, max) },
      right: { distr, range: (_, min, max) => yRange(content(), min, max, true) },
    },
    axes: axesOptions(content, palette, font, holder.sayThinned),
    series: [{}, ...series.map((one) => seriesOptions(one, content, palette))],
    // A stacked area is filled only down to the one below it.
    bands: series.flatMap(({ type, below }, i): uPlot.Band[] =>
      type === "area" && below !== undefined ? [{ series: [i + 1, below + 1] }] : [],
    ),
    hooks: { draw: [holder.onDraw] },
  };
}
