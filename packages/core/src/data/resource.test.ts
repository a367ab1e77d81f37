import { setImmediate as turn } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { computed, effect, resource, signal, untracked } from "../index.js";
import { addReporter } from "../scope/report.js";
import { runIn, Scope } from "../scope/scope.js";

function gatherErrors() {
  const errors = [];
  onTestFinished(addReporter((error) => errors.push(error.message) > 0));
  return errors;
}

/** A resource of `id` whose runs the test settles. `states` has each state that it has been in. */
function setUp() {
  const [owner, id, runs, states] = [new Scope(), signal(1), [], []];
  onTestFinished(() => owner.end());
  const user = runIn(owner, resource, ({ signal }) => {
    return new Promise((resolve, reject) => runs.push({ id: id.value, signal, resolve, reject }));
  });
  runIn(owner, effect, () => void states.push([user.value, user.loading.value, user.error.value?.message].join()));
  return { owner, id, runs, user, states };
}

test("a run that is overtaken is aborted, and its outcome dropped", async () => {
  const errors = gatherErrors();
  const { id, runs, states } = setUp();
  runs[0].resolve("one");
  await turn();
  for (const ids of [[2, 3], [4], [5]]) {
    for (const next of ids) id.value = next;
    await turn();
  }
  runs[3].resolve("five");
  await turn();
  runs[1].resolve("three");
  runs[2].reject(new Error("aborted"));
  await turn();
  expect(runs.map(({ id, signal }) => `${id} ${signal.aborted}`)).toEqual(["1 true", "3 true", "4 true", "5 false"]);
  expect([states, errors]).toEqual([[",true,", "one,false,", "one,true,", "five,false,"], []]);
});

test("a failure takes the old result away, and reload tries again", async () => {
  const errors = gatherErrors();
  const { runs, user, states } = setUp();
  runs[0].resolve("old");
  await turn();
  for (const settle of [(run) => run.reject(new Error("down")), (run) => run.resolve("new")]) {
    const reloaded = user.reload();
    await turn();
    settle(runs.at(-1));
    await reloaded;
  }
  expect([states.slice(2), errors]).toEqual([["old,true,", ",false,down", ",true,", "new,false,"], ["down"]]);
  expect(() => (user.value = 1)).toThrow(TypeError);
});

test("it ends with its owner", async () => {
  const { owner, id, runs, user } = setUp();
  owner.end();
  runs[0].resolve("late");
  id.value++;
  await user.reload();
  expect([runs.length, runs[0].signal.aborted, user.value]).toEqual([1, true, undefined]);
});

test("reads after an await count, in a helper and through a computed too, but untracked ones and other code's do not", async () => {
  const [a, b, peeked, other, runs] = [signal(1), signal(10), signal(0), signal(0), signal(0)];
  const doubled = computed(() => b.value * 2);
  const helper = async () => (await turn()) ?? doubled.value;
  const sum = resource(async () => {
    await null;
    runs.value++;
    return a.value + (await helper()) + peeked.peek() + untracked(() => peeked.value);
  });
  await null;
  other.value;
  await expect.poll(() => sum.value).toBe(21);
  a.value = 2;
  await expect.poll(() => sum.value).toBe(22);
  b.value = 20;
  await expect.poll(() => sum.value).toBe(42);
  peeked.value++;
  other.value++;
  expect([sum.loading.value, runs.value]).toEqual([false, 3]);
});

test("a resource that reads another waits for it, shares its failure, and may build on its own last result", async () => {
  const errors = gatherErrors();
  const { id, runs, user } = setUp();
  const names = resource(async () => (await null) ?? [...(names.value ?? []), user.value.name]);
  await turn();
  expect([names.loading.value, errors]).toEqual([true, []]);
  for (const name of ["Ada", "Bob"]) {
    runs.at(-1).resolve({ name });
    await turn();
    id.value++;
    await turn();
  }
  expect(names.value).toEqual(["Ada", "Bob"]);
  runs.at(-1).reject(new Error("down"));
  await turn();
  expect([names.error.value.message, errors]).toEqual(["down", ["down"]]);
});

test("a resource that keeps restarting itself fails", async () => {
  gatherErrors();
  const count = signal(0);
  const looping = resource(async () => {
    const before = count.value;
    await null;
    count.value = before + 1;
  });
  await turn();
  expect(looping.error.value.code).toBe("endless-resource");
});
