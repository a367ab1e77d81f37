// Runs statements. DuckDB works on the threads of Node's pool, which files, name look-ups and compression need too. So
// statements take turns, and always leave one thread free.
import type { DuckDBConnection, DuckDBInstance, DuckDBResult } from "@duckdb/node-api";
import type { Statement } from "./statement.js";
import { cellOf } from "./values.js";

// biome-ignore lint/suspicious/noExplicitAny: the query decides what its cells are
export type Row = Record<string, any>;

let freeTurns = Math.max((Number(process.env.UV_THREADPOOL_SIZE) || 4) - 1, 1);
const waiting: (() => void)[] = [];

async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (freeTurns > 0) freeTurns--;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else freeTurns++;
  }
}

export async function execute(connection: DuckDBConnection, { text, parameters }: Statement): Promise<DuckDBResult> {
  if (parameters.length === 0) return connection.run(text);
  const prepared = await connection.prepare(text);
  if (prepared.parameterCount !== parameters.length) {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it shows a template
    const advice = "Write name = ${name}, or name LIKE '%' || ${part} || '%'";
    throw new SyntaxError(`A value in a query must not stand in quotes or in a comment. ${advice}. It is in: ${text}`);
  }
  for (const [index, { value, type }] of parameters.entries()) prepared.bindValue(index + 1, value, type);
  return prepared.run();
}

export class Engine {
  readonly #instance: DuckDBInstance;
  readonly #underWay = new Set<Promise<unknown>>();
  #closing: Promise<void> | undefined;

  constructor(instance: DuckDBInstance) {
    this.#instance = instance;
  }

  /** Gives `work` a connection of its own, so that `abort` interrupts nothing else. */
  async connected<Result>(work: (connection: DuckDBConnection) => Promise<Result>, abort?: AbortSignal) {
    if (this.#closing) throw new Error("The database is closed.");
    const run = inTurn(() => this.#run(work, abort));
    this.#underWay.add(run);
    return run.finally(() => this.#underWay.delete(run));
  }

  async #run<Result>(work: (connection: DuckDBConnection) => Promise<Result>, abort?: AbortSignal): Promise<Result> {
    abort?.throwIfAborted();
    const connection = await this.#instance.connect();
    let timer: NodeJS.Timeout | undefined;
    // DuckDB forgets an interrupt that comes just before a statement starts, so it is repeated.
    const interrupt = (): void => {
      connection.interrupt();
      timer = setTimeout(interrupt, 5);
    };
    abort?.addEventListener("abort", interrupt);
    try {
      abort?.throwIfAborted();
      return await work(connection);
    } catch (error) {
      throw abort?.aborted ? abort.reason : error;
    } finally {
      abort?.removeEventListener("abort", interrupt);
      clearTimeout(timer);
      connection.closeSync();
    }
  }

  /** The statement's rows, under `names` if given. They are converted a chunk at a time, between other work. */
  rows(statement: Statement, abort?: AbortSignal, names?: readonly string[]): Promise<Row[]> {
    return this.connected(async (connection) => {
      const result = await execute(connection, statement);
      const keys = names ?? result.deduplicatedColumnNames();
      const rows: Row[] = [];
      for await (const chunk of result) {
        abort?.throwIfAborted();
        for (const cells of chunk.convertRows(cellOf)) {
          rows.push(Object.fromEntries(keys.map((key, index) => [key, cells[index]])));
        }
      }
      return rows;
    }, abort);
  }

  close(): Promise<void> {
    this.#closing ??= Promise.allSettled(this.#underWay).then(() => this.#instance.closeSync());
    return this.#closing;
  }
}
