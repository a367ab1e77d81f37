import fc from "fast-check";
import { expect, test } from "vitest";
import { fromText, toText } from "../contract/text.js";
import { reuse } from "./reuse.js";

const copy = (value) => fromText(toText("key", value));
const data = fc.anything({ key: fc.constantFrom("a", "b", "$", "__proto__"), withDate: true, withMap: true });

test("reusing parts never changes what a value holds", () => {
  fc.assert(
    fc.property(data, data, (old, fresh) => toText("key", reuse(copy(old), copy(fresh))) === toText("key", fresh)),
    { seed: 1, numRuns: 2000 },
  );
});

test("an equal value is the old one", () => {
  fc.assert(
    fc.property(data, (old) => Object.is(reuse(old, copy(old)), old)),
    { seed: 1, numRuns: 500 },
  );
});

test("equal rows stay distinct objects", () => {
  const old = [{ n: 1 }, { n: 1 }];
  const rows = reuse(old, [{ n: 0 }, { n: 1 }, { n: 1 }, { n: 1 }]);
  expect(rows.map((row) => old.indexOf(row))).toEqual([-1, 0, 1, -1]);
});
