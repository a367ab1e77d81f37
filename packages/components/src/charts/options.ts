// Chart's options, and what they must be.
import { Signal } from "wlx";
import { AXES_LABEL, isPairOf, PIXELS, PLOT_RANGE, settingsOf } from "../graphics/checks.js";
import type { ZoomHandler } from "../graphics/events.js";
import { current, type Live, type RootAttributes } from "../shared/options.js";
import { aBoolean, anInteger, aString, isText, oneOf, type Rule } from "../shared/rules.js";
import type { Source } from "../views/source.js";
import { AGGREGATES, type Aggregate, type Choice, type Key } from "./data/choice.js";
import { atlasOf } from "./data/shapes.js";
import { CHART_TYPES, type ChartPick, type ChartSettings, type ChartType, SERIES_TYPES } from "./model.js";

type Maybe<Value> = Live<Value | null | undefined>;

export interface ChartOptions extends ZoomHandler, RootAttributes {
  /** Rows: objects, arrays, or plain numbers. `null` and NaN are gaps. Or a Source, which is asked only for what shows. */
  Data: Maybe<ArrayLike<object | number | bigint | string | null> | Source>;
  /** The column for x. Dates give a time axis, and strings categories. Default: the first, or else the row's number. */
  X?: Maybe<Key>;
  /** The columns to draw: each a key, or `{ Key, Label, Color, Type, Axis, Unit }`. Default: all other columns of numbers. */
  Y?: Maybe<Choice["Y"]>;
  /** The column that colours a heat map's cells, or sizes a map's points. */
  Z?: Maybe<Key>;
  /** The column whose values each get a series. */
  By?: Maybe<Key>;
  /** The column that names a map's points. */
  Key?: Maybe<Key>;
  /** What stands for the rows that share an x. */
  Aggregate?: Maybe<Aggregate>;
  /** Default: "line". */
  Type?: Live<ChartType>;
  /** Sets the series on top of each other. Default: only in a histogram. */
  Stack?: Live<boolean | "percent">;
  /** Lays bars and boxes down. Default: false. */
  Horizontal?: Live<boolean>;
  /** `[x, y]`. Default: both linear. */
  Scale?: Maybe<readonly ("linear" | "log" | null)[]>;
  /** About how many bins a histogram has, or a heat map along a column of numbers. Default: 20. */
  Bins?: Live<number>;
  /** The GeoJSON of a map. */
  Shapes?: Live<object>;
  /** Bound: the span `[from, to]` that the user has dragged across, or the picked categories, or `null`. */
  Selection?: Maybe<readonly unknown[]>;
  /** What the chart shows, for those who cannot see it. Default: "Chart". */
  Label?: Live<string>;
  /** Reads an x that is a number or a string as a time. Default: false. */
  Time?: Live<boolean>;
  /** The IANA time zone of a time axis. Default: the browser's, and UTC for days. */
  TimeZone?: Live<string>;
  /** `[[xMin, xMax], [yMin, yMax]]`. An axis or an end that is `null` fits the data. Default: all do. */
  PlotRange?: Live<readonly (readonly (number | null)[] | null)[] | undefined>;
  /** The names of the axes, `[x, y]`. */
  AxesLabel?: Live<readonly string[]>;
  /** Written after each y, such as "%" or " ms". */
  Unit?: Live<string>;
  /** In pixels, with the legend. Default: 260, or more for a map, or where rows of categories need it. */
  Height?: Live<number>;
  /** Default: when there are several series. */
  Legend?: Live<boolean>;
  /** Lets the user drag across a span of x to zoom in on it. Default: true. */
  Zoom?: Live<boolean>;
  /** A click or Enter on a mark. */
  "on:pick"?: (pick: ChartPick) => unknown;
}

const isKey = (value: unknown): boolean => isText(value) || Number.isInteger(value);

