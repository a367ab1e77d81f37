import { overridden, widened } from "../browser/interval.js";
import type { ChartSettings, ChartType, Columns, Pair } from "../model.js";

const THEME_COLORS = 6;
const DAY = 86_400_000;

export interface Drawn {
  label: string;
  type: ChartType;
  color: string;
}

/** What a chart shows at one moment. */
export class Content {
  readonly settings: ChartSettings;
  readonly xKind: Columns["xKind"];
  readonly series: Drawn[];
  readonly categories: string[];
  readonly xs: number[] = [];
  /** For each series, its values, with `null` for a gap. */
  readonly ys: (number | null)[][];
  /** The least distance between two different xs. */
  readonly step: number;

  constructor(settings: ChartSettings, { xKind, series }: Columns, cells: Float64Array, categories: string[]) {
    this.settings = settings;
    this.xKind = xKind;
    this.categories = categories;
    this.series = series.map(({ label, type = settings.Type ?? "line", color }, i) => {
      return { label, type, color: color ?? `var(--wlx-series-${(i % THEME_COLORS) + 1})` };
    });
    this.ys = series.map(() => []);
    let step = Infinity;
    for (let at = 0; at < cells.length; ) {
      const x = cells[at++] as number;
      step = Math.min(step, x - (this.xs.at(-1) ?? x) || step);
      this.xs.push(x);
      for (const ys of this.ys) {
        const y = cells[at++] as number;
        ys.push(Number.isFinite(y) ? y : null);
      }
    }
    this.step = step < Infinity ? step : xKind === "time" || xKind === "day" ? DAY : 1;
  }

  has(...types: ChartType[]): boolean {
    return this.series.some(({ type }) => types.includes(type));
  }

  get isCounts(): boolean {
    return this.has("bar") && this.ys.every((ys) => ys.every((y) => y === null || Number.isInteger(y)));
  }

  /** Ticks closer than this would name nothing: half a day, a year and a half, or the gap between two bars. */
  get leastStep(): number {
    if (this.has("bar")) return this.step;
    return this.xKind === "day" ? DAY : Number(this.xs.every(Number.isInteger));
  }

  xRange(): [number, number] {
    const first = this.xs[0] ?? 0;
    const last = this.xs.at(-1) ?? 1;
    let margin = this.has("scatter") ? (last - first) * 0.03 : 0;
    if (this.has("bar") || this.xKind === "category") margin = this.step / 2;
    const spare = {
      time: 30_000,
      day: DAY,
      number: Number.isInteger(first) ? Math.max(1, Math.abs(first) * 1e-6) : undefined,
      category: 1,
    }[this.xKind];
    return overridden(widened([first - margin, last + margin], spare), this.settings.PlotRange?.[0], spare);
  }

  /** For values from `min` to `max`, which are `null` when none is in view. Bars and areas stand on zero. */
  yRange(min: number | null, max: number | null): [number, number] {
    const floor = this.has("bar", "area") ? [0] : [];
    const ends = min === null || max === null ? [0] : [min, max, ...floor];
    const [low, high] = ends.every((end) => end === 0) ? [0, 1] : widened([Math.min(...ends), Math.max(...ends)]);
    // Room to spare at each end, but not across zero.
    const spare = ends.every((end) => end === 0) ? 0 : (high - low) / 10;
    const range: Pair = [
      low >= 0 ? Math.max(0, low - spare) : low - spare,
      high <= 0 ? Math.min(0, high + spare) : high + spare,
    ];
    return overridden(range, this.settings.PlotRange?.[1]);
  }
}
