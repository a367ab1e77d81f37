import { expect, test } from "vitest";
import { compareNumbers, kindOf } from "./values.js";

class Decimal {
  toString = () => "12.50";
}

test.each([
  [[1, 2n, "-3.50", ".5", "1e-7", "NaN", new Decimal(), null, ""], "number"],
  [["120", "007"], "text"],
  [["+4930123"], "text"],
  [["1,234"], "text"],
  [["0x1f"], "text"],
  [["12e3456"], "text"],
  [["nan"], "text"],
  [[[1]], "text"],
  [[true], "text"],
  [[Object.create(null)], "text"],
  [[new Date("2031-05-10"), new Date("1901-01-01"), new Date(Number.NaN)], "day"],
  [[new Date("2031-05-10T12:00Z"), new Date("2031-05-11")], "time"],
  [[new Date(0), 1], "text"],
  [[null, undefined, Number.NaN], undefined],
])("the column %o is of the kind %s", (cells: unknown[], kind) => {
  expect(kindOf(cells, (cell) => cell)).toBe(kind);
});

test("numbers are ordered by all their digits", () => {
  const ordered = ["-9007199254740993", -(2n ** 53n), "-.5", 1e-7, "0.10000000000000000001", "0.10000000000000000002"];
  expect(ordered.toReversed().sort(compareNumbers)).toEqual(ordered);
  expect(compareNumbers("1.50", 1.5)).toBe(0);
});
