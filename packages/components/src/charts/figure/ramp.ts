import type { Content } from "../browser/content.js";
import { amountText } from "../browser/formats.js";
import { element } from "../browser/legend.js";
import { cssOf, type Rgba } from "./canvas.js";

const mixed = (from: Rgba, to: Rgba, share: number): Rgba =>
  from.map((part, i) => Math.round(part + ((to[i] as number) - part) * share)) as Rgba;

/** A colour for each value of a chart: from faint to the accent, or to both sides of a faint zero. */
export class Ramp {
  readonly #min: number;
  readonly #max: number;
  readonly #colors: [faint: Rgba, high: Rgba, low: Rgba];

  constructor({ series }: Content, rgbaOf: (css: string) => Rgba) {
    const values = series.flatMap(({ ys }) => ys.filter((y) => y != null));
    this.#min = values.reduce((a, b) => Math.min(a, b), Infinity);
    this.#max = values.reduce((a, b) => Math.max(a, b), -Infinity);
    const [surface, text, high, low] = ["surface", "text", "series-1", "series-3"].map((name) =>
      rgbaOf(`var(--wlx-${name})`),
    ) as [Rgba, Rgba, Rgba, Rgba];
    const faint = this.#diverges ? mixed(surface, text, 0.07) : mixed(surface, high, 0.18);
    this.#colors = [faint, mixed(high, text, 0.2), low];
  }

  get #diverges(): boolean {
    return this.#min < 0 && this.#max > 0;
  }

  /** From -1 to 1. */
  share(value: number): number {
    if (this.#diverges) return value / Math.max(this.#max, -this.#min);
    return this.#max > this.#min ? (value - this.#min) / (this.#max - this.#min) : 1;
  }

  colorOf(value: number): string {
    const [faint, high, low] = this.#colors;
    const share = this.share(value);
    return cssOf(mixed(faint, share < 0 ? low : high, Math.abs(share)));
  }

  legend(label: string, unit: string): HTMLElement[] {
    const [min, max] = [this.#min, this.#max];
    if (min > max) return [];
    const stops = [min, ...(this.#diverges ? [0] : []), max].map(
      (value) => `${this.colorOf(value)} ${(100 * (value - min)) / (max - min || 1)}%`,
    );
    const bar = element("i", "");
    bar.style.background = `linear-gradient(90deg, ${stops})`;
    return [element("div", "ramp", element("span", "", label), amountText(min) + unit, bar, amountText(max) + unit)];
  }
}
