import { expect } from "vitest";
import { ImportComponent } from "wlx";
import { drag } from "../components/graphics/support.ts";
import { browserTest, openTab } from "../support/browser.ts";
import { serveApp } from "../support/server.ts";

const routes = {
  "/flights": await ImportComponent("examples/pages/flights.wlx"),
  "/upload": await ImportComponent("examples/pages/upload.wlx"),
};
const { db } = await ImportComponent("examples/flights/data.ts");

browserTest("the flights follow the URL and a brush, the keys reach the last, and an upload is charted", async () => {
  const { url, errors } = await serveApp({ routes });
  const tab = await openTab(`${url}flights?from=SEA&hour=8&delay=nonsense`);
  const tally = (count) => tab.getByText(`${count.toLocaleString("en")} rows`, { exact: true }).waitFor();
  const idle = () => tab.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
  await tally((await db.rows`FROM flights WHERE origin = 'SEA' AND hour = 8`).length);

  await idle();
  const { x, y, width } = await tab.locator(".u-over").last().boundingBox();
  await drag(tab, [x + width * 0.3, y + 20], [x + width * 0.6, y + 20]);
  await tab.waitForURL(/miles=/);
  const [from, to] = new URL(tab.url()).searchParams.getAll("miles").map(Number);
  const left =
    await db.rows`FROM flights WHERE origin = 'SEA' AND hour = 8 AND distance >= ${from} AND distance < ${to}`;
  await tally(left.length);

  for (const key of ["End", "Enter"]) await tab.locator(".wlx-table-frame").press(key);
  await tab.getByRole("heading", { name: `SEA to ${left.at(-1).destination}` }).waitFor();
  const isInView = (row) => {
    const [own, frame] = [row, row.closest(".wlx-table-frame")].map((one) => one.getBoundingClientRect());
    return own.top > frame.top && own.bottom <= frame.bottom;
  };
  await expect.poll(() => tab.locator("[aria-selected=true]").evaluate(isInView)).toBe(true);

  await tab.getByRole("link", { name: "Chart your own file" }).click();
  await tab.waitForSelector("html[data-wlx-status=online] [type=file]", { state: "attached" });
  const buffer = Buffer.from("shop;sold\nNorth;1,5\nNorth;2,5\nSouth;4\n");
  await tab.setInputFiles("[type=file]", { name: "sales.csv", mimeType: "text/csv", buffer });
  await tab.getByLabel("Show the mean of").selectOption({ label: "sold" });
  await expect.poll(() => tab.textContent(".wlx-chart")).toMatch(/North: [^.]*2\b.*South: [^.]*4\b/);
  expect([errors, tab.problems]).toEqual([[], []]);
});
