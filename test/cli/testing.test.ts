import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { EventFire, EventObject, ImportComponent, signal, signIn, signOut } from "wlx";
import { InputRange } from "wlx/components";
import { mount } from "wlx/testing";
import { root } from "../language/support.ts";
import { compilePage, folderWith } from "../support/server.ts";

async function mounted(source, options = {}, settings = {}) {
  const page = await mount(await compilePage(source), options, settings);
  onTestFinished(() => page.unmount());
  return page;
}

const COUNTER = `const count = signal($Options.Start ?? 0);
<button on:click={() => count.value++}><b>Add</b> one</button><output>{count}</output>{$Children}`;

test("clicks, with options and children, and opens no port", async () => {
  const page = await mounted(COUNTER, { Start: 5 }, { children: ["!"] });
  await page.click("button");
  await page.click({ text: "Add one" });
  expect(page.text()).toBe("Add one7!");
  expect(process.getActiveResourcesInfo().filter((name) => name.startsWith("TCP"))).toEqual([]);
});

test("keeps pages apart, and shows what a shared signal does to both", async () => {
  const Shared = signal("a");
  const [one, two] = [await mounted(`${COUNTER}<i>{$Options.Shared}</i>`, { Shared }), await mounted(COUNTER)];
  await one.click("button");
  Shared.value = "b";
  await one.settle();
  expect([one.text("output"), one.text("i"), two.text("output")]).toEqual(["1", "b", "0"]);
});

test("types, chooses, ticks and submits in plain controls, and follows a list", async () => {
  const page =
    await mounted(`const [text, size, urgent, amount, items] = [signal(""), signal("S"), signal(false), signal(0), signal([])];
    const add = ({ what }) => { items.value = [...items.value, [what, size.value, urgent.value, amount.value].join()]; text.value = "" };
    <form on:submit={add}>
      <label>What <input name="what" bind:value={text}></label>
      <select bind:value={size}><option value="S">Small<option value="L">Large</select>
      <input type="checkbox" aria-label="Urgent" bind:checked={urgent}><input type="number" step="any" id="n" bind:value={amount}>
    </form>
    <ul><For Each={items}>{(item) => <li>{item}</li>}</For></ul>
    <table><For Each={items}>{(item) => <tr><td>{item}</td></tr>}</For></table>`);
  await page.type({ label: "What" }, "tea 😀");
  await page.fill("select", "Large");
  await page.click({ label: "Urgent" });
  await page.fill("#n", "");
  await page.type("#n", "-1.5");
  await page.press({ label: "What" }, "Enter");
  expect([page.text("li"), page.text("td")]).toEqual(["tea 😀,L,true,-1.5", "tea 😀,L,true,-1.5"]);
  expect(page.get({ label: "What" }).value).toBe("");
});

test("sends keys, and a change when a field is left", async () => {
  const heard = [];
  const note = ({ type, key, value }) => heard.push(`${type} ${key ?? value}`);
  const page = await mounted("<input on:keydown={$Options.note} on:change={$Options.note}><button/>", { note });
  await page.type("input", "ab");
  await page.press("input", "Escape");
  await page.click("button");
  expect(heard).toEqual(["keydown a", "keydown b", "keydown Escape", "change ab"]);
});

test("works the built-in inputs, beside views and graphics", async () => {
  const page =
    await mounted(`import { Graphics, InputButton, InputRange, InputText, Point, Tabs, Toggle } from "wlx/components";
    const [name, gain, on, saved] = [signal(""), signal(1), signal(false), signal("")];
    const Save = InputButton({ Label: "Save" });
    EventHandler(Save, () => { saved.value = [name.value, gain.value, on.value].join() });
    <InputText Label="Name" Value={name}/><InputRange Label="Gain" Min={0} Max={10} Value={gain}/>
    <Toggle Label="On" Value={on}/><Save/><p id="saved">{saved}</p>
    <Graphics><Point Data={Offload(() => [[0, gain.value]])}/></Graphics>`);
  await page.type({ label: "Name" }, "Ada");
  await page.fill({ label: "Gain" }, 7);
  await page.click({ label: "On" });
  await page.click({ text: "Save" });
  expect(page.text("#saved")).toBe("Ada,7,true");

  const Value = signal(2);
  const alone = await mount(InputRange, { Label: "Gain", Max: 10, Value });
  await alone.fill({ label: "Gain" }, 3);
  await alone.unmount();
  expect(Value.value).toBe(3);
});

test("runs widgets' scripts in a browser's order, with assets, front-end functions and calls to the server", async () => {
  const folder = folderWith({
    "Widget.wlx": `import { Asset, expose, front, signal } from "wlx";
      const samples = signal(new Float32Array([1, 2]));
      const more = signal(false);
      expose("twice", (n) => n * 2);
      <script type="module">order.push("module " + document.querySelector("#last").id)</script>
      <script>var order = ["classic"]; function ask() { server.ask("twice", 21).then((n) => order.push(n)) }</script>
      {Asset(new URL("./sum.browser.ts", import.meta.url))}<div id="sum" wlx:mount={front.Sum(samples)}/>
      {more.value && <script type="module">order.push("patched")</script>}
      <button id="last" onclick="ask()" on:click={() => { samples.value = new Float32Array([3, 4]); more.value = true }}>Go</button>`,
    "sum.browser.ts": `core.Sum = async (args, env) => {
        const { sum } = await import("./sum.js");
        env.element.textContent = sum(await interpretate(args[0], env));
      };
      core.Sum.update = core.Sum;`,
    "sum.ts": "export const sum = (values: Float32Array) => values.reduce((a, b) => a + b);",
  });
  const page = await mount(await ImportComponent(`${folder}/Widget.wlx`));
  onTestFinished(() => page.unmount());
  expect([page.text("#sum"), ...page.window.order]).toEqual(["3", "classic", "module last"]);
  await page.click("button");
  expect(page.text("#sum")).toBe("7");
  expect([...page.window.order].slice(2).sort()).toEqual([42, "patched"]);
});

