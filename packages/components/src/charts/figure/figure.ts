// What a type of chart is given to draw with, and what it gives back.
import type { Pair } from "../../graphics/model.js";
import type { Content, Drawn, Mark } from "../browser/content.js";
import type { Line, Named } from "../browser/legend.js";
import type { Ramp } from "./ramp.js";

export interface Scene {
  content: Content;
  width: number;
  height: number;
  font: string;
  /** Any CSS colour, as ECharts can read it. */
  color(css: string, opacity?: number): string;
  /** How strongly a row shows: less if it lies outside the selection. */
  opacity(row: number): number;
  /** The outline of a selected row, for a region, whose colour is its value and may be faint anyway. */
  outline(row: number): object | undefined;
  /** The colour of each category, or none for one that the legend hides. */
  slices(): (string | undefined)[];
  /** A colour scale for all values, which the legend then shows. */
  ramp(): Ramp;
  /** The registered name of the shapes, and where a longitude and a latitude lie among them. */
  atlas(): { name: string; project(place: Pair): Pair | null; isDrawn(shape: number): boolean };
  /** Tells the reader what is left out. */
  say(text: string): void;
}

/** A data item of ECharts that knows its mark. */
export type Item = Mark & Record<string, unknown>;

export interface Figure {
  /** An ECharts option whose series hold `Item`s. */
  option(scene: Scene): { series: { data?: (Item | object)[]; [name: string]: unknown }[]; [name: string]: unknown };
  /** The height that it needs at a width, if more than the usual. */
  height?(content: Content, width: number): number;
  /** The readout of a mark, and the legend's entries, where they differ from those of lines and bars. */
  lines?(content: Content, row: number, series: Drawn): Line[];
  entries?(content: Content, colorsOf: (labels: string[]) => string[]): Named[];
}

export const MUTED = "var(--wlx-text-muted)";
export const TEXT = "var(--wlx-text)";
export const SURFACE = "var(--wlx-surface)";
export const BORDER = "var(--wlx-border)";

export function textStyle({ color, font }: Scene, css = MUTED) {
  return { color: color(css), fontSize: 12, fontFamily: font.replace("12px ", "") };
}

/** The mark at the cursor gets an outline, and keeps its colour. */
export const emphasis = ({ color }: Scene) => ({
  scale: false,
  itemStyle: { color: "inherit", areaColor: "inherit", borderColor: color(TEXT), borderWidth: 1.5 },
});

/** The items of the rows in which a series has a value. */
export function itemsOf(content: Content, series: number, make: (row: number, value: number) => object): Item[] {
  const { ys, isShown } = content.series[series] as Drawn;
  return ys.flatMap((value, row) => (value == null || !isShown ? [] : [{ ...make(row, value), row, series }]));
}
