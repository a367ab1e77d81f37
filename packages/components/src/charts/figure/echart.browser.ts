import "echarts";
import { following } from "../../graphics/browser/following.js";
import { EChartView } from "./echart-view.js";

core.WlxEChart = following((element) => new EChartView(element));
