import type { EChartsType } from "echarts/core";
import { watchDensity } from "../../graphics/browser/size.js";
import type { Pair } from "../../graphics/model.js";
import type { Drawn, Mark } from "../browser/content.js";
import type { Line, Named } from "../browser/legend.js";
import { ChartView } from "../browser/view.js";
import type { Outline } from "../model.js";
import { atlasOf } from "./atlas.js";
import { BARS, BOXES } from "./bars.js";
import { Canvas, cssOf, type Rgba, rgbaOf } from "./canvas.js";
import type { Figure, Item, Scene } from "./figure.js";
import { HEATMAP } from "./heatmap.js";
import { MAP } from "./map.js";
import { PIE } from "./pie.js";
import type { Flat } from "./projection.js";
import { Ramp } from "./ramp.js";

const FIGURES: Record<string, Figure> = { pie: PIE, box: BOXES, heatmap: HEATMAP, map: MAP };
const USUAL_HEIGHT = 260;
/** How strongly what lies outside the selection shows. */
const DIMMED = 0.33;

/** A Chart that ECharts draws. Only the marks and the axes are its: the legend, the readout and the keys are ours. */
export class FigureView extends ChartView {
  readonly #canvas = new Canvas(this.stage, (chart) => this.#listen(chart));
  #outlines: Outline[] = [];
  /** The data items of each of ECharts' series. */
  #items: (Item | object)[][] = [];
  #at: Pair = [0, 0];
  #frame = 0;

  constructor(root: HTMLElement) {
    super(root);
    watchDensity(() => this.redraw(), this.ending.signal);
    this.on("pointerleave", () => this.leave());
  }

  override update(...values: [...Parameters<ChartView["update"]>, outlines?: Outline[] | null]): void {
    this.#outlines = (values[5] as Outline[] | null | undefined) ?? [];
    super.update(...(values as Parameters<ChartView["update"]>));
  }

  override destroy(): void {
    cancelAnimationFrame(this.#frame);
    this.#canvas.chart?.dispose();
    super.destroy();
  }

  get #figure(): Figure {
    return FIGURES[this.content.settings.Type ?? ""] ?? BARS;
  }

