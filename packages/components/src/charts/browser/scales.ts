// The ranges and the ticks of axes, the same for both libraries.
import { overridden, widened } from "../../graphics/browser/interval.js";
import { tickLabels } from "../../graphics/browser/ticks.js";
import type { OpenInterval, Pair } from "../../graphics/model.js";
import { multiples, roundStep } from "../steps.js";
import type { Content } from "./content.js";

/** A range from `min` to `max`, with `share` of it to spare at each end, but not across zero. */
export function padded(
  [min, max]: Pair,
  share: number,
  given: OpenInterval | undefined,
  log: boolean,
): [number, number] {
  const to = (end: number | null): number => (log ? Math.log10(end ?? 0) : (end ?? Number.NaN));
  const [low, high] = widened([to(min), to(max)]);
  const spare = (high - low) * share;
  const range: Pair = [
    low < 0 || log ? low - spare : Math.max(0, low - spare),
    high > 0 || log ? high + spare : Math.min(0, high + spare),
  ];
  return overridden(range, given?.map(to) as never).map((end) => (log ? 10 ** end : end)) as never;
}

/** For values from `min` to `max`, which are `null` when none is in view. Bars and areas stand on zero. */
export function yRange(content: Content, min: number | null, max: number | null, isRight?: boolean): [number, number] {
  const { PlotRange, Scale, Stack } = content.settings;
  const log = Scale?.[1] === "log";
  const given = isRight ? null : PlotRange?.[1];
  const stands = content.series.some((one) => one.isRight === isRight && (one.type === "bar" || one.type === "area"));
  if (min === null || max === null || !(min || max)) return padded(log ? [1, 10] : [0, 1], 0, given, log);
  const range: Pair = !stands ? [min, max] : log ? [min / 2, max] : [Math.min(min, 0), Math.max(max, 0)];
  return padded(range, Stack === "percent" ? 0 : 0.08, given, log);
}

/** At most about `count` ticks, and none closer than `least`. */
export function ticksOf([min, max]: Pair, count: number, least: number, log: boolean): number[] {
  const decades = Math.log10(max / min);
  if (log && decades >= 1) {
    const leading = decades * 3 <= count * 1.4 ? [1, 2, 5] : [1];
    const powers = multiples(Math.ceil(decades / count / 1.4), Math.floor(Math.log10(min)), Math.log10(max));
    return powers
      .flatMap((power) => leading.map((digit) => Number(`${digit}e${power}`)))
      .filter((tick) => tick >= min && tick <= max);
  }
  const floor = max - min >= least ? least : 0;
  return multiples(roundStep(Math.max(floor, (max - min) / Math.max(2, count)), floor >= 1), min, max);
}

/** The ticks of a log scale are not evenly spaced, so each is written by itself. */
export function labelsOf(ticks: number[], log: boolean, unit = ""): string[] {
  const labels =
    log && (ticks.at(-1) as number) >= 5 * (ticks[0] as number)
      ? ticks.map((tick) => tickLabels([tick], false))
      : tickLabels(ticks);
  return labels.map((label) => label + unit);
}

/** Bars of whole numbers are counts, and have no halves. */
export const leastYStep = (content: Content): number =>
  Number(content.has("bar") && content.series.every(({ tops }) => tops.every((y) => !((y ?? 0) % 1))));