function isSeries(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return isKey(value);
  const {
    Key,
    Label = "",
    Color = "",
    Unit = "",
    Type = "line",
    Axis = "left",
    ...unknown
  } = value as Record<string, never>;
  const isKnown = SERIES_TYPES.includes(Type) && ["left", "right"].includes(Axis) && Object.keys(unknown).length === 0;
  return isKey(Key) && [Label, Color, Unit].every(isText) && isKnown;
}

function isTimeZone(timeZone: unknown): boolean {
  try {
    return isText(timeZone) && Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

const COLUMN: Rule = ["the name or the place of a column", isKey];

/** These stay on the server. */
const DATA: Record<string, Rule> = {
  X: COLUMN,
  Y: [
    "a column, or an array of columns, each a key or { Key, Label, Color, Type, Axis, Unit }",
    (ys) => [ys].flat().every(isSeries),
  ],
  Z: COLUMN,
  By: COLUMN,
  Key: COLUMN,
  Aggregate: oneOf(...AGGREGATES),
  Bins: anInteger(1, 1000),
  Time: aBoolean,
};

const LOOK: Record<string, Rule> = {
  Type: oneOf(...CHART_TYPES),
  Stack: ['true, false or "percent"', (stack) => typeof stack === "boolean" || stack === "percent"],
  Horizontal: aBoolean,
  Scale: [
    '[x, y], each "linear" or "log"',
    (scale) => isPairOf(scale, (one) => [null, "linear", "log"].includes(one as string)),
  ],
  Label: aString,
  TimeZone: ['the name of a time zone, such as "UTC" or "Asia/Tokyo"', isTimeZone],
  PlotRange: PLOT_RANGE,
  AxesLabel: AXES_LABEL,
  Unit: aString,
  Height: PIXELS,
  Legend: aBoolean,
  Zoom: aBoolean,
};

export const RULES = { ...DATA, ...LOOK };

/** What the browser is told of the options. Those that the type has no use for are left out, as `Type` may be live. */
export function lookOf(options: object): ChartSettings {
  const {
    Type = "line",
    Horizontal,
    Scale,
    Stack = Type === "histogram",
    ...others
  } = settingsOf("Chart", LOOK, options) as ChartSettings;
  const hasAxes = !["pie", "heatmap", "map"].includes(Type);
  return {
    ...others,
    Type,
    ...(Horizontal && ["bar", "box", "histogram"].includes(Type) && { Horizontal }),
    ...(Scale && hasAxes && { Scale }),
    ...(Stack && hasAxes && Type !== "box" && { Stack }),
  };
}

/** Whether ECharts draws it. The rest is uPlot's, which is a tenth of the size. */
export function isFigure({ Type = "line", Horizontal }: ChartSettings): boolean {
  return Horizontal === true || ["pie", "box", "heatmap", "map"].includes(Type);
}

export function choiceMayChange(options: Record<string, unknown>): boolean {
  const ofBins = options.Type === "histogram" ? ["TimeZone", "PlotRange"] : [];
  return [...Object.keys(DATA), "Type", "Horizontal", "Scale", "Shapes", ...ofBins].some(
    (name) => options[name] instanceof Signal,
  );
}

/** Only what bears on the table is in it, so that a change of anything else sends no cells. */
export function choiceOf(options: Record<string, unknown>, ofSource: boolean, mayLackColumns: boolean): Choice {
  const { Type = "line", Horizontal, Scale, TimeZone, PlotRange } = lookOf(options);
  const isBinned = Type === "histogram";
  return {
    ...settingsOf("Chart", DATA, options),
    type: Type === "area" ? "line" : Type,
    Horizontal,
    TimeZone: isBinned ? TimeZone : undefined,
    xRange: isBinned || ofSource ? PlotRange?.[0] : undefined,
    atlas: Type === "map" ? atlasOf(current(options.Shapes)) : undefined,
    isLog: [Scale?.[0] === "log", Scale?.[1] === "log"],
    mayLackColumns,
  };
}
