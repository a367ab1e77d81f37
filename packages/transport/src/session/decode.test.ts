import fc from "fast-check";
import { expect, test } from "vitest";
import { Attachments, pack, Say, type Wire } from "../protocol/index.js";
import { readEnvelope, readMessage } from "./decode.js";

const SEEDED = { seed: 6, numRuns: 5000 };

function frameOf(value: unknown): Uint8Array {
  const attachments = new Attachments();
  const message = pack([Say.Edit, 1, value], { bytes: (bytes) => attachments.add(bytes) });
  return attachments.toWire(JSON.stringify([1, 0, message])) as Uint8Array;
}

function decode(wire: Wire | Uint8Array): unknown[] | undefined {
  const envelope = readEnvelope(wire);
  return envelope && readMessage(envelope, 64);
}

const values = fc
  .anything({ maxDepth: 4, withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true })
  .filter((value) => !fc.stringify(value).includes("__proto__"));

test("any value crosses with its type", () => {
  fc.assert(
    fc.property(values, (value) => void expect(decode(frameOf(value))).toEqual([Say.Edit, 1, value])),
    SEEDED,
  );
});

test("a damaged frame is no frame, is refused with an error, or is a message", () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(values, changes, fc.nat(3), (value, changes, cut) => {
      const wire = frameOf(value);
      for (const [at, byte] of changes) wire[at % wire.length] = byte;
      const envelope = readEnvelope(wire.subarray(0, wire.length - cut));
      try {
        outcomes.add(Array.isArray(envelope && readMessage(envelope, 64)) ? "message" : "no frame");
      } catch (error) {
        outcomes.add(error instanceof Error ? "error" : "something else");
      }
    }),
    { ...SEEDED, numRuns: 20_000 },
  );
  expect([...outcomes].sort()).toEqual(["error", "message", "no frame"]);
});

test.each([
  ["more bytes than came", [[0, 101]]],
  ["a place beyond the end", [[99, 2]]],
  [
    "the same bytes again and again",
    [
      [0, 60],
      [0, 60],
    ],
  ],
  ["a length that is text", [["9", "0"]]],
  ["a negative length", [[0, -1]]],
])("typed arrays cannot claim %s", (_, references) => {
  const attachments = new Attachments();
  attachments.add(new Uint8Array(100));
  const arrays = references.map((v) => ({ $: "Uint8Array", v }));
  expect(() => decode(attachments.toWire(JSON.stringify([1, 0, [Say.Edit, 1, arrays]])))).toThrow("outside its frame");
});

test("a browser cannot make the values that only the server may", () => {
  for (const $ of ["call", "live"])
    expect(() => decode(JSON.stringify([1, 0, [Say.Edit, 1, { $, v: ["Alert"] }]]))).toThrow("does not know");
});
