import { describe, expect, vi } from "vitest";
import { FrontFetch, FrontSubmit, front, signal } from "wlx";
import { browserTest } from "../support/browser.ts";
import { inStep, openLive, textOf } from "./support.ts";

/** Opens a page whose module script is `script`, and gives its client too. */
async function openScripted(script, markup = "", shared = {}) {
  const page = {};
  const opened = await openLive(
    `page.client = $Client();\n<ui.WLJSTransportScript/>${markup}<script type="module">window.log = [];${script}</script>`,
    { ...shared, page },
  );
  return { ...opened, client: page.client, log: () => expect.poll(() => opened.tab.evaluate(() => log)) };
}

const RICH = () => ({
  date: new Date(5),
  map: new Map([[1, new Set(["a"])]]),
  big: 2n ** 70n,
  odd: [undefined, Number.NaN, -0, Number.NEGATIVE_INFINITY, null],
  floats: new Float32Array([1.5, -2]),
  $: "call",
  v: ["Alert"],
});

describe("from the browser", () => {
  browserTest("emitt reads a literal, and io.fire leaves every string alone", async () => {
    const heard = vi.fn();
    const { tab } = await openLive(`EventHandler("ev", (data, { pattern }) => heard(data, pattern));\n<p></p>`, {
      heard,
    });
    const cases = [
      ["True", true],
      ["False", false],
      ["Null", null],
      ["2.5", 2.5],
      ['"text"', "text"],
      ["{1, {2}}", [1, [2]]],
      ['<|"a" -> 1|>', { a: 1 }],
      ["007", "007"],
      ["1+1", "1+1"],
      ["{1, 2", "{1, 2"],
      [{ a: "True" }, { a: "True" }],
    ];
    await tab.evaluate(
      (all) => {
        for (const data of all) server.kernel.emitt("ev", data);
        server.emitt("ev", "5", "Short");
        server.kernel.io.fire("ev", "True", "Raw");
      },
      cases.map(([sent]) => sent),
    );
    await inStep(tab);
    expect(heard.mock.calls).toEqual([...cases.map(([, read]) => [read, "Default"]), [5, "Short"], ["True", "Raw"]]);
  });

  browserTest("calls from the page's very first script wait for the socket, in order", async () => {
    const heard = [];
    await openLive(
      `EventHandler("ev", (n) => { heard.push(n) });\n<script>for (const n of [1, 2, 3]) server.kernel.emitt("ev", n)</script>`,
      { heard },
      { latency: 100 },
    );
    await expect.poll(() => heard).toEqual([1, 2, 3]);
  });

  browserTest("io.request gives the handlers' results, and ask an exposed function's, or they reject", async () => {
    const { tab, errors } = await openLive(
      `EventHandler("ev", async (n) => n + 1); EventHandler(EventClone("ev"), (n) => n * 10);
       expose("Range", (...args) => args); expose("Never", () => new Promise(() => {}));
       expose("Fail", () => { throw new Error("No such row") });\n<p></p>`,
    );
    const ask = (...args) => tab.evaluate((args) => server.kernel.ask(...args), args);
    expect(await tab.evaluate(() => server.kernel.io.request("ev", 2))).toEqual([3, 20]);
    expect(await ask("Range", "True", 1)).toEqual(["True", 1]);
    expect(await ask("Range[{-1, 1}, 3]")).toEqual([[-1, 1], 3]);
    await expect(ask("Fail")).rejects.toThrow("No such row");
    await expect(ask("Missing")).rejects.toThrow("Missing");
    await expect(tab.evaluate(() => server.kernel.io.request("ev", () => {}))).rejects.toThrow(
      "A function is not data",
    );
    await tab.evaluate(() => Object.assign(server.kernel, { timeout: 50 }));
    await expect(ask("Never")).rejects.toThrow("did not answer Never within 50 ms");
    expect(errors.splice(0).map(({ message }) => message)).toContain("No such row");
  });

  browserTest("values keep their types both ways, and data never passes for an expression", async () => {
    const { tab, client } = await openScripted(
      `core.Echo = async (args, env) => {
         const value = await interpretate(args[0], env);
         log.push(value.date instanceof Date, value.map.get(1).has("a"), typeof value.big, value.floats.constructor.name);
         return value;
       }`,
    );
    expect(await FrontFetch(front.Echo(RICH()), { client })).toStrictEqual(RICH());
    expect(await tab.evaluate(() => log)).toEqual([true, true, "bigint", "Float32Array"]);
  });
});

