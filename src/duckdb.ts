export { type Database, type DatabaseQuery, database } from "../packages/data/src/duckdb/database.js";
