// Public data for the samples, from the package vega-datasets, whose datapackage.json names each set's source and licence.
// The weather is NOAA's, the states and their population are the US Census Bureau's, and the penguins were measured by
// Kristen Gorman at Palmer Station (Palmer LTER).
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { autoType, csvParse } from "d3-dsv";
import { feature } from "topojson-client";

const folder = join(dirname(createRequire(import.meta.url).resolve("vega-datasets")), "../data");
const read = (name: string): string => readFileSync(join(folder, name), "utf8");
// biome-ignore lint/suspicious/noExplicitAny: each file has columns of its own
const table = (name: string): any[] => csvParse(read(name), autoType);

export const stocks = table("stocks.csv").map((row) => ({ ...row, date: new Date(`${row.date} UTC`) }));
export const weather = table("seattle-weather.csv").map((row) => ({
  ...row,
  month: row.date.toLocaleString("en", { month: "short", timeZone: "UTC" }),
  day: row.date.getUTCDate(),
}));
export const penguins: object[] = JSON.parse(read("penguins.json"));
export const population = table("population_engineers_hurricanes.csv");

const usa = JSON.parse(read("us-10m.json"));
export const states: object = feature(usa, usa.objects.states);
