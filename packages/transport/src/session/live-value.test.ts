import fc from "fast-check";
import { expect, test } from "vitest";
import { droppedFrom } from "./live-value.js";

test.each([
  ["an append", [1, 2], [1, 2, 3], 0],
  ["a sliding window", [1, 2, 3], [3, 4, 5], 2],
  ["a window over repeats", [1, 1, 2], [1, 2, 3], 1],
  ["an append after NaN", [Number.NaN], [Number.NaN, 1], 0],
  ["an append to a typed array", Float64Array.of(1), Float64Array.of(1, 2), 0],
  ["a changed item", [1, 2], [1, 3, 4], -1],
  ["nothing new, since an item may have changed in place", [1, 2], [1, 2], -1],
  ["a shorter array", [1, 2, 3], [1, 2], -1],
  ["an empty start", [], [1], -1],
  ["equal but other objects", [[1]], [[1], [2]], -1],
  ["a zero of the other sign", [0], [-0, 1], -1],
  ["another kind of array", [1], Float64Array.of(1, 2), -1],
])("%s", (_, old, now, dropped) => {
  expect(droppedFrom(old, now)).toBe(dropped);
});

test("dropping and appending always gives the new array", () => {
  const list = fc.array(fc.nat(2), { maxLength: 6 });
  fc.assert(
    fc.property(list, list, (old, now) => {
      const drop = droppedFrom(old, now);
      fc.pre(drop >= 0);
      expect([...old.slice(drop), ...now.slice(old.length - drop)]).toEqual(now);
    }),
    { seed: 6, numRuns: 2000 },
  );
});
