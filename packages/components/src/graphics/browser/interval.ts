// The range of one axis.
import type { OpenInterval, Pair } from "../model.js";

/** Whether an interval is wide enough for doubles to tell its pixels apart, and narrow enough to compute with. */
export function isDrawable([min, max]: Pair): boolean {
  const span = max - min;
  return span > Math.max(Math.abs(min), Math.abs(max), 1e-280) * 1e-12 && span < 1e300;
}

/** An interval that flat data has made empty, with `margin` on each side. Any other stays as it is. */
export function widened([min, max]: Pair, margin = Math.abs(min) / 10 || 1): [number, number] {
  return isDrawable([min, max]) || max - min >= 1e300 ? [min, max] : [min - margin, max + margin];
}

export const isWhole = (given: OpenInterval | undefined): boolean => given?.every(Number.isFinite) ?? false;

/** An automatic range with the ends that `PlotRange` gives in their place. */
export function overridden([low, high]: Pair, given: OpenInterval | undefined, margin?: number): [number, number] {
  const [min, max] = given?.map((end) => (Number.isFinite(end) ? (end as number) : undefined)) ?? [];
  if (min !== undefined) return widened([min, max ?? (high > min ? high : min + high - low)], margin);
  return max !== undefined ? [low < max ? low : max - (high - low), max] : [low, high];
}
