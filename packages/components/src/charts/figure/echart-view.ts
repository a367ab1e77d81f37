import { type EChartsType, format, time } from "echarts/core";
import { watchDensity } from "../../graphics/browser/size.js";
import { Frame } from "../browser/frame.js";
import { readoutOf } from "../browser/legend.js";
import { Canvas, cssOf, rgbaOf } from "./canvas.js";
import { themeOf } from "./theme.js";

// biome-ignore lint/suspicious/noExplicitAny: an option is whatever ECharts takes
type Json = any;

interface Place {
  seriesIndex: number;
  dataIndex: number;
  name: string;
  value: unknown;
  seriesName?: string;
}

const USUAL_HEIGHT = 320;
/** How many marks the text alternative lists. */
const MOST_LISTED = 60;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** ECharts names a series that has no name with a NUL in it. */
const seriesOf = ({ seriesName = "" }: Place): string => (seriesName.includes("\0") ? "" : seriesName);
const valueText = ({ value }: Place): string =>
  Object.values(typeof value === "object" ? (value ?? []) : [value ?? "–"]).join(", ");

/** Fills in a tooltip's template. ECharts would escape the values for HTML, also on a canvas. */
const filled = (template: string) => (marks: Json) => {
  const [{ axisType = "", axisValue } = {}] = [marks].flat();
  const lines = template.replace(/<br\s*\/?>/gi, "\n");
  return format.formatTpl(axisType.includes("time") ? time.format(axisValue, lines, false) : lines, marks, false);
};

/**
 * The option with our theme's variables resolved, and with its tooltips drawn on the canvas. As HTML they would make
 * markup of a name in a formatter's text, and carry styles that a Content-Security-Policy refuses.
 */
function prepared(value: Json, colorOf: (css: string) => string, key = ""): Json {
  if (typeof value === "string") return /color$/i.test(key) && value.includes("var(--") ? colorOf(value) : value;
  if (Array.isArray(value)) return value.map((item) => prepared(item, colorOf, key));
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).map(([name, item]) => [name, prepared(item, colorOf, name)]);
  if (key !== "tooltip") return Object.fromEntries(entries);
  const formatter = typeof value.formatter === "string" && { formatter: filled(value.formatter) };
  return { ...Object.fromEntries(entries), ...formatter, renderMode: "richText", confine: true };
}

/** One EChart. */
export class EChartView extends Frame {
  readonly #canvas = new Canvas(this.stage, (chart) => chart.on("click", (place) => this.#pick(place as Place)));
  #option: Json = null;
  /** What the instance was last given. */
  #shown: [chart?: EChartsType, theme?: string, option?: Json] = [];
  #cursor: Place | undefined;

  constructor(root: HTMLElement) {
    super(root);
    watchDensity(() => this.redraw(), this.ending.signal);
  }

  /** An argument is `null` while the server cannot make it. */
  update(settings: { Height?: number } | null, option: Json): void {
    this.#option = settings && option;
    this.setHeight(settings?.Height, USUAL_HEIGHT);
    this.redraw();
  }

  override destroy(): void {
    this.#canvas.chart?.dispose();
    super.destroy();
  }

  protected redraw(): void {
    const colorOf = (css: string): string => cssOf(rgbaOf(this.palette, css));
    const theme = themeOf(colorOf, getComputedStyle(this.stage).fontFamily);
    const [oldChart, oldTheme, oldOption] = this.#shown;
    const chart = this.#canvas.fitted(JSON.stringify(theme) !== oldTheme, theme);
    if (!chart || (chart === oldChart && this.#option === oldOption)) return;
    this.leave();
    this.#shown = [chart, JSON.stringify(theme), this.#option];
    const option = prepared(
      { tooltip: {}, ...(reducedMotion.matches && { animation: false }), ...this.#option },
      colorOf,
    );
    // A new option stands alone, but what the user has hidden and zoomed stays so.
    const before: Json = chart === oldChart ? chart.getOption() : undefined;
    for (const [name, fields] of Object.entries({ legend: ["selected"], dataZoom: ["start", "end"] })) {
      const isSame = JSON.stringify(oldOption?.[name]) === JSON.stringify(this.#option?.[name]);
      for (const [i, part] of (isSame ? [option[name] ?? []].flat() : []).entries()) {
        for (const field of fields) part[field] = before?.[name]?.[i]?.[field] ?? part[field];
      }
    }
    try {
      chart.setOption(option, true);
    } catch (error) {
      // ECharts is not fit for use after a failure, and would go on showing the old option.
      this.#canvas.fitted(true, theme);
      this.note.textContent = "This could not be shown.";
      throw error;
    }
    this.note.textContent = "";
    const places = this.#places();
    const listed = places
      .slice(0, MOST_LISTED)
      .map((place) => `${`${seriesOf(place)} ${place.name}`.trim()}: ${valueText(place)}.`);
    this.description.textContent = `${listed.join(" ")}${places.length > MOST_LISTED ? ` And ${places.length - MOST_LISTED} more.` : ""}`;
  }

  /** The marks of all series that show. Only the model knows those of data sets and trees. */
  #places(): Place[] {
    const places: Place[] = [];
    (this.#canvas.chart as Json)?.getModel()?.eachSeries((series: Json) => {
      for (let i = 0; i < series.getData().count(); i++) places.push(series.getDataParams(i));
    });
    return places;
  }

  /** The arrow keys, Home and End go from mark to mark, and Enter picks one. */
  protected key({ key }: KeyboardEvent): boolean {
    const cursor = this.#cursor;
    if ((key === "Enter" || key === " ") && cursor) {
      this.#pick(cursor);
      return true;
    }
    const places = this.#places();
    const at = places.findIndex((one) => one.seriesIndex === cursor?.seriesIndex && one.dataIndex === cursor.dataIndex);
    const [back, on] = [at < 0 ? places.length - 1 : at - 1, at + 1];
    const to = { ArrowLeft: back, ArrowUp: back, ArrowRight: on, ArrowDown: on, Home: 0, End: places.length - 1 }[key];
    const place = places[to ?? -1];
    if (place) {
      this.leave();
      this.#cursor = place;
      this.#canvas.chart?.dispatchAction({
        type: "highlight",
        seriesIndex: place.seriesIndex,
        dataIndex: place.dataIndex,
      });
      this.readout.replaceChildren(...readoutOf(place.name, [[{ label: seriesOf(place) }, valueText(place)]]));
      this.readout.hidden = false;
    }
    return to !== undefined;
  }

  protected leave(): void {
    const { seriesIndex, dataIndex } = this.#cursor ?? {};
    if (this.#cursor) this.#canvas.chart?.dispatchAction({ type: "downplay", seriesIndex, dataIndex });
    this.#cursor = undefined;
    this.readout.hidden = true;
  }

  #pick(place: Place): void {
    this.sender.send(this.root, "pick", { x: place.name, y: place.value, series: seriesOf(place) });
  }
}
