import type uPlot from "uplot";
import type { Palette } from "../browser/palette.js";
import { multiples, roundStep, tickLabels } from "../browser/ticks.js";
import type { Content } from "./content.js";
import type { Times } from "./formats.js";

const GAP = 8;
/** The least room for a category's name, in pixels, before only some are named. */
const LEAST_ROOM = 44;

const ruler = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;

function widthOf(text: string, font: string): number {
  ruler.font = font;
  return ruler.measureText(text).width;
}

function shortened(text: string, room: number, font: string): string {
  if (widthOf(text, font) <= room) return text;
  const letters = [...text].slice(0, room);
  while (letters.length > 1 && widthOf(`${letters.join("")}…`, font) > room) letters.pop();
  return `${letters.join("").trimEnd()}…`;
}

function categoryAxis(content: () => Content, font: string): uPlot.Axis {
  const spacing = (plot: uPlot): { every: number; room: number } => {
    const each = plot.valToPos(1, "x") - plot.valToPos(0, "x");
    const widest = Math.max(
      ...content()
        .categories.slice(0, 200)
        .map((name) => widthOf(name, font) + GAP),
    );
    // Names that nearly fit are cut short. Where that would leave too little, some are left out and the rest shown whole.
    const every = each >= Math.min(widest, LEAST_ROOM) ? 1 : Math.ceil(Math.min(widest, 3 * LEAST_ROOM) / each);
    return { every, room: every * each - GAP / 2 };
  };
  return {
    splits(plot, _, min, max) {
      const { every } = spacing(plot);
      return content().xs.filter((place) => place % every === 0 && place >= min && place <= max);
    },
    values(plot, places) {
      const { room } = spacing(plot);
      return places.map((place) => shortened(content().categories[place] ?? "", room, font));
    },
  };
}

/** uPlot's own ticks fail for tiny and huge numbers. Given one vast step, it leaves them to `splits`. */
function numberAxis(room: number, leastStep: () => number, unit = ""): uPlot.Axis {
  return {
    incrs: () => [Infinity],
    splits(plot, axis, min, max) {
      const length = (axis === 0 ? plot.bbox.width : plot.bbox.height) / devicePixelRatio;
      const least = max - min >= leastStep() ? leastStep() : 0;
      const step = roundStep(Math.max(least * 0.99, (max - min) / Math.max(2, length / room)), least >= 1);
      return multiples(step, min, max);
    },
    values: (_, ticks) => tickLabels(ticks).map((label) => label + unit),
  };
}

export function axesOptions(content: () => Content, times: Times, palette: Palette, fontFamily: string): uPlot.Axis[] {
  const { xKind, settings } = content();
  const { AxesLabel = [], Unit = "" } = settings;
  const font = `12px ${fontFamily}`;
  const common = (label: string | undefined): uPlot.Axis => ({
    ...(label && { label }),
    font,
    labelFont: font,
    labelSize: 20,
    gap: GAP,
    stroke: () => palette.resolve("var(--wlx-text-muted)"),
    grid: { stroke: () => palette.resolve("var(--wlx-border)"), width: 1 },
    ticks: { show: false },
  });
  const hasBars = content().has("bar");
  const ungridded = hasBars || xKind === "category";
  const byKind: Record<typeof xKind, () => uPlot.Axis> = {
    number: () => numberAxis(72, () => content().leastStep),
    time: () => timeAxis,
    day: () => timeAxis,
    category: () => categoryAxis(content, font),
  };
  const timeAxis: uPlot.Axis = {
    space: (_plot, _axis, min, max, width) =>
      Math.max(84, Math.min(0.9, content().leastStep / (max - min)) * width * 0.99),
    values: (_plot, ticks, _axis, _space, step) => ticks.map((time) => times.tick(time, step)),
  };
  return [
    { ...common(AxesLabel[0]), size: 24, ...byKind[xKind](), ...(ungridded && { grid: { show: false } }) },
    {
      ...common(AxesLabel[1]),
      // Bars of whole numbers are counts, and have no halves.
      ...numberAxis(36, () => (content().isCounts ? 1 : 0), Unit),
      // In steps, so that the plot does not twitch as labels come and go.
      size: (_, labels) =>
        GAP * (1 + Math.ceil(Math.max(24, ...(labels ?? []).map((label) => widthOf(label, font))) / GAP)),
    },
  ];
}