  /** A frame later, since drawing may change the size that is being reported. */
  protected redraw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.draw());
  }

  protected draw(): void {
    const { content, stage } = this;
    const atlas = this.#figure === MAP && this.#outlines.length > 0 ? atlasOf(this.#outlines) : undefined;
    const needed = atlas
      ? Math.min(480, Math.round(stage.clientWidth * atlas.ratio) + 32)
      : this.#figure.height?.(content, stage.clientWidth);
    this.setHeight(content.settings.Height, Math.max(USUAL_HEIGHT, needed ?? 0));
    this.legend.querySelector(".wlx-chart-ramp")?.remove();
    const isDrawn = content.count > 0 && stage.clientWidth > 0 && (atlas || this.#figure !== MAP);
    // The legend of a colour scale takes room from the stage, so it is placed before that is measured.
    const hasRamp = this.#figure === HEATMAP || typeof content.columns.places?.[0] === "number";
    const ramp = new Ramp(content, (css) => rgbaOf(this.palette, css));
    if (isDrawn && hasRamp && content.settings.Legend !== false) {
      this.legend.append(...ramp.legend(content.columns.valueLabel ?? "", content.settings.Unit ?? ""));
    }
    const chart = this.#canvas.fitted();
    if (this.#figure === PIE) this.sayThinned("");
    const option = isDrawn && chart ? this.#figure.option(this.#scene(chart, ramp, atlas)) : { series: [] };
    this.#items = option.series.map(({ data = [] }) => data);
    chart?.setOption({ ...option, animation: false, hoverLayerThreshold: Infinity }, true);
    if (this.mark && this.#placeOf(this.mark)) this.#moveTo(this.mark, this.#at);
    else this.leave();
  }

  #scene(chart: EChartsType, ramp: Ramp, atlas: ReturnType<typeof atlasOf> | undefined): Scene {
    const known = new Map<string, Rgba>();
    const outline = { borderColor: cssOf(rgbaOf(this.palette, "var(--wlx-text)")), borderWidth: 1 };
    return {
      content: this.content,
      width: chart.getWidth(),
      height: chart.getHeight(),
      font: this.font,
      color: (css, opacity = 1) => {
        const [red, green, blue, alpha] =
          known.get(css) ?? (known.set(css, rgbaOf(this.palette, css)).get(css) as Rgba);
        return cssOf([red, green, blue, alpha * opacity]);
      },
      opacity: (row) => (this.isLeftOut(row) ? DIMMED : 1),
      outline: (row) => (this.selected.names && !this.isLeftOut(row) ? outline : undefined),
      slices: () => this.entries().map(({ label, color }) => (this.hidden.has(label) ? undefined : color)),
      ramp: () => ramp,
      atlas: () => ({
        ...(atlas as Flat & { name: string }),
        isDrawn: (shape) => (atlas?.rings[shape]?.length ?? 0) > 0,
      }),
      say: (text) => this.sayThinned(text),
    };
  }

  protected override isLeftOut(row: number): boolean {
    const [{ xs }, { span }] = [this.content, this.selected];
    return span ? (xs[row] as number) < span[0] || (xs[row] as number) >= span[1] : super.isLeftOut(row);
  }

  protected override entries(): Named[] {
    return this.#figure.entries?.(this.content, (labels) => this.colors.of(labels)) ?? super.entries();
  }

  protected override seriesAt(row: number): Drawn[] {
    if (this.#figure === PIE && this.hidden.has(this.content.categories[row] as string)) return [];
    const all = super.seriesAt(row).filter(({ ys }) => ys[row] !== null);
    // The up arrow goes to the next of these.
    return this.#figure === HEATMAP && !this.content.columns.isNumeric?.[1] ? all.reverse() : all;
  }

  protected override lines(row: number, active?: Drawn): Line[] {
    const { lines } = this.#figure;
    return lines
      ? (active ? [active] : this.seriesAt(row)).flatMap((one) => lines(this.content, row, one))
      : super.lines(row, active);
  }

  protected point(mark: Mark): void {
    // The readout stands where it covers the least: in the half of the stage that the row is not in.
    const share = (mark.row + 0.5) / this.content.count;
    const { clientWidth: width, clientHeight: height } = this.stage;
    this.#moveTo(mark, this.content.settings.Horizontal ? [width, share * height] : [share < 0.5 ? width : 0, 0]);
  }

  protected leave(): void {
    this.#moveTo(undefined, this.#at);
  }

  #placeOf({ row, series }: Mark): { seriesIndex: number; dataIndex: number } | undefined {
    for (const [seriesIndex, items] of this.#items.entries()) {
      const dataIndex = items.findIndex((item) => (item as Item).row === row && (item as Item).series === series);
      if (dataIndex >= 0) return { seriesIndex, dataIndex };
    }
    return undefined;
  }

  #moveTo(mark: Mark | undefined, at: Pair): void {
    for (const [type, one] of [
      ["downplay", this.mark],
      ["highlight", mark],
    ] as const) {
      const place = one && this.#placeOf(one);
      if (place) this.#canvas.chart?.dispatchAction({ type, ...place });
    }
    [this.mark, this.#at] = [mark, at];
    this.read(mark && at);
  }

  #listen(chart: EChartsType): void {
    const markOf = ({ data }: { data?: unknown }): Mark | undefined => {
      const { row, series } = (data ?? {}) as Item;
      return row === undefined ? undefined : { row, series };
    };
    chart.on("mousemove", (event) =>
      this.#moveTo(markOf(event), [event.event?.offsetX ?? 0, (event.event?.offsetY ?? 0) + 12]),
    );
    chart.on("mouseout", () => this.leave());
    chart.on("click", (event) => this.pick(markOf(event)));
    chart.getZr().on("click", ({ target }) => void (target || this.pick(undefined)));
  }
}
