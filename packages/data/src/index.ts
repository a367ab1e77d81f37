export { type ReadTableOptions, readTable } from "./table/read-table.js";
