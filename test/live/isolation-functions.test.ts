// Whom each kind of function acts for. Two pages are opened, a and b, and the test calls what their renders hand out.
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fileStore, ImportComponent, owned, shared, signal, useStore } from "wlx";
import { mount } from "wlx/testing";
import { folderWith } from "../support/server.ts";

const IMPORTS = `import { $Client, computed, effect, EventHandler, onConnect, onDestroy, Once, owned, pageEndpoint, perPage, queryParam, SetInterval, SetTimeout, shared, signal } from "wlx";
  import { For, InputRange } from "wlx/components";`;
const WHO = `import { $Client } from "wlx";
  export const who = () => { try { return $Client().request.query.user } catch { return "nobody" } };`;

/** Gives a way to open `source` as a user. It hands values out with `give`, and `as` runs a function for that page. */
async function pageOf(source, { files = {}, ...options } = {}) {
  const folder = folderWith({
    "Page.wlx": `${IMPORTS} import { who } from "./who.ts";\n${source}`,
    "who.ts": WHO,
    ...files,
  });
  const Page = await ImportComponent(join(folder, "Page.wlx"));
  return async (user, settings = {}) => {
    const visit = {};
    const Outer = () => {
      visit.as = owned((fn) => fn());
      return Page({ ...options, give: (given) => void Object.assign(visit, { given }) }, []);
    };
    visit.page = await mount(Outer, {}, { url: `/?user=${user}`, ...settings });
    onTestFinished(() => visit.page.unmount());
    return visit;
  };
}

function catchWarnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

const script = (code) => `const { give } = $Options;\n${code}\n<p>x</p>`;

