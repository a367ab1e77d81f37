// How long other pages wait while one sorts a table of a million rows, beside the time of the sort.
import { chromium } from "playwright-core";
import { createApp, signal } from "wlx";
import { TableView } from "wlx/components";
import { findProgram } from "../test/support/programs.ts";
import { interleave, printTable } from "./support/measure.js";

const CITIES = ["Lagos", "Lima", "Oslo", "Osaka", "Perth"];
const rows = Array.from({ length: 1_000_000 }, (_, id) => ({
  id,
  amount: Math.random() * 1000,
  city: CITIES[Math.floor(Math.random() * CITIES.length)],
  name: Math.random().toString(36).slice(2),
}));
const SORTS = { numbers: "amount", "five texts": "city", "a million texts": "name" };

/** The clock, and the process's CPU time, which leaves out the waits that a busy machine causes. */
function clocks() {
  const { user, system } = process.cpuUsage();
  return [performance.now(), (user + system) / 1000];
}

/** Runs `work`. By each clock, gives its time and the longest that the event loop took for one turn. */
async function timeTurns(work) {
  const start = clocks();
  let [last, longest] = [start, [0, 0]];
  let next = setImmediate(function turn() {
    const now = clocks();
    longest = longest.map((most, i) => Math.max(most, now[i] - last[i]));
    [last, next] = [now, setImmediate(turn)];
  });
  await work();
  clearImmediate(next);
  return longest.flatMap((stall, i) => [last[i] - start[i], stall, (100 * stall) / (last[i] - start[i])]);
}

const executablePath = findProgram({
  names: ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome"],
  setting: "WLX_CHROMIUM",
  howToGet: "install Chromium",
});
if (!executablePath) process.exit(1);

const SortBy = signal(null);
const app = createApp({ routes: { "/": () => TableView({ Data: rows, SortBy }) } });
const { url } = await app.listen({ port: 0 });
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
try {
  const tab = await browser.newPage();
  await tab.goto(url);
  const sort = (key) => async () => {
    await tab.evaluate(() => {
      const table = document.querySelector(".wlx-table-view");
      window.sorted = new Promise((resolve) =>
        new MutationObserver(() => table.ariaBusy || resolve()).observe(table, { attributeFilter: ["aria-busy"] }),
      );
    });
    return timeTurns(() => {
      SortBy.value = null;
      SortBy.value = key;
      return tab.evaluate(() => window.sorted);
    });
  };
  const contenders = Object.fromEntries(Object.entries(SORTS).map(([name, key]) => [name, sort(key)]));
  const results = await interleave(contenders, { rounds: 3, warmUp: 0 });
  printTable(
    "A TableView of a million rows is sorted, until the browser has the new rows.",
    ["by", "sort, ms", "longest stall, ms", "stall ÷ sort, %", "sort, CPU ms", "stall, CPU ms", "by CPU, %"],
    Object.entries(results).map(([name, row]) => [name, ...row.map((n) => n.toFixed(1))]),
  );
} finally {
  await browser.close();
  await app.close();
}
