import { setImmediate } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { mount } from "wlx/testing";
import { compilePage } from "../support/server.ts";

/** Stands for slow work: each `ask(…)` gives a promise, which the test settles through `calls`. */
export function slowWork() {
  const calls = [];
  const ask = (...args) => new Promise((resolve, reject) => calls.push({ args, resolve, reject }));
  return { ask, calls };
}

const IMPORTS = `import { cached, resource, Suspense } from "wlx"; import * as ui from "wlx/components";`;

/** The component that `source` defines, in which each key of `shared` is a variable. */
export function compileWith(source, shared) {
  return compilePage(`${IMPORTS} const { ${Object.keys(shared)} } = $Options;${source}`);
}

/** Mounts `source`, which can call `ask`. `errors` gathers the messages of what is reported. */
export async function mountSlow(source, more = {}) {
  const { ask, calls } = slowWork();
  const shared = { ask, ...more };
  const errors = [];
  const page = await mount(await compileWith(source, shared), shared, {
    onError: (error) => errors.push(error.message),
  });
  onTestFinished(() => page.unmount());
  const when = async (step) => {
    step();
    await setImmediate();
    await page.settle();
  };
  return {
    page,
    calls,
    errors,
    when,
    answer: (call, value) => when(() => calls[call].resolve(value)),
    fail: (call, message) => when(() => calls[call].reject(new Error(message))),
    /** The texts of the elements that are busy. */
    busy: () => [...page.document.querySelectorAll("[aria-busy=true]")].map((element) => page.text(element)),
  };
}
