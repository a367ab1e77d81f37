import uPlot from "uplot";
import { isDrawable } from "../browser/interval.js";
import { Palette } from "../browser/palette.js";
import { resetButton } from "../browser/reset-button.js";
import { Sender } from "../browser/sender.js";
import { setSize } from "../browser/size.js";
import type { ChartSettings, Pair } from "../model.js";
import { axesOptions } from "./axes.js";
import { Content } from "./content.js";
import { handleKey, rowAtCursor, selectByTouch } from "./controls.js";
import { Times } from "./formats.js";
import { legendEntry, readoutIn, showReadout } from "./legend.js";
import { seriesOptions } from "./series.js";

/** A selection narrower than this many pixels is a slip of the hand. */
const LEAST_SELECTION = 6;

/** One Chart. The zoom and the hidden series are kept here, so that they outlive the uPlot that a new look needs. */
export class ChartView {
  readonly #root: HTMLElement;
  readonly #stage: HTMLElement;
  readonly #tools: Element;
  readonly #legend: Element;
  readonly #palette: Palette;
  readonly #reset: HTMLElement;
  readonly #readout: HTMLElement;
  readonly #sender = new Sender();
  readonly #ending = new AbortController();
  readonly #resizes = new ResizeObserver(() => this.#plot?.setSize(this.#size()));
  /** The labels of the series that the user has switched off. */
  readonly #hidden = new Set<string>();
  #content = new Content({}, { xKind: "number", series: [] }, new Float64Array(), []);
  #plot: uPlot | undefined;
  /** What the present uPlot was made for. */
  #look = "";
  #zoom: Pair | undefined;
  /** The row that the keys have moved to, until the pointer moves. */
  #keyed: number | undefined;

