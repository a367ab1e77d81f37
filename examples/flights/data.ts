// US domestic flights of January to June 2001, from the Bureau of Transportation Statistics, and the Census Bureau's
// states, by way of the package vega-datasets. All tabs share this one database.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { feature } from "topojson-client";
import { database } from "wlx/duckdb";

const folder = join(dirname(createRequire(import.meta.url).resolve("vega-datasets")), "../data");

export const db = await database();
await db.load("airports", join(folder, "airports.csv"));
await db.rows`CREATE TABLE flights AS
  SELECT *, hour(date) AS hour, strftime(date, '%a') AS weekday, greatest(-60, least(delay, 179)) AS lateness
  FROM read_parquet(${join(folder, "flights-3m.parquet")})`;

export const names = new Map((await db.rows`FROM airports`).map((one) => [one.iata, `${one.name}, ${one.city}`]));

const usa = JSON.parse(readFileSync(join(folder, "us-10m.json"), "utf8"));
export const states: object = feature(usa, usa.objects.states);