describe("a front-end function", () => {
  const TRACED = `
    const traced = (name) => {
      const step = (label) => async (args, env) => {
        env.local.runs = (env.local.runs ?? 0) + 1;
        const values = await interpretate(args, env);
        log.push([name, label, env.local.runs, JSON.stringify(values)].join(" "));
        return values[0];
      };
      return Object.assign(step("start"), { update: step("update"), destroy: () => log.push(name + " destroy"), virtual: true });
    };
    core.Outer = traced("Outer");
    core.Inner = traced("Inner");
    core.Twice = async (args, env) => 2 * await interpretate(args[0], env);`;

  browserTest(
    "is updated when a live argument changes, with its own memory, and destroyed with its element",
    async () => {
      const [n, shown] = [signal(1), signal(true)];
      const { log, frames } = await openScripted(
        TRACED,
        `{shown.value && <div>{front.Outer({ deep: [Offload(() => n.value + 1)] })}</div>}`,
        { n, shown },
      );
      await log().toEqual(['Outer start 1 [{"deep":[2]}]']);
      n.value = 2;
      await log().toContain('Outer update 2 [{"deep":[3]}]');
      shown.value = false;
      await log().toContain("Outer destroy");
      const before = frames.length;
      n.value = 3;
      await log().toHaveLength(3);
      expect(frames).toHaveLength(before);
    },
  );

  browserTest("that is nested is updated alone, or through the nearest that has an update", async () => {
    const [a, b] = [signal(1), signal(10)];
    const { tab, log } = await openScripted(TRACED, "{front.Outer(front.Inner(a), front.Twice(b))}", { a, b });
    const next = () => tab.evaluate(() => log.splice(0));
    await log().toEqual(["Inner start 1 [1]", "Outer start 1 [1,20]"]);
    await next();
    a.value = 2;
    await log().toEqual(["Inner update 2 [2]"]);
    await next();
    b.value = 11;
    await log().toEqual(["Inner update 3 [2]", "Outer update 2 [2,22]"]);
  });

  browserTest("without an update starts afresh in an emptied container, and so do the calls in it", async () => {
    const n = signal(1);
    const { tab, log } = await openScripted(
      `${TRACED} core.Plain = async (args, env) => env.element.append((await interpretate(args, env)).join())`,
      "<p>{n}</p><main>{front.Plain(n, front.Inner(0))}</main>",
      { n },
    );
    await textOf(tab, "main").toBe("1,0");
    n.value = 2;
    await textOf(tab, "main").toBe("2,0");
    await log().toEqual(["Inner start 1 [0]", "Inner destroy", "Inner start 1 [0]"]);
  });

  browserTest("survives its parent's render unless a plain argument changed", async () => {
    const [live, plain] = [signal(1), signal("a")];
    const { log } = await openScripted(
      TRACED,
      `{[live.value].map((n) => front.Outer(Offload(() => n), plain.value))}`,
      { live, plain },
    );
    await log().toHaveLength(1);
    live.value = 2;
    await log().toHaveLength(2);
    plain.value = "b";
    await log().toEqual(['Outer start 1 [1,"a"]', 'Outer update 2 [2,"a"]', "Outer destroy", 'Outer start 1 [2,"b"]']);
  });

  browserTest("with a slow update skips to the newest value", async () => {
    const n = signal(0);
    const { tab, log } = await openScripted(
      `core.Slow = async (args, env) => { log.push(await interpretate(args[0], env)); await window.held };
       core.Slow.update = core.Slow;
       window.held = new Promise((resolve) => { window.release = resolve })`,
      "{front.Slow(n)}",
      { n },
    );
    await log().toEqual([0]);
    for (n.value = 1; n.value < 4; n.value++) await inStep(tab);
    await inStep(tab);
    await tab.evaluate(() => release());
    await log().toEqual([0, 4]);
  });

  browserTest("gets only the new part of an array that grows or slides, and typed arrays as binary", async () => {
    const long = Array.from({ length: 5000 }, (_, i) => i + 0.5);
    const [list, floats] = [signal(long), signal(Float64Array.from(long))];
    const { log, frames } = await openScripted(
      `core.Ends = async (args, env) => {
         const all = await interpretate(args, env);
         window.log = all.map((array) => [array.constructor.name, array.length, array[0], array.at(-1)].join());
       };
       core.Ends.update = core.Ends`,
      "{front.Ends(list, floats)}",
      { list, floats },
    );
    await log().toEqual(["Array,5000,0.5,4999.5", "Float64Array,5000,0.5,4999.5"]);
    expect(frames.splice(0).every(Buffer.isBuffer)).toBe(true);
    for (const [drop, ends] of [
      [0, "5001,0.5,-1"],
      [3, "4999,3.5,-1"],
    ]) {
      list.value = [...list.value.slice(drop), -1];
      floats.value = Float64Array.from(list.value);
      await log().toEqual([`Array,${ends}`, `Float64Array,${ends}`]);
    }
    expect(frames.map((frame) => frame.length < 150)).toEqual([true, true]);
  });

  browserTest("may be defined late by a module that awaits, and fails by name if it never is", async () => {
    const { tab } = await openScripted(
      `await new Promise((resolve) => setTimeout(resolve, 300));
       core.Late = (args, env) => { env.element.textContent = "here" }`,
      "<main>{front.Late()}</main>{front.Never()}",
    );
    await textOf(tab, "main").toBe("here");
    await expect.poll(() => tab.problems.join()).toContain("The front-end function core.Never is not defined.");
    expect(tab.problems.splice(0)).toHaveLength(1);
  });
});