  constructor(root: HTMLElement) {
    const { signal } = this.#ending;
    const redraw = (): void => this.#plot?.redraw(true, true);
    const stage = root.firstElementChild as HTMLElement;
    this.#root = root;
    [this.#stage, this.#tools, this.#legend] = root.children as unknown as [HTMLElement, Element, Element];
    this.#palette = new Palette(this.#tools, redraw);
    this.#readout = readoutIn(this.#tools);
    this.#reset = resetButton(this.#tools, stage, () => this.#zoomTo(undefined));
    this.#resizes.observe(stage);
    document.fonts.addEventListener("loadingdone", redraw, { signal });
    stage.addEventListener("dblclick", () => this.#zoomTo(undefined), { signal });
    stage.addEventListener("keydown", (event) => this.#key(event), { signal });
    stage.addEventListener("pointermove", () => (this.#keyed = undefined), { signal });
    stage.addEventListener("blur", () => this.#leave(), { signal });
  }

  update(given: ChartSettings | null, columns: string, cells: Float64Array, categories: string[] = []): void {
    const old = this.#content;
    const settings = given ?? old.settings;
    const content = new Content(settings, JSON.parse(columns), given ? cells : new Float64Array(), categories);
    const { PlotRange, Height, ...look } = settings;
    this.#content = content;
    // A range that the server has changed is one that it wants seen.
    const sameX = content.xKind === old.xKind && `${PlotRange?.[0]}` === `${old.settings.PlotRange?.[0]}`;
    if (!sameX || settings.Zoom === false) this.#zoom = undefined;
    setSize(this.#root, Height ? { ImageSize: [null, Height] } : {});
    const wanted = JSON.stringify(look) + columns;
    if (wanted !== this.#look) this.#build();
    this.#look = wanted;
    this.#show();
  }

  destroy(): void {
    this.#ending.abort();
    this.#sender.stop();
    this.#resizes.disconnect();
    this.#plot?.destroy();
    this.#tools.replaceChildren();
    this.#legend.replaceChildren();
    setSize(this.#root, {});
  }

  #size(): { width: number; height: number } {
    return { width: this.#stage.clientWidth, height: this.#stage.clientHeight };
  }

  #show(): void {
    const { xs, ys } = this.#content;
    this.#plot?.root.classList.toggle("wlx-chart-empty", xs.length === 0);
    this.#plot?.batch(() => this.#plot?.setData([xs, ...ys]));
    this.#reset.hidden = !this.#zoom;
  }

  #build(): void {
    const content = (): Content => this.#content;
    const { series, xKind, settings } = this.#content;
    const { Legend = series.length > 1, Zoom = true, TimeZone = xKind === "day" ? "UTC" : undefined } = settings;
    const isTime = xKind === "time" || xKind === "day";
    const times = new Times(TimeZone);
    if (!Legend) this.#hidden.clear();
    const entries = series.map((one, i) =>
      legendEntry(one, !this.#hidden.has(one.label), (show) => {
        this.#hidden[show ? "delete" : "add"](one.label);
        this.#plot?.setSeries(i + 1, { show });
        this.#show();
      }),
    );
    this.#legend.replaceChildren(...(Legend ? entries : []));

    const options: uPlot.Options = {
      ...this.#size(),
      ms: 1,
      ...(TimeZone && { tzDate: (time) => uPlot.tzDate(new Date(time), TimeZone) }),
      padding: [8, isTime ? 28 : 16, 0, 0],
      legend: { show: false },
      cursor: {
        y: false,
        dataIdx: (plot, _, row) => this.#row(plot) ?? row,
        drag: { x: Zoom, y: false, setScale: false },
        points: { size: (_, i) => (series[i - 1]?.type === "bar" ? 0 : 8), width: 0 },
      },
      scales: {
        x: { time: isTime, range: () => (this.#zoom ? [...this.#zoom] : content().xRange()) },
        y: { range: (_, min, max) => content().yRange(min, max) },
      },
      axes: axesOptions(content, times, this.#palette, getComputedStyle(this.#stage).fontFamily),
      series: [
        {},
        ...series.map((one) => ({ ...seriesOptions(one, content, this.#palette), show: !this.#hidden.has(one.label) })),
      ],
      hooks: {
        setCursor: [(plot) => showReadout(this.#readout, plot, this.#row(plot), content(), times)],
        setSelect: [(plot) => this.#selected(plot)],
      },
    };
    this.#plot?.destroy();
    this.#plot = new uPlot(options, [this.#content.xs, ...this.#content.ys], this.#stage);
    if (Zoom) selectByTouch(this.#plot);
  }

  #key(event: KeyboardEvent): void {
    if (!this.#plot) return;
    // Read aloud only while the keys move the cursor, or a stream of rows would never let a screen reader rest.
    this.#readout.ariaLive = "polite";
    const plot = this.#plot;
    const moveTo = (row: number): void => {
      this.#keyed = row;
      plot.setCursor({ left: Math.max(0, plot.valToPos(this.#content.xs[row] ?? 0, "x")), top: 0 });
    };
    handleKey(event, plot, this.#row(plot), moveTo, (range) => this.#zoomTo(range));
  }

  #row(plot: uPlot): number | undefined {
    return this.#keyed ?? rowAtCursor(plot, this.#content);
  }

  #leave(): void {
    this.#readout.ariaLive = "off";
    this.#keyed = undefined;
    this.#plot?.setCursor({ left: -10, top: -10 });
  }

  #selected(plot: uPlot): void {
    const { left, width } = plot.select;
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (width >= LEAST_SELECTION) this.#zoomTo([plot.posToVal(left, "x"), plot.posToVal(left + width, "x")]);
  }

  #zoomTo(range: Pair | undefined): void {
    const [least, most] = this.#content.xRange();
    const zoom = range && (range[0] > least || range[1] < most) ? range : undefined;
    if (this.#content.settings.Zoom === false || zoom === this.#zoom || (zoom && !isDrawable(zoom))) return;
    this.#zoom = zoom;
    this.#show();
    const shown = ["x", "y"].map((key) => [this.#plot?.scales[key]?.min, this.#plot?.scales[key]?.max]);
    this.#sender.stream(this.#root, "zoom", { range: shown, zoomed: zoom !== undefined });
  }
}
