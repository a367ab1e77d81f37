import { themeColor } from "../browser/legend.js";
import { BORDER, MUTED, SURFACE, TEXT } from "./figure.js";

/** Our theme as one of ECharts'. What an option says itself still wins. */
export function themeOf(colorOf: (css: string) => string, fontFamily: string): object {
  const [text, muted, surface, border, accent, faint] = [
    TEXT,
    MUTED,
    SURFACE,
    BORDER,
    "var(--wlx-accent)",
    "var(--wlx-surface-muted)",
  ].map(colorOf);
  const line = { lineStyle: { color: border } };
  const axis = {
    axisLine: line,
    axisTick: { show: false },
    splitLine: line,
    minorSplitLine: line,
    axisLabel: { color: muted },
    nameTextStyle: { color: muted },
    splitArea: { show: false },
  };
  const label = { color: text, textBorderWidth: 0 };
  const inked = { textStyle: { color: text } };
  return {
    color: Array.from({ length: 12 }, (_, slot) => colorOf(themeColor(slot))),
    gradientColor: [colorOf("color-mix(in srgb, var(--wlx-accent) 12%, var(--wlx-surface))"), accent],
    backgroundColor: "transparent",
    textStyle: { fontFamily },
    title: { textStyle: { color: text, fontSize: 15, fontWeight: 600 }, subtextStyle: { color: muted } },
    legend: {
      ...inked,
      inactiveColor: border,
      pageTextStyle: { color: muted },
      pageIconColor: text,
      itemWidth: 9,
      itemHeight: 9,
      icon: "roundRect",
    },
    tooltip: {
      ...inked,
      backgroundColor: surface,
      borderColor: border,
      axisPointer: { lineStyle: { color: muted }, crossStyle: { color: muted } },
    },
    visualMap: inked,
    dataZoom: { textStyle: { color: muted }, borderColor: border },
    toolbox: { iconStyle: { borderColor: muted } },
    calendar: {
      itemStyle: { color: faint, borderColor: surface },
      splitLine: line,
      ...Object.fromEntries(["day", "month", "year"].map((part) => [`${part}Label`, { color: muted }])),
    },
    ...Object.fromEntries(["category", "value", "time", "log"].map((type) => [`${type}Axis`, axis])),
    radar: { ...axis, radius: "64%", axisName: { color: muted } },
    gauge: {
      title: { color: muted },
      detail: { color: text },
      axisLabel: { color: muted },
      axisLine: { lineStyle: { color: [[1, border]] } },
      axisTick: { lineStyle: { color: muted } },
      splitLine: { lineStyle: { color: muted } },
    },
    ...Object.fromEntries(["pie", "funnel", "graph", "tree", "chord"].map((type) => [type, { label }])),
    ...Object.fromEntries(["treemap", "sunburst"].map((type) => [type, { itemStyle: { borderColor: surface } }])),
    sankey: {
      color: [5, 1].map((slot) => colorOf(themeColor(slot - 1))),
      label,
      lineStyle: { color: "source", opacity: 0.3 },
    },
    boxplot: { itemStyle: { color: surface } },
  };
}
