import { BarChart, BoxplotChart, HeatmapChart, MapChart, PieChart, ScatterChart } from "echarts/charts";
import { GeoComponent, GridComponent } from "echarts/components";
import { use } from "echarts/core";
import { CanvasRenderer } from "echarts/renderers";
import { following } from "../../graphics/browser/following.js";
import { FigureView } from "./view.js";

use([
  BarChart,
  BoxplotChart,
  HeatmapChart,
  MapChart,
  PieChart,
  ScatterChart,
  GeoComponent,
  GridComponent,
  CanvasRenderer,
]);

core.WlxFigure = following((element) => new FigureView(element));
