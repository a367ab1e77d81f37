import { expect, test } from "vitest";
import { accept, kindOf, REFUSED, show } from "./control.js";

test.for([
  ["text", "007", undefined, "007"],
  ["text", 7, undefined, REFUSED],
  ["number", "1.50", undefined, 1.5],
  ["number", " ", undefined, null],
  ["number", "Infinity", undefined, REFUSED],
  ["checkbox", "true", undefined, REFUSED],
  ["radio", true, undefined, "choice"],
  ["radio", false, undefined, REFUSED],
  ["select", "2", 1, 2],
  ["select", "02", 1, "02"],
  ["select", "2", "1", "2"],
  ["select", "false", true, false],
  ["multiple", ["1", "2"], 3, [1, 2]],
  ["multiple", [{}], 3, REFUSED],
])("a %s control that sends %j, after %j, gives its own kind of value or none", ([kind, sent, sample, value]) => {
  const control = { kind, choice: "choice", locked: false };
  expect(accept(control, sent, () => sample)).toEqual(value);
  expect(accept({ ...control, locked: true }, sent, () => sample)).toBe(REFUSED);
});

test.for([
  ["text", null, ""],
  ["number", Number.NaN, ""],
  ["select", false, "false"],
  ["multiple", new Set([1, 2]), ["1", "2"]],
  ["radio", 1, true],
  ["radio", null, false],
])("a %s control shows %j as %j", ([kind, value, shown]) => {
  expect(show({ kind, choice: "1" }, value)).toEqual(shown);
});

test.for([
  ["bind:value", "input", "checkbox"],
  ["bind:value", "input", "file"],
  ["bind:checked", "input", "radio"],
  ["bind:value", "div", "text"],
])("%s cannot bind %s %s", ([directive, tag, type]) => {
  expect(() => kindOf(directive, tag, type, false)).toThrow("cannot bind");
});
