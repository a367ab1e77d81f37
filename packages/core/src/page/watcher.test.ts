import { batch, computed, Effect, effect, signal } from "@preact/signals-core";
import { describe, expect, test, vi } from "vitest";
import { appScope } from "../scope/scope.js";
import { blame, readCauses, Sensor, Watcher } from "./watcher.js";

function watching(read) {
  const watcher = new Watcher();
  watcher.target = { invalidate: vi.fn() };
  watcher.run(read);
  return { watcher, invalidate: watcher.target.invalidate };
}

/** Runs `fn` with a sensor listening, as a render does. */
function withSensor(fn) {
  const sensor = new Sensor(() => fn(sensor));
  sensor.peek();
}

describe("Preact's internals", () => {
  test("an effect's S starts recording and gives what ends it, and s lists the sources by S and n", () => {
    const [a, b, unread] = [signal(1), signal(2), signal(3)];
    const tracking = new Effect();
    const finish = tracking.S();
    expect(a.value + b.value).toBe(3);
    finish();
    expect(unread.value).toBe(3);
    expect(tracking.s.S).toBe(a);
    expect(tracking.s.n.S).toBe(b);
    expect(tracking.s.n.n).toBeUndefined();
  });

  test("an effect's c is what a change calls, until dispose", () => {
    const a = signal(1);
    const tracking = Object.assign(new Effect(), { c: vi.fn() });
    const finish = tracking.S();
    a.value;
    finish();
    a.value++;
    tracking.dispose();
    a.value++;
    expect(tracking.c).toHaveBeenCalledTimes(1);
  });

  test("while a computed runs, s is its newest source, p the one before, and r what the signal's n was", () => {
    const [a, b] = [signal(1), signal(2)];
    const inner = computed(() => {
      const outers = a.n;
      a.value + b.value;
      expect(inner.s.S).toBe(b);
      expect(inner.s.p).toBe(a.n);
      expect(a.n.r).toBe(outers);
      return outers.S;
    });
    expect(computed(() => a.value && inner.value).value).toBe(a);
  });
});

describe("a watcher", () => {
  test("tells of a change without running anything, and once for a batch", () => {
    const [a, b] = [signal(1), signal(1)];
    const read = vi.fn(() => a.value + b.value);
    const { invalidate } = watching(read);
    batch(() => [a.value++, b.value++]);
    expect([invalidate.mock.calls.length, read.mock.calls.length]).toEqual([1, 1]);
  });

  test("follows only what its last run read, and a computed only when its value changes", () => {
    const [a, b] = [signal(1), signal(1)];
    const positive = computed(() => b.value > 0);
    const { watcher, invalidate } = watching(() => a.value);
    watcher.run(() => positive.value);
    a.value++;
    b.value++;
    expect(invalidate).not.toHaveBeenCalled();
    b.value = -1;
    expect(invalidate).toHaveBeenCalledTimes(1);
  });

  test("keeps what a run read before it threw, and lets go of it when disposed", () => {
    const unwatched = vi.fn();
    const a = signal(1, { unwatched });
    const { watcher } = watching(() => {});
    expect(() => watcher.run(() => a.value.x.y)).toThrow(TypeError);
    expect(watcher.sources()).toEqual([a]);
    watcher.dispose();
    expect(unwatched).toHaveBeenCalledTimes(1);
  });

  test("can follow the causes of an error, a failed computed too", () => {
    const [a, error] = [signal(1), new Error("failed")];
    const failing = computed(() => {
      if (a.value === 1) throw error;
    });
    const failed = new Watcher();
    expect(() => failed.run(() => failing.value)).toThrow(error);
    blame(error, failed);
    blame("no object", new Watcher());
    const { invalidate } = watching(() => readCauses(error));
    a.value++;
    expect(invalidate).toHaveBeenCalledTimes(1);
  });
});

describe("a sensor", () => {
  test("notices each hole's own reads, a repeated one too, and hands them to a watcher", () => {
    const [a, b] = [signal(1), signal(2)];
    withSensor((sensor) => {
      const holes = [() => a.value, () => 0, () => a.value, () => b.value + a.value + b.value];
      const seen = holes.map((hole) => {
        sensor.sense(hole);
        return (
          sensor.noticed &&
          sensor
            .toWatcher()
            .sources()
            .map((source) => source.peek())
        );
      });
      expect(seen).toEqual([[1], false, [1], [2, 1]]);
    });
  });

  test("holds back no effect, and leaves an enclosing effect's dependencies as they were", () => {
    const [a, written, runs] = [signal(1), signal(0), []];
    effect(() => void runs.push(written.value));
    withSensor(() => {
      written.value = 1;
      expect(runs).toEqual([0, 1]);
    });
    const outer = vi.fn(() => {
      a.value;
      withSensor((sensor) => [sensor.sense(() => a.value + written.value), sensor.reset()]);
    });
    effect(outer);
    written.value++;
    expect(outer).toHaveBeenCalledTimes(1);
    a.value++;
    expect(outer).toHaveBeenCalledTimes(2);
  });

  test("blames a hole's error on what the hole had read", () => {
    const [a, error] = [signal(1), new Error("failed")];
    const hole = () => {
      if (a.value) throw error;
    };
    expect(() => Sensor.during(appScope, (sensor) => sensor.sense(hole))).toThrow(error);
    expect(watching(() => readCauses(error)).watcher.sources()).toEqual([a]);
  });
});
