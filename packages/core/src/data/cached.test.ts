import { afterEach, expect, test, vi } from "vitest";
import { cached, effect, signal } from "../index.js";
import { bind } from "../scope/binding.js";
import { appScope, currentContext, runIn, Scope } from "../scope/scope.js";

afterEach(() => void vi.useRealTimers());

function counting(options) {
  let runs = 0;
  return cached(async (..._) => ++runs, options);
}

class Account {
  #id;
  constructor(id) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
}

test("only equal arguments share a result", async () => {
  const [account, fn, symbol] = [new Account(1), () => {}, Symbol("a")];
  const lists = () => [
    ...[1, "1", 1n, 0, -0, Number.NaN, "NaN", null, undefined, true, "true", "", account, fn, symbol].map((one) => [
      one,
    ]),
    ...[new Date(0), new Date(1), new Date(0).toISOString(), /a/, /a/g, new URL("http://a/"), "http://a/"].map(
      (one) => [one],
    ),
    ...[{}, [], new Map(), new Set(), { a: 1 }, { a: undefined }, new Map([["a", 1]]), new Map([["a", 2]])].map(
      (one) => [one],
    ),
    ...[new Set([1]), [1], { 0: 1 }, new Uint8Array([1]), new Int8Array([1]), { [symbol]: 1 }].map((one) => [one]),
    [],
    ["a,b"],
    ["a", "b"],
    [["a", "b"]],
    [{ deep: [{ at: new Date(5) }] }],
  ];
  const count = counting();
  const first = await Promise.all(lists().map((args) => count(...args)));
  expect(new Set(first).size).toBe(first.length);
  expect(await Promise.all(lists().map((args) => count(...args)))).toEqual(first);
  expect(await count({ a: 1, b: 2 })).toBe(await count({ b: 2, a: 1 }));
  for (const other of [new Account(1), () => {}, Symbol("a")]) expect(first).not.toContain(await count(other));
});

test("a caller who changes an argument during the run spoils nobody's result", async () => {
  const nameOf = cached(async (query) => (await null) ?? query.users[0]);
  const query = { users: ["ada"] };
  const asked = nameOf(query);
  query.users[0] = "bob";
  expect([await asked, await nameOf({ users: ["ada"] })]).toEqual(["ada", "ada"]);
});

test("it runs for the app, and its caller follows none of the signals that it reads", async () => {
  const [page, read, seen] = [new Scope(), signal(0), vi.fn()];
  const owner = runIn(page, () => cached(bind(async () => read.value + (await 0) + +(currentContext() === appScope))));
  runIn(page, effect, () => seen(owner()));
  read.value++;
  expect([await owner(), seen.mock.calls.length]).toEqual([1, 1]);
});

test("callers share one run and its failure, which is not kept", async () => {
  const fn = vi.fn().mockRejectedValueOnce(new Error("down")).mockReturnValue("up");
  const get = cached(fn);
  expect((await Promise.allSettled([get(), get()])).map(({ status }) => status)).toEqual(["rejected", "rejected"]);
  expect([await get(), await get(), fn.mock.calls.length]).toEqual(["up", "up", 2]);
});

test("a result lasts for its ttl, and the one that was used longest ago makes room", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const count = counting({ ttl: 100, max: 2 });
  const results = [];
  for (const key of "abacab") results.push(await count(key));
  vi.advanceTimersByTime(99);
  results.push(await count("b"));
  vi.advanceTimersByTime(1);
  expect([...results, await count("b")]).toEqual([1, 2, 1, 3, 1, 4, 4, 5]);
});

test("a run from before clear answers its own callers alone", async () => {
  const answers = [];
  const get = cached(() => new Promise((resolve) => answers.push(resolve)));
  const early = get();
  get.clear();
  const late = get();
  answers[1]("new");
  await late;
  answers[0]("old");
  expect([await early, await late, await get()]).toEqual(["old", "new", "new"]);
});

test("bad options and arguments are named", async () => {
  expect(() => cached(() => {}, { TTL: 1 })).toThrow("TTL");
  expect(() => cached(() => {}, { ttl: "1m" })).toThrow("0 or more milliseconds");
  expect(() => cached(() => {}, { max: 0 })).toThrow("a whole number above 0");
  const loop = [];
  loop.push(loop);
  await expect(counting()(loop)).rejects.toThrow("contain themselves");
  await expect(counting()({ id: signal(1) })).rejects.toThrow("a signal's value");
});
