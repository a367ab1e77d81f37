export { Chart } from "./chart.wlx";
export { EChart } from "./echart.wlx";
export type { ChartPick } from "./model.js";