describe("a function written in a component acts for its page", () => {
  const forms = {
    "an arrow": ["() => who()"],
    "a generic arrow with a cast": ["(<T,>(x?: T) => who()) as Function"],
    "a default parameter": ["(name = who()) => name"],
    "an async function": ["async function () { await null; return who() }"],
    "a hoisted declaration": ["declared"],
    "a function that another returns": ["() => () => who()", (f) => f()()],
    "a method": ["{ m() { return who() } }", (o) => o.m()],
    "a computed method": ["{ *[Symbol.iterator]() { yield who() } }", (o) => [...o][0]],
    "a getter": ["{ get m() { return who() } }", (o) => o.m],
    "a setter": ["{ set m(box) { box.name = who() } }", (o, box = {}) => Object.assign(o, { m: box }) && box.name],
    "a class's method": ["new class { #x = 1; m() { return this.#x && who() } }", (o) => o.m()],
    "a class's static getter": ["class { static #x = 1; static get m() { return this.#x && who() } }", (C) => C.m],
    "a class's field": ["new (class { m = () => who() })()", (o) => o.m()],
    "a private method": ["new class { #m() { return who() }; m = this.#m.bind(this) }", (o) => o.m()],
    "a constructor": ["Declared", (C) => new C().name],
    "a generator": ["steps()", (steps) => steps.next().value],
    "an async generator": ["(async function* () { await null; yield who() })()", (s) => s.next().then((r) => r.value)],
    "the callback of a map that is no array's": ["({ map: Object }).map(() => who())"],
    "a computed": ["computed(who)", (value) => value.value],
  };

  test("in every form, whether another page calls it or none, and after its page has ended", async () => {
    catchWarnings();
    const entries = Object.entries(forms).map(
      ([name, [code]]) => `${JSON.stringify(name)}: [0, 1, 2].map(() => (${code}))`,
    );
    const open = await pageOf(
      script(`class Declared { name; constructor() { this.name = who() } }
        give({ ${entries.join(",\n")} });
        function declared() { return who() }
        function* steps() { yield who() }`),
    );
    const [a, b] = [await open("a"), await open("b")];
    const names = async (round, run) => {
      const seen = {};
      for (const [name, [, use = (f) => f()]] of Object.entries(forms))
        seen[name] = await run(() => use(a.given[name][round]));
      return seen;
    };
    const right = Object.fromEntries(Object.keys(forms).map((name) => [name, "a"]));
    expect(await names(0, b.as)).toEqual(right);
    expect(await names(1, shared)).toEqual(right);
    await a.page.unmount();
    expect(await names(2, b.as)).toEqual(right);
  });

  test.each([
    "export default ({ give }) => { give(() => who()); return <p/> }",
    "function Inner({ give }) { give(() => who()) }\nexport default (options) => <Inner {...options}/>",
    "const wrap = () => ({ give }) => { give(() => who()); return <p/> };\nexport default wrap()",
    "let give; const view = <p>{give(() => who())}</p>;\nexport default (options) => { give = options.give; return view }",
  ])("in a module file: %s", async (source) => {
    const open = await pageOf(source);
    const [a, b] = [await open("a"), await open("b")];
    expect([b.as(a.given), a.as(b.given)]).toEqual(["a", "b"]);
  });

  test("and is otherwise the function that was written", async () => {
    const open = await pageOf(
      script(`const arrow = (x, y) => who()
        const semicolonFree = () => { who() }
        [1].forEach(() => { arrow.runs = 1 })
        function Point(x) { this.x = x; this.target = new.target }
        class Base { m() { return 1 } }
        class Derived extends Base { constructor(public x = 2) { super() } m() { return super.m() + this.x } }
        const { fallback = async () => who() } = {};
        give({ arrow, Point, Base, Derived, fallback, semicolonFree, self: function me() { return me }, method: function () { return this },
          text: () => [1].map((n) => Math.abs(n)) });`),
    );
    const { given } = await open("a");
    const { arrow, Point, Base, Derived, fallback, self, text } = given;
    expect([arrow.name, arrow.length, arrow.runs, self.name, given.method.name]).toEqual([
      "arrow",
      2,
      1,
      "me",
      "method",
    ]);
    expect([fallback.name, fallback.constructor.name]).toEqual(["fallback", "AsyncFunction"]);
    expect([self() === self, given.method() === given, new Function(`return ${text}`)()()]).toEqual([true, true, [1]]);
    const point = new Point(3);
    expect([point.x, point.target === Point, point.constructor === Point, point instanceof Point]).toEqual([
      3,
      true,
      true,
      true,
    ]);
    expect([new Derived().m(), new Derived() instanceof Base, Derived.name]).toEqual([3, true, "Derived"]);
  });

  test("but a component acts for the page that places it", async () => {
    const slot = {};
    const open = await pageOf(
      `const { slot } = $Options;\nconst me = who();\nslot.Badge ??= () => { const name = who(); return <b>{me}{name}</b> };\n<slot.Badge/>`,
      { slot },
    );
    expect([(await open("a")).page.text("b"), (await open("b")).page.text("b")]).toEqual(["aa", "ab"]);
  });

  test("what it starts belongs to the row that calls it, and to its own owner if the caller has ended", async () => {
    const [rows, ended] = [signal([1, 2]), []];
    const open = await pageOf(
      `const { give, rows, ended } = $Options;
       const start = (name) => onDestroy(() => ended.push(name));
       let asRow;
       give(() => asRow(start));
       <For Each={rows}>{(row) => { start(row); asRow = owned((fn) => fn("late")); return <i>{row}</i> }}</For>`,
      { rows, ended },
    );
    const a = await open("a");
    rows.value = [1];
    await a.page.settle();
    a.given();
    expect(ended).toEqual([2]);
    await a.page.unmount();
    expect(ended.sort()).toEqual([1, 2, "late"]);
  });
});

