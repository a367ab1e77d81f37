// @vitest-environment happy-dom
import fc from "fast-check";
import { expect, test } from "vitest";

// The client reads its settings from its own tag when it is loaded.
document.head.innerHTML = `<script data-wlx="{}"></script>`;
const { morphElement } = await import("./morph.js");
const { serve: servedTwin, servedOf } = await import("./served.js");

function build(html) {
  return Object.assign(document.createElement("main"), { innerHTML: html });
}

function serve(html) {
  const root = build(html);
  document.body.replaceChildren(root);
  servedTwin(root);
  return root;
}

function morph(root, html) {
  morphElement(servedOf(root), servedTwin(build(html)), []);
}

/** For each element that `selector` finds after the morph, its place among those found before, or -1 if it is new. */
function origins(before, after, selector) {
  const root = serve(before);
  const olds = [...root.querySelectorAll(selector)];
  morph(root, after);
  expect(root.textContent).toBe(build(after).textContent);
  return [...root.querySelectorAll(selector)].map((element) => olds.indexOf(element));
}

test.for([
  ["ids", '<p id="a"></p><p id="b"></p>', '<p id="b"></p><p id="c"></p><p id="a"></p>', "p", [1, -1, 0]],
  ["the field inside", '<p><input name="a"></p>', '<p>Note</p><p><input name="a"></p>', "p", [-1, 0]],
  ["the bound signal", '<input wlx:bind="1 7"><input wlx:bind="2 8">', '<input wlx:bind="3 8">', "input", [1]],
  ["their text", "<p>a</p><p>b</p>", "<p>new</p><p>b</p><p>a</p>", "p", [-1, 1, 0]],
  ["order, where texts repeat", "<p><input></p><p><input></p>", "<p>Wrong<input></p><p><input></p>", "p", [0, 1]],
  ["class", '<p class="a">1</p>', '<p class="b">2</p><p class="a">3</p>', "p", [-1, 0]],
  ["nothing, if names differ", '<input name="a">', '<input name="b">', "input", [-1]],
  ["nothing, if types differ", '<input type="text">', '<input type="checkbox">', "input", [-1]],
  ["nothing, if scripts differ", '<script type="x">1</script>', '<script type="x">2</script>', "script", [-1]],
])("elements are matched by %s", ([, before, after, selector, expected]) => {
  expect(origins(before, after, selector)).toEqual(expected);
});

test("only the attributes that the server changed are applied", () => {
  const root = serve('<p title="a" lang="en" class="x"></p>');
  root.firstChild.setAttribute("class", "x open");
  root.firstChild.setAttribute("data-mine", "1");
  morph(root, '<p title="b" class="x"></p>');
  expect(root.innerHTML).toBe('<p title="b" class="x open" data-mine="1"></p>');
});

test("a script's elements stay in a container that the server leaves empty, and go from one that it fills", () => {
  const root = serve("<div></div>");
  root.firstChild.innerHTML = "<canvas></canvas>";
  morph(root, "<div></div>");
  expect(root.innerHTML).toBe("<div><canvas></canvas></div>");
  morph(root, "<div>No data</div>");
  expect(root.innerHTML).toBe("<div>No data</div>");
});

test("any tree morphs into any other", () => {
  const { nodes } = fc.letrec((tie) => ({
    nodes: fc.array(tie("node"), { maxLength: 4 }).map((all) => all.join("")),
    node: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b", "<!--c-->", "<input>", '<input name="n">'),
      fc
        .tuple(fc.constantFrom("div", "span"), fc.constantFrom("", ' id="a"', ' id="b"', ' class="c"'), tie("nodes"))
        .map(([tag, attribute, inside]) => `<${tag}${attribute}>${inside}</${tag}>`),
    ),
  }));
  fc.assert(
    fc.property(fc.array(nodes, { minLength: 2, maxLength: 4 }), ([first, ...later]) => {
      const root = serve(first);
      root.querySelector("input")?.focus();
      for (const html of later) {
        morph(root, html);
        expect(root.innerHTML).toBe(html);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});
