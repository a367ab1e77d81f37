import uPlot from "uplot";
import type { Palette } from "../../graphics/browser/palette.js";
import type { Pair } from "../../graphics/model.js";
import type { Content, Drawn } from "../browser/content.js";

/** The share of the room between two xs that their bars take. */
const BAR_SHARE = 0.72;
const WIDEST_BAR = 64;

export type Rect = [left: number, right: number, top: number, base: number];

/**
 * Gives where a series' mark is in each row, in the canvas's pixels. A point's has no size. Bars stand side by side with
 * those of the other series that are shown, unless they are stacked.
 */
export function rectsOf(
  plot: uPlot,
  { xs, series, step, columns }: Content,
  one: Drawn,
): (row: number) => Rect | undefined {
  const scale = one.isRight ? "right" : "y";
  const across = (x: number | undefined): number => plot.valToPos(x as number, "x", true);
  const up = (y: number): number => plot.valToPos(y, scale, true);
  const slotOf = (bar: Drawn): unknown => (bar.bases ? bar.isRight : bar);
  const slots = [...new Set(series.filter(({ type, isShown }) => type === "bar" && isShown).map(slotOf))];
  const [place, ratio] = [slots.indexOf(slotOf(one)), uPlot.pxRatio];
  const { min, distr } = plot.scales[scale] ?? {};
  return (row) => {
    const [x, y] = [across(xs[row]), one.tops[row]];
    if (y == null) return undefined;
    if (one.type !== "bar") return [x, x, up(y), up(y)];
    const room = across(columns.isBinned ? xs[row + 1] : (xs[row] as number) + step) - x;
    const slot = columns.isBinned
      ? room / slots.length
      : Math.min((room * BAR_SHARE) / slots.length, WIDEST_BAR * ratio);
    const left = x + (place - (columns.isBinned ? 0 : slots.length / 2)) * slot;
    const gap = (slots.length > 1 || columns.isBinned) && slot > 4 * ratio ? ratio : 0;
    const right = columns.isBinned ? Math.round(left + slot - gap) : Math.round(left) + Math.round(slot - gap);
    const base = Math.round(up(one.bases?.[row] || (distr === 3 ? (min as number) : 0)));
    // A value that is not 0 gets at least a pixel.
    const top = Math.round(up(y)) === base ? base - Math.sign(one.ys[row] ?? 0) : Math.round(up(y));
    return [Math.round(left), Math.max(right, Math.round(left) + 1), top, base];
  };
}

function bars(content: () => Content): uPlot.Series.PathBuilder {
  return (plot, index, first, last) => {
    const { series } = content();
    const one = series[index - 1] as Drawn;
    const rectAt = rectsOf(plot, content(), one);
    const fill = new Path2D();
    for (let row = first; row <= last; row++) {
      const [left, right, top, base] = rectAt(row) ?? [0, 0, 0, 0];
      const isCovered =
        one.bases && series.slice(index).some(({ bases, ys }) => ys[row] && bases?.[row] === one.tops[row]);
      const radius = isCovered ? 0 : Math.min(3 * uPlot.pxRatio, Math.floor((right - left) / 4));
      // With a negative height the corners swap too, so the rounded ones are always at the end.
      fill.roundRect(left, top, right - left, base - top, [radius, radius, 0, 0]);
    }
    return { fill };
  };
}

/** The values that have a gap on both sides, and so no line to show them. */
function loners(plot: uPlot, index: number): number[] {
  const ys = plot.data[index] as (number | null | undefined)[];
  const rows = [...ys.keys()].filter((row) => ys[row] !== undefined);
  return rows.filter((row, i) => ys[row] !== null && ys[rows[i - 1] ?? -1] == null && ys[rows[i + 1] ?? -1] == null);
}

export function seriesOptions(one: Drawn, content: () => Content, palette: Palette): uPlot.Series {
  const solid = (): string => palette.resolve(one.color as string);
  const faded = (percent: number) => (): string => `color-mix(in srgb, ${solid()} ${percent}%, transparent)`;
  const common = { stroke: solid, show: one.isShown, scale: one.isRight ? "right" : "y" };
  if (one.type === "bar") return { ...common, fill: solid, width: 0, paths: bars(content), points: { show: false } };
  if (one.type === "scatter")
    return { ...common, paths: () => null, points: { show: true, size: 6, width: 0, fill: faded(75) } };
  return {
    ...common,
    width: one.bases && one.type === "area" ? 1 : 2,
    // Rounding each vertex to a pixel would make a slope look ragged.
    pxAlign: 0,
    ...(one.type === "area" && { fill: faded(one.bases ? 60 : 16), fillTo: 0 }),
    points: { show: false, filter: loners, size: 6, width: 0, fill: solid },
  };
}

/** Fades what has been drawn over these spans of x. */
export function fade(plot: uPlot, spans: Pair[]): void {
  const { ctx, bbox } = plot;
  const { min = 0, max = 0 } = plot.scales.x ?? {};
  const at = (x: number): number => Math.round(plot.valToPos(Math.max(min, Math.min(x, max)), "x", true));
  ctx.save();
  Object.assign(ctx, { globalCompositeOperation: "destination-out", fillStyle: "#000a" });
  for (const [from, to] of spans) ctx.fillRect(at(from), bbox.top, at(to) - at(from), bbox.height);
  ctx.restore();
}
