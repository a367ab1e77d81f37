// Where bins begin and end. A query can only cut a column into equal steps, while months differ in length. So a grid
// names a step to ask for, such as a day, and gives edges that are all multiples of it, such as the firsts of months.
import type { Pair } from "../../graphics/model.js";
import { DAY } from "../../views/values.js";
import { multiple, roundStep } from "../steps.js";
import { counted } from "./cells.js";

export interface Grid {
  step: number;
  log?: boolean;
  /** Whether a bin may be more than one step. */
  merges?: boolean;
  /** About how many bins a range takes. */
  count(range: Pair): number;
  /** From the start of the bin that holds the range's min to the end of the one that holds its max. */
  edges(range: Pair): number[];
}

/** Where the step of that number starts. */
export const startOf = ({ step, log }: Grid, index: number): number =>
  log ? Number((10 ** (index * step)).toPrecision(12)) : multiple(index, step);

export function numberGrid(step: number, log = false): Grid {
  const indexOf = (value: number): number => Math.floor((log ? Math.log10(value) : value) / step + 1e-9);
  const grid: Grid = {
    step,
    log,
    count: ([min, max]) => indexOf(max) - indexOf(min) + 1,
    edges: (range) => Array.from({ length: grid.count(range) + 1 }, (_, i) => startOf(grid, indexOf(range[0]) + i)),
  };
  return grid;
}

/** The grid whose number of bins comes nearest to `bins`. */
function nearest(grids: Grid[], range: Pair, bins: number): Grid {
  const distance = (grid: Grid): number => Math.abs(Math.log(grid.count(range) / bins));
  return grids.reduce((best, grid) => (distance(grid) < distance(best) ? grid : best));
}

export function gridOfNumbers(range: Pair, bins: number, log = false): Grid {
  const [min, max] = log ? [Math.log10(range[0]), Math.log10(range[1])] : range;
  const size = Math.max(Math.abs(min), Math.abs(max));
  // Below a trillionth of their size, doubles no longer tell edges apart.
  const ideal = max > min ? Math.max((max - min) / bins, size * 1e-12) : size / 10 || 1;
  const isWhole = !log && range.every(Number.isInteger);
  const steps = [0.5, 0.8, 1].map((share) => roundStep(ideal * share, isWhole));
  return nearest(
    steps.map((step) => numberGrid(step, log)),
    range,
    bins,
  );
}

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];
const MONTH = 30.44 * DAY;

/** Round lengths of time, up to a day. */
export const DURATIONS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12, 24].map((count) => count * HOUR),
];

export function durationText(ms: number): string {
  const units = Object.entries({ day: DAY, hour: HOUR, minute: MINUTE, second: SECOND, millisecond: 1 });
  const [name, unit] = units.find(([, unit]) => ms % unit === 0) ?? ["millisecond", 1];
  return ms === unit ? name : counted(ms / unit, name);
}

/** Gives how far a zone's clocks are ahead of UTC at a time. */
function offsetsOf(timeZone: string | undefined): (time: number) => number {
  if (timeZone === undefined) return () => 0;
  const { format } = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  return (time) => {
    const [, sign = "+", hours = 0, minutes = 0] = /GMT([-+−])(\d+):(\d+)/.exec(format(time)) ?? [];
    return (sign === "+" ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
  };
}

/** Bins of `ms` each, or of so many `months`, by the clocks of a zone. Weeks start on Monday. */
function timeGrid(ms: number, months: number, offsetAt: (time: number) => number, range: Pair): Grid {
  const origin = ms === 7 * DAY ? 4 * DAY : 0;
  const indexOf = (time: number): number => {
    const clock = new Date(time + offsetAt(time));
    const month = (clock.getUTCFullYear() - 2000) * 12 + clock.getUTCMonth();
    return Math.floor(months ? month / months : (clock.getTime() - origin) / ms);
  };
  const edge = (index: number): number => {
    const clock = months ? Date.UTC(2000, index * months) : origin + index * ms;
    return clock - offsetAt(clock - offsetAt(clock));
  };
  const offsets = [range[0], range[0] + 6 * MONTH].map(offsetAt);
  const finest = [DAY, HOUR].find((unit) => offsets.every((offset) => offset % unit === 0)) ?? 15 * MINUTE;
  const step =
    [ms, finest, 5 * MINUTE].find((unit) => finest % unit === 0 && (months > 0 || ms % unit === 0)) ?? MINUTE;
  return {
    step,
    merges: step !== ms,
    count: ([min, max]) => (max - min) / ms + 1,
    edges([min, max]) {
      const first = indexOf(min);
      // An hour that the clocks skip has no bin.
      return [...new Set(Array.from({ length: indexOf(max) - first + 2 }, (_, i) => edge(first + i)))];
    },
  };
}

export function gridOfTimes(range: Pair, bins: number, areDays: boolean, timeZone: string | undefined): Grid {
  const offsetAt = offsetsOf(timeZone);
  const lengths = [...(areDays ? [DAY] : DURATIONS), 2 * DAY, 7 * DAY].map((ms): Pair => [ms, 0]);
  const calendar = [1, 3, 6, 12, 24, 60, 120, 240, 600, 1200].map((months): Pair => [months * MONTH, months]);
  return nearest(
    [...lengths, ...calendar].map(([ms, months]) => timeGrid(ms, months, offsetAt, range)),
    range,
    bins,
  );
}