describe("from the server", () => {
  browserTest("FrontSubmit runs after the same tick's updates and their scripts", async () => {
    const shown = signal(false);
    const { client, log } = await openScripted(
      `core.Look = () => log.push(document.querySelector("p").textContent, window.ran)`,
      `<p>{shown.value && <>new<script type="module">window.ran = true</script></>}</p>`,
      { shown },
    );
    shown.value = true;
    FrontSubmit(front.Look(), { client });
    await log().toEqual([expect.stringContaining("new"), true]);
  });

  browserTest("Alert, ReadClipboard, List and EventFire are built in", async () => {
    const heard = vi.fn();
    const { tab, client } = await openScripted(
      "",
      `{void EventHandler("ev", (data, { pattern }) => heard(pattern, data))}`,
      { heard },
    );
    await tab.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await tab.evaluate(() => navigator.clipboard.writeText("copied"));
    tab.once("dialog", (dialog) => heard("alert", dialog.message()) ?? dialog.dismiss());
    await FrontFetch(front.Alert("Saved"), { client });
    FrontSubmit(front.EventFire("ev", "Paste", front.List(1, front.ReadClipboard())), { client });
    await expect
      .poll(() => heard.mock.calls)
      .toEqual([
        ["alert", "Saved"],
        ["Paste", [1, "copied"]],
      ]);
  });

  browserTest("a marker has an expression run in the env of the instance that carries it", async () => {
    const shown = signal(false);
    const { client } = await openScripted(
      `core.Box = (args, env) => { env.local.name = args.join() };
       core.Name = (args, env) => env.local.name`,
      `{front.Box("a", front.MetaMarker("first"))}{shown.value && front.Box("b", front.MetaMarker("second"))}`,
      { shown },
    );
    shown.value = true;
    expect(await FrontFetch(front.Name(), { client, marker: "second" })).toBe("b");
    await expect(FrontFetch(front.Name(), { client, marker: "third" })).rejects.toThrow("has the marker third");
  });

  browserTest("FrontFetch rejects on a browser's error, a time-out and a closed page", async () => {
    const { tab, client } = await openScripted(
      `core.Fail = () => { throw new Error("No camera") }; core.Hang = () => new Promise(() => {}); core.Code = () => alert`,
    );
    await expect(FrontFetch(front.Fail(), { client })).rejects.toMatchObject({
      code: "browser-error",
      message: /No camera/,
    });
    await expect(FrontFetch(front.Code(), { client })).rejects.toThrow("A function is not data");
    await expect(FrontFetch(front.Hang(), { client, timeout: 50 })).rejects.toMatchObject({ code: "browser-timeout" });
    const hanging = FrontFetch(front.Hang(), { client, timeout: 100_000 });
    await tab.goto("about:blank");
    await expect(hanging).rejects.toMatchObject({ code: "page-closed" });
    await expect(FrontFetch(front.Hang(), { client })).rejects.toMatchObject({ code: "page-closed" });
  });
});

browserTest("ask waits for its answer when the time-out is infinite", async () => {
  const { tab } = await openLive(`expose("one", () => 1);<p></p>`, {}, { latency: 50 });
  const asked = tab.evaluate(() => {
    server.kernel.timeout = Infinity;
    return server.kernel.ask("one");
  });
  expect(await asked).toBe(1);
});

browserTest(
  "a page loads what runs front-end functions only when its first expression comes, in an answer too",
  async () => {
    const { tab } = await openLive(`expose("sum", () => front.List(1, 2));\n<p>{signal(1)}</p>`);
    expect(await tab.evaluate(() => interpretate([1]))).toEqual([1]);
    expect(await tab.locator("script").count()).toBe(1);
    expect(await tab.evaluate(async () => interpretate(await server.kernel.ask("sum")))).toEqual([1, 2]);
  },
);
