import { following } from "../../graphics/browser/following.js";
import { PlotView } from "./view.js";

core.WlxChart = following((element) => new PlotView(element));