const samples = join(root, "examples/gallery/samples");

test.each(readdirSync(samples, { recursive: true }).filter((name) => name.endsWith(".wlx")))(
  "mounts the sample %s",
  async (name) => {
    const errors = [];
    const page = await mount(
      await ImportComponent(join(samples, name)),
      {},
      { onError: (error) => errors.push(error) },
    );
    expect(page.document.body.childElementCount).toBeGreaterThan(0);
    await page.unmount();
    expect(errors).toEqual([]);
  },
);

test("shows a toast", async () => {
  const page = await mounted(
    'import { toast } from "wlx/components";\n<button on:click={() => toast("Saved")}>Go</button>',
  );
  await page.click("button");
  await page.waitFor(() => expect(page.text()).toContain("Saved"));
});

test("gives a page its request", async () => {
  const settings = { url: "/runs/7?by=ada", route: "/runs/:id", headers: { cookie: "theme=dark" } };
  const page = await mounted(
    "const { params, query, cookies } = $Options.Request;\n<p>{params.id} {query.by} {cookies.theme}</p>",
    {},
    settings,
  );
  expect(page.text()).toBe("7 ada dark");
});

test("waits for timers, settles in spite of them, and ends them when it unmounts", async () => {
  const [Ping, heard, destroyed] = [EventObject(), vi.fn(), vi.fn()];
  const page = await mounted(
    `const ticks = signal(0); SetInterval(() => ticks.value++, 1); onDestroy($Options.destroyed); EventHandler($Options.Ping, $Options.heard);
    <p>{ticks}</p>`,
    { Ping, heard, destroyed },
  );
  const start = Number(page.text());
  await page.waitFor(() => Number(page.text()) > start + 20);
  await expect(page.waitFor(() => false, { timeout: 20 })).rejects.toThrow("Still not so after 20 ms");
  await expect(page.waitFor(() => page.get("h1"), { timeout: 20 })).rejects.toThrow('Nothing matches "h1"');
  await page.unmount();
  await EventFire(Ping);
  expect([destroyed.mock.calls.length, heard.mock.calls.length]).toEqual([1, 0]);
  await expect(page.click("p")).rejects.toThrow("unmounted");
});

test("rejects with the errors of renders, handlers and scripts, unless onError takes them", async () => {
  await expect(mounted('throw new Error("render");\n<p/>')).rejects.toThrow("render");
  await expect(mounted('<script type="module">throw new Error("module")</script>')).rejects.toThrow("module");
  await expect(mounted('<script>throw new Error("classic")</script>')).rejects.toThrow("classic");
  const source = '<button on:click={() => { throw new Error("handler") }}>Go</button><input disabled>';
  const page = await mounted(source);
  await expect(page.click("button")).rejects.toThrow("handler");
  await expect(page.type("input", "a")).rejects.toThrow("The <input> is disabled.");

  const onError = vi.fn();
  await (await mounted(source, {}, { onError })).click("button");
  expect(onError.mock.calls).toEqual([[new Error("handler")]]);
});

test("mounts as a user, and signs in and out without a store", async () => {
  const store = folderWith();
  vi.stubEnv("WLX_STORE", store);
  onTestFinished(() => vi.unstubAllEnvs());
  const source = `const { Request, signIn, signOut } = $Options;
    const name = signal(Request.user?.name);
    const show = () => { name.value = Request.user?.name ?? "nobody" };
    <button id="in" on:click={() => signIn({ name: "Bob" }).then(show)}>In</button>
    <button id="out" on:click={() => signOut().then(show)}>Out</button><output>{name}</output>`;
  const ann = await mounted(source, { signIn, signOut }, { user: { name: "Ann" } });
  expect(ann.text("output")).toBe("Ann");
  await ann.click("#out");
  await ann.waitFor(() => ann.text("output") === "nobody");
  const guest = await mounted(source, { signIn, signOut });
  await guest.click("#in");
  await guest.waitFor(() => guest.text("output") === "Bob");
  expect(readdirSync(store)).toEqual([]);
});

test("serves more routes, which see the user and can change the page", async () => {
  const Last = signal("");
  async function POST(request, { user }) {
    Last.value = `${user}: ${await request.text()}`;
    return new Response("saved");
  }
  const page = await mounted("<p>{$Options.Last}</p>", { Last }, { user: "Ann", routes: { "/hook": { POST } } });
  expect(await (await page.window.fetch("/hook", { method: "POST", body: "news" })).text()).toBe("saved");
  await page.settle();
  expect(page.text()).toBe("Ann: news");
});
