import { expect, test } from "vitest";
import { Scope } from "../scope/scope.js";
import { Receiver, Receivers } from "./receiver.js";

const [BUTTON, LINK] = [{}, {}];

/** A page's receivers. `render` gives a scope with one for each `[id, site]`; `heard` lists the ids that ran. */
function setUp() {
  const receivers = new Receivers();
  const heard = [];
  const render = (...elements) => {
    const scope = new Scope();
    for (const [id, site] of elements) scope.own(new Receiver(receivers.table, id, site, () => heard.push(id)));
    return scope;
  };
  return { receivers, heard, render, click: (id, repeat = false) => receivers.dispatch(id, {}, repeat, 0) };
}

test("an old element is heard until the browser has seen the update that replaced it", () => {
  const { receivers, heard, render, click } = setUp();
  const second = render([2, BUTTON]);
  receivers.replace(render([1, BUTTON]), second, 7);
  receivers.replace(second, render([3, BUTTON]), 8);
  for (const seen of [6, 7, 8]) {
    receivers.seen(seen);
    click(1);
    click(2);
  }
  expect(heard).toEqual([1, 2, 2]);
  expect([...receivers.table.keys()]).toEqual([3]);
});

test("an element that the new render lacks is not heard", () => {
  const { receivers, heard, render, click } = setUp();
  receivers.replace(render([1, BUTTON], [2, LINK]), render([3, LINK]), 1);
  click(1);
  click(2);
  expect(heard).toEqual([2]);
});

test("once a click has shortened a list, neither its repeat nor the row that slid into its place runs", () => {
  const { receivers, heard, render, click } = setUp();
  const old = render([1, BUTTON], [2, BUTTON]);
  click(1);
  receivers.replace(old, render([3, BUTTON]), 1);
  click(1, true);
  click(3, true);
  click(2);
  expect(heard).toEqual([1, 2]);
});
