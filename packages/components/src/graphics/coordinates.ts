import type { ReadonlySignal } from "wlx";
import { badOption, type Live } from "../shared/options.js";
import type { Rule } from "../shared/rules.js";
import { isNumeric, numberIn } from "../views/values.js";
import { isPairOf } from "./checks.js";
import { derived } from "./derived.js";
import type { Coordinates } from "./model.js";

/** `[x, y]`. With `null` or NaN for either, it is a gap. */
export type Position = readonly (number | bigint | string | null | undefined)[];

/** Positions (`null` is a gap), one position alone, or a typed array of x, y, x, y, … */
export type Positions = readonly (Position | null | undefined)[] | Position | Coordinates;

const isCoordinate = (value: unknown): boolean => value == null || value === "" || isNumeric(value);
const coordinate = (value: unknown): number => numberIn(value) ?? Number.NaN;
const isPosition = (value: unknown): value is Position => isPairOf(value, isCoordinate);

export const POSITION: Rule = ["a position, [x, y]", isPosition];

function flatten(component: string, data: unknown): Coordinates {
  if (data instanceof Float64Array || data instanceof Float32Array) {
    if (data.length % 2 === 0) return data;
    throw badOption(component, "Data", "of even length, as x, y, x, y, …", data);
  }
  if (!Array.isArray(data)) {
    throw badOption(component, "Data", "an array of [x, y], or a Float64Array or Float32Array of x, y, x, y, …", data);
  }
  const positions = isPosition(data) && data.some((item) => item != null) ? [data] : data;
  const flat = new Float64Array(positions.length * 2);
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (position != null && !isPosition(position)) throw badOption(component, `Data[${i}]`, POSITION[0], position);
    flat[2 * i] = coordinate(position?.[0]);
    flat[2 * i + 1] = coordinate(position?.[1]);
  }
  return flat;
}

export function coordinatesOf(...positions: Position[]): Coordinates {
  return Float64Array.from(positions.flat(), coordinate);
}

export function liveCoordinates(component: string, data: Live<Positions>): ReadonlySignal<Coordinates> {
  return derived(data, component, (positions) => flatten(component, positions));
}
