import fc from "fast-check";
import { expect, test } from "vitest";
import { unmoved } from "./moves.js";

function longestRise(positions) {
  const best = [];
  for (const position of positions) best.push(1 + Math.max(0, ...best.filter((_, i) => positions[i] < position)));
  return Math.max(0, ...best);
}

test.for([
  [[], []],
  [
    [0, 1, 2],
    [1, 1, 1],
  ],
  [
    [2, 0, 1],
    [0, 1, 1],
  ],
  [
    [1, 2, 0],
    [1, 1, 0],
  ],
  [
    [-1, 0, -1, 1],
    [0, 1, 0, 1],
  ],
])("of the rows from %j, %j stay", ([positions, stays]) => {
  expect([...unmoved(positions)]).toEqual(stays);
});

test("the rows that stay are in order, and as many as can be", () => {
  const rows = fc.shuffledSubarray([-1, -1, -1, ...Array(12).keys()]);
  fc.assert(
    fc.property(rows, (positions) => {
      const stays = unmoved(positions);
      const staying = positions.filter((_, i) => stays[i]);
      expect(staying).toEqual(staying.filter((position) => position >= 0).sort((a, b) => a - b));
      expect(staying).toHaveLength(longestRise(positions.filter((position) => position >= 0)));
    }),
    { seed: 1, numRuns: 500 },
  );
});
