export { Graphics } from "./graphics.wlx";
export type { PlotDrag, PlotPointer, PlotZoom } from "./model.js";
export { Arrow, Circle, Disk, Image, Line, Point, Polygon, Rectangle, Style, Text } from "./shapes.wlx";
