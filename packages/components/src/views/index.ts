export { Download } from "./download.wlx";
export { Metric } from "./metric.wlx";
export { Progress } from "./progress.wlx";
export type { Query, Source, SourceColumn } from "./source.js";
export { TableView } from "./table/table-view.wlx";
export { TextView } from "./text-view.wlx";
export { toast } from "./toast.js";
