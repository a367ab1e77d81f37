// A Source of one DuckDB table, as a user might write it. The benchmarks use it too, so it is plain JavaScript.

const KINDS = [
  [/INT|DOUBLE|FLOAT|DECIMAL/, "number"],
  [/^DATE$/, "day"],
  [/^TIMESTAMP/, "time"],
];
const quoted = (name) => `"${name.replaceAll('"', '""')}"`;

/** The SQL of a chart's query. `filter` is SQL that every row must meet. */
function sqlOf(table, kinds, filter, { where = [], groups = {}, measures = {}, columns, sort = [], limit }) {
  const size = (name) => (kinds.get(name) === "number" ? quoted(name) : `epoch_ms(${quoted(name)}::TIMESTAMP)`);
  const condition = ({ column, from, to, is }) => {
    if (is === undefined) return `${size(column)} BETWEEN ${from.toExponential()} AND ${to.toExponential()}`;
    const cell = kinds.get(column) === "text" ? quoted(column) : size(column);
    return `${cell} IS NOT DISTINCT FROM ${typeof is === "string" ? `'${is.replaceAll("'", "''")}'` : is}`;
  };
  const group = (one) => {
    if (typeof one === "string") return quoted(one);
    const value = one.log ? `log10(CASE WHEN ${size(one.column)} > 0 THEN ${size(one.column)} END)` : size(one.column);
    return `floor(${value} / ${one.step.toExponential()} + 1e-9)`;
  };
  const measure = ({ of, column, at }) =>
    of === "quantile" ? `quantile_cont(${quoted(column)}, ${at})` : `${of}(${column ? quoted(column) : "*"})`;
  const named = (parts, write) => Object.entries(parts).map(([name, part]) => `${write(part)} AS ${quoted(name)}`);
  const summary = [...named(groups, group), ...named(measures, measure)];
  return [
    `SELECT ${summary.length > 0 ? summary : columns.map(quoted)} FROM ${table}`,
    `WHERE ${[filter, ...where.map(condition)].join(" AND ")}`,
    summary.length > 0 ? "GROUP BY ALL" : "",
    sort.length > 0 ? `ORDER BY ${sort.map(({ by }) => quoted(by))}` : "",
    limit === undefined ? "" : `LIMIT ${limit}`,
  ].join(" ");
}

/** `filter` gives a condition in SQL, and may read signals. `asked` gathers the SQL and the size of each answer. */
export async function sqlSource(database, table, filter = () => "true") {
  const connection = await database.connect();
  const described = (await connection.runAndReadAll(`DESCRIBE ${table}`)).getRowObjectsJS();
  const kindOf = (type) => KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? "text";
  const kinds = new Map(described.map(({ column_name, column_type }) => [column_name, kindOf(column_type)]));
  const asked = [];
  return {
    asked,
    async columns() {
      filter();
      return [...kinds].map(([name, kind]) => ({ name, kind }));
    },
    async rows(query, signal) {
      const sql = sqlOf(table, kinds, filter(), query);
      const own = await database.connect();
      const interrupt = () => own.interrupt();
      signal.addEventListener("abort", interrupt);
      try {
        const rows = (await own.runAndReadAll(sql)).getRowObjectsJS();
        asked.push({ sql, rows: rows.length });
        return rows;
      } finally {
        signal.removeEventListener("abort", interrupt);
        own.closeSync();
      }
    },
  };
}
