// Shows that readTable's time and memory grow linearly: each kind of file at two sizes, in a process of its own.
import { execFileSync } from "node:child_process";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { fileURLToPath } from "node:url";
import { readTable } from "../dist/packages/data/src/index.js";
import { workbook } from "../test/data/workbook.js";
import { printTable } from "./support/measure.js";

const HEADINGS = ["id", "name", "price", "since"];
const rowsOf = (count, row) => [HEADINGS, ...Array.from({ length: count }, (_, n) => row(n))];
const joined = (rows, delimiter) => rows.map((row) => row.join(delimiter)).join("\r\n");

const kinds = {
  CSV: (count) =>
    Buffer.from(
      joined(
        rowsOf(count, (n) => [n, `name ${n}`, n / 8, "2030-03-25"]),
        ",",
      ),
    ),
  "windows-1252, quoted line breaks": (count) =>
    Buffer.from(
      joined(
        rowsOf(count, (n) => [n, `"Müller\n${n}"`, `1.234,${n % 10}`, "25.03.2030"]),
        ";",
      ),
      "latin1",
    ),
  xlsx: (count) => workbook({ Data: rowsOf(count, (n) => [n, `name ${n}`, n / 8, [47567, "dd/mm/yyyy"]]) }),
};

async function measure(kind, count) {
  await readTable(kinds[kind](1000));
  const bytes = kinds[kind](count);
  gc();
  const before = process.memoryUsage().heapUsed;
  let peak = before;
  const sampler = setInterval(() => (peak = Math.max(peak, process.memoryUsage().heapUsed)), 5);
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  const start = process.cpuUsage();
  await readTable(bytes);
  const { user, system } = process.cpuUsage(start);
  clearInterval(sampler);
  return [(user + system) / 1000, (peak - before) / 2 ** 20, stalls.max / 1e6];
}

const [kind, count] = process.argv.slice(2);
if (kind) console.log(JSON.stringify(await measure(kind, Number(count))));
else {
  const script = fileURLToPath(import.meta.url);
  const run = (...args) => JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, ...args]));
  const rows = Object.keys(kinds).map((name) => {
    const [small, large] = [run(name, "20000"), run(name, "200000")];
    const growth = (at) => `${small[at].toFixed()} → ${large[at].toFixed()} (× ${(large[at] / small[at]).toFixed(1)})`;
    return [name, growth(0), growth(1), large[2].toFixed()];
  });
  printTable("From 20,000 to 200,000 rows", ["file", "CPU, ms", "peak heap, MB", "longest stall, ms"], rows);
}
