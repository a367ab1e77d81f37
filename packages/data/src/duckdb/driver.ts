// DuckDB is large, so it is an optional peer: only an app that imports wlx/duckdb installs it.

export const duckdb = await import("@duckdb/node-api").catch((cause: NodeJS.ErrnoException) => {
  if (cause.code !== "ERR_MODULE_NOT_FOUND") throw cause;
  throw new Error("wlx/duckdb needs DuckDB. Install it: npm install @duckdb/node-api", { cause });
});
