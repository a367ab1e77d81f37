// Axes for ECharts that look as uPlot's do. Their ranges, ticks and labels are ours: an axis of values runs from 0 to 1,
// and is given shares of its range. That also spares ECharts the logs and the tiny numbers that it rounds away.
import type { Pair } from "../../graphics/model.js";
import { type Fit, fitted, GAP, LINE, shortened, thinning, widthOf } from "../browser/labels.js";
import { labelsOf, leastYStep, ticksOf, yRange } from "../browser/scales.js";
import { BORDER, type Scene, textStyle } from "./figure.js";

/** The room for an axis's name. */
const NAME = 20;

export interface Side {
  /** The room that it takes beside the plot, at a length of the plot. */
  size(length: number): number;
  /** How far its labels reach out before its start. */
  overhang(length: number): number;
  option(length: number): object;
}

function side(
  scene: Scene,
  name: string | undefined,
  layOut: (length: number) => { size: number; overhang?: number; option: object; label: object },
): Side {
  return {
    size: (length) => layOut(length).size + (name ? NAME : 0),
    overhang: (length) => layOut(length).overhang ?? 0,
    option(length) {
      const { size, option, label } = layOut(length);
      return {
        name,
        nameLocation: "middle",
        nameGap: size + 5,
        nameMoveOverlap: false,
        nameTextStyle: textStyle(scene),
        axisLine: { show: false },
        axisTick: { show: false },
        axisLabel: { ...textStyle(scene), margin: GAP, showMinLabel: true, showMaxLabel: true, ...label },
        ...option,
      };
    },
  };
}

/** An axis of names, along the bottom or down the left. */
export function namesSide(
  scene: Scene,
  names: string[],
  title: string | undefined,
  way: "across" | "down" | "up",
  what?: string,
): Side {
  const { font, width, height } = scene;
  return side(scene, title, (length) => {
    const each = length / names.length;
    const longest = Math.min(widthOf(names, font), width * 0.35);
    const beside = { every: each >= 10 ? 1 : Math.ceil(LINE / each), slant: 0, room: longest, size: longest + GAP + 2 };
    const isAcross = way === "across";
    // Of numbers in a row, some are enough, as on any axis.
    const spaced = {
      ...beside,
      every: Math.ceil((isAcross ? longest + GAP : 1.5 * LINE) / each),
      ...(isAcross && { size: 24 }),
    };
    const { every, slant, room, size, overhang }: Fit =
      what === "numbers" ? spaced : isAcross ? fitted(names, each, height, font) : beside;
    return {
      size,
      overhang,
      option: {
        type: "category",
        data: [...names.keys()],
        inverse: way === "down",
        thinning: what === "numbers" ? "" : thinning(every, what),
      },
      label: {
        interval: every - 1,
        rotate: slant,
        showMaxLabel: undefined,
        // A function, so that no name is taken for a template.
        formatter: (place: string) => shortened(names[Number(place)] ?? "", room, font),
      },
    };
  });
}

/** An axis for `values`, and a way from a value to its share of the axis. */
export function valuesSide(scene: Scene, values: number[]): Side & { shareOf(value: number): number } {
  const { content, font, color } = scene;
  const { Scale, Stack, Unit, AxesLabel, Horizontal } = content.settings;
  const log = Scale?.[1] === "log";
  const shown = values.filter((value) => !log || value > 0);
  const extreme = (pick: typeof Math.min): number | null =>
    shown.length > 0 ? shown.reduce((a, b) => pick(a, b)) : null;
  const range: Pair = yRange(content, extreme(Math.min), extreme(Math.max));
  const to = (value: number): number => (log ? Math.log10(Math.max(value, range[0])) : value);
  const shareOf = (value: number): number => (to(value) - to(range[0])) / (to(range[1]) - to(range[0]));
  const axis = side(scene, AxesLabel?.[1], (length) => {
    const ticks = ticksOf(range, length / (Horizontal ? 64 : 32), leastYStep(content), log);
    const labels = labelsOf(ticks, log, Stack === "percent" ? "%" : Unit);
    const customValues = ticks.map((tick) => Math.max(0, Math.min(1, shareOf(tick))));
    return {
      size: Horizontal ? 24 : GAP * (1 + Math.ceil(Math.max(24, widthOf(labels, font)) / GAP)),
      option: {
        type: "value",
        min: 0,
        max: 1,
        axisTick: { show: false, customValues },
        splitLine: { lineStyle: { color: color(BORDER) } },
      },
      label: {
        customValues,
        formatter: (share: number) => labels[customValues.findIndex((one) => Math.abs(one - share) < 1e-6)] ?? "",
      },
    };
  });
  return { ...axis, shareOf };
}

/** The grid between two axes, and its size. */
export function gridOf(scene: Scene, bottom: Side, left: Side, right = 2 * GAP) {
  const { width, height } = scene;
  const most = width - left.size(height - GAP - 24) - right;
  const across = Math.min(most, width - bottom.overhang(most) - right);
  const down = Math.max(1, height - GAP - bottom.size(across));
  const [xAxis, yAxis] = [bottom.option(across), left.option(down)] as { thinning?: string }[];
  scene.say([xAxis?.thinning, yAxis?.thinning].filter(Boolean).join(" "));
  const grid = {
    left: width - across - right,
    top: GAP,
    width: Math.max(1, across),
    height: down,
    outerBoundsMode: "none",
  };
  return { grid, xAxis, yAxis };
}