describe("what all pages use does not stay with its first visitor", () => {
  const inPage = (top, value) => `${top}\nexport default async function Page({ give }) { give(${value}); return <p/> }`;
  test.each([
    inPage("const ask = () => who();", "ask"),
    inPage("let made; function make() { return { view: <b/>, ask() { return who() } } }", "(made ??= make()).ask"),
    inPage("let made; const make = () => () => who();", "made ??= make()"),
    inPage("let made;", "made ??= () => who()"),
    "let made;\nexport default ({ give }) => { if (!made) made = { ask: () => who() }; give(made.ask); return <p/> }",
    "let made;\nexport default ({ give }) => { function make() { return () => who() } give(made = made ?? make()); return <p/> }",
    "const box = {};\nexport default ({ give }) => { class Asker { ask() { return who() } } give((box.it ||= new Asker()).ask); return <p/> }",
    inPage("const kept = new Map();", "kept.get(1) ?? kept.set(1, shared(() => () => who())).get(1)"),
    "let made;\nexport default ({ give }) => { const make = () => () => who(); give(made ??= shared(() => make())); return <p/> }",
    inPage("", '(await import("./late.wlx")).ask'),
  ])("%s", async (source) => {
    const files = {
      "late.wlx": 'import { who } from "./who.ts";\nconst Make = () => () => who();\nexport const ask = Make();',
    };
    const open = await pageOf(source, { files });
    const [a, b] = [await open("a"), await open("b")];
    expect([b.as(a.given), a.as(b.given)]).toEqual(["b", "a"]);
  });

  test("Once and shared run for the app, and so does a module that plain code imports first", async () => {
    useStore(fileStore(folderWith()));
    const files = {
      "load.ts": 'export const load = async () => import(await Promise.resolve("./late.mjs"));',
      "late.mjs": 'import { who } from "./who.ts";\nexport const name = who();',
    };
    const open = await pageOf(
      `import { load } from "./load.ts";
       ${script(`const ask = async () => { await null; return who() };
         give([await Once("who", ask), await shared(ask), shared((n) => n + who(), 1), (await load()).name, await ask()]);`)}`,
      { files },
    );
    expect((await open("a")).given).toEqual(["nobody", "nobody", "1nobody", "nobody", "a"]);
  });

  test.each(["$Client()", 'queryParam("user", "")', "pageEndpoint(() => {})", "onConnect(() => {})", "mine()"])(
    "a shared computed that uses %s fails",
    async (code) => {
      const open = await pageOf(`const mine = perPage(() => 1), value = computed(() => ${code});
        export default ({ give }) => void give(() => value.value);`);
      expect((await open("a")).given).toThrow("A shared value cannot ask for a page");
    },
  );

  test("an input that the first page made fires for the page that it is on", async () => {
    const heard = [];
    const open = await pageOf(
      `let made;
       const input = () => (made ??= InputRange({ Label: "Gain", Min: 0, Max: 9, Step: 1 }));
       export default ({ heard }) => <p>{EventHandler(input(), (n) => void heard.push(who() + n))}</p>;`,
      { heard },
    );
    const [a, b] = [await open("a"), await open("b")];
    await b.page.fill("input", "3");
    await a.page.fill("input", "7");
    expect(heard).toEqual(["b3", "a7"]);
  });

  test("development warns of a page's computed that outlives it and names its visitor to another", async () => {
    const warn = catchWarnings();
    const open = await pageOf(`let made;
      const make = () => [computed(() => who()), computed(() => "same for all")];
      export default () => <p>{made ??= make()}</p>;`);
    await (await open("a")).page.unmount();
    await open("b");
    expect(warn.mock.calls.flat()).toEqual([expect.stringMatching(/The computed at who .* a page that has ended/)]);
  });

  test("the timer of a signal's `watched` outlives the first page to watch", async () => {
    const open = await pageOf(`let timer;
      const now = signal(0, { watched() { timer = SetInterval(() => {}, 1e6) } });
      export default ({ give }) => { effect(() => now.value); give(timer) };`);
    const a = await open("a");
    await a.page.unmount();
    expect(a.given.ended).toBe(false);
    a.given.end();
  });

  test.each([
    ["shared(make)", "1 2", []],
    ["make()", "1 0", [expect.stringMatching(/The effect at make .*Page\.wlx.* belongs to a page that has ended/)]],
  ])("a store that is made on first use by %s", async (making, shown, warnings) => {
    const warn = catchWarnings();
    const open = await pageOf(`let made;
      function make() { const n = signal(0), double = signal(0); effect(() => { double.value = n.value * 2 }); return { n, double } }
      export default () => { const { n, double } = (made ??= ${making}); return <button on:click={() => n.value++}>{n} {double}</button> };`);
    const [a, b] = [await open("a"), await open("b")];
    await a.page.unmount();
    await b.page.click("button");
    expect([b.page.text("button"), warn.mock.calls.flat()]).toEqual([shown, warnings]);
  });
});

test("a subscription runs for its owner, keeps its failure from the writer, and ends with its owner", async () => {
  const [news, heard, errors] = [signal(0), [], []];
  const files = {
    "follow.ts": `import { who } from "./who.ts";
      export const follow = (news, heard) => news.subscribe((n) => { if (n < 0) throw new Error(who()); heard.push(who() + n) });`,
  };
  const open = await pageOf('import { follow } from "./follow.ts";\nfollow($Options.news, $Options.heard);\n<p/>', {
    files,
    news,
    heard,
  });
  const settings = { onError: (error) => errors.push(error.message) };
  const [a, b] = [await open("a", settings), await open("b", settings)];
  b.as(() => news.value++);
  await a.page.unmount();
  b.as(() => news.value++);
  news.value = -1;
  expect([heard.sort(), errors]).toEqual([["a0", "a1", "b0", "b1", "b2"], ["b"]]);
});

test("owned and shared take a function", () => {
  expect(() => owned("x")).toThrow("owned takes a function");
  expect(() => shared()).toThrow("shared takes a function");
});
