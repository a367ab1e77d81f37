// A brush on one histogram of 3 million flights, until three others are redrawn, beside the same queries in bare DuckDB.
import { fileURLToPath } from "node:url";
import { DuckDBInstance } from "@duckdb/node-api";
import { chromium } from "playwright-core";
import { createApp, signal } from "wlx";
import { Chart } from "wlx/components";
import { findProgram } from "../test/support/programs.ts";
import { sqlSource } from "../test/support/sql-source.ts";
import { interleave, printTable } from "./support/measure.js";

const FRAME = 1000 / 60;
const OTHERS = ["delay", "hour", "date"];
const FILE = new URL("../node_modules/vega-datasets/data/flights-3m.parquet", import.meta.url);

/** In the browser: gives the time from the pointer's release until all of the other charts have been drawn. */
function timeBrush() {
  const { clearRect } = CanvasRenderingContext2D.prototype;
  window.brushed = new Promise((resolve) => {
    addEventListener(
      "pointerup",
      ({ timeStamp }) => {
        const waiting = new Set([...document.querySelectorAll("canvas")].slice(1));
        CanvasRenderingContext2D.prototype.clearRect = function (...area) {
          clearRect.apply(this, area);
          if (!waiting.delete(this.canvas) || waiting.size > 0) return;
          CanvasRenderingContext2D.prototype.clearRect = clearRect;
          queueMicrotask(() => resolve(performance.now() - timeStamp));
        };
      },
      { once: true, capture: true },
    );
  });
}

const executablePath = findProgram({
  names: ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome"],
  setting: "WLX_CHROMIUM",
  howToGet: "install Chromium",
});
if (!executablePath) process.exit(1);

const database = await DuckDBInstance.create();
const connections = await Promise.all(OTHERS.map(() => database.connect()));
await connections[0].run("CREATE TABLE flights AS SELECT *, hour(date) AS hour FROM read_parquet($1)", [
  fileURLToPath(FILE),
]);

const span = signal(null);
const all = await sqlSource(database, "flights");
const brushed = await sqlSource(database, "flights", () =>
  span.value ? `distance >= ${span.value[0]} AND distance < ${span.value[1]}` : "true",
);
const page = () => [
  Chart({ Data: all, X: "distance", Type: "histogram", Height: 150, Selection: span }),
  ...OTHERS.map((X) => Chart({ Data: brushed, X, Type: "histogram", Height: 150 })),
];
const app = createApp({ routes: { "/": page } });
const { url } = await app.listen({ port: 0 });
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
try {
  const tab = await browser.newPage();
  let bytes = 0;
  tab.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => (bytes += payload.length)));
  await tab.goto(url);
  await tab.waitForFunction(() => document.querySelectorAll("[aria-busy=false] canvas").length === 4, null, {
    timeout: 0,
  });
  const { x, y, width } = await tab.locator(".u-over").first().boundingBox();
  let round = 0;
  // The bare queries are those that the last brush asked, so the two take turns in a fixed order.
  const both = async () => {
    const from = 0.02 + (round++ % 5) * 0.05;
    await tab.mouse.move(x + from * width, y + 20);
    await tab.mouse.down();
    await tab.mouse.move(x + (from + 0.2) * width, y + 20);
    await tab.evaluate(timeBrush);
    const before = bytes;
    brushed.asked.length = 0;
    await tab.mouse.up();
    const ms = await tab.evaluate(() => window.brushed);
    const start = performance.now();
    await Promise.all(brushed.asked.map(({ sql }, i) => connections[i % OTHERS.length].runAndReadAll(sql)));
    return [ms, performance.now() - start, brushed.asked.length, (bytes - before) / 1000];
  };
  const [ms, bare, queries, kB] = (await interleave({ both }, { rounds: 21, warmUp: 3 })).both;
  printTable(
    "A brush on one histogram of 3 million flights redraws three others.",
    ["release to drawn, ms", "queries", "bare DuckDB, ms", "(drawn − a frame) ÷ bare", "sent, kB"],
    [[ms.toFixed(1), queries, bare.toFixed(1), ((ms - FRAME) / bare).toFixed(2), kB.toFixed(1)]],
  );
} finally {
  await browser.close();
  await app.close();
}
