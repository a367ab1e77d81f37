import { expect, test } from "vitest";
import { signal } from "wlx";
import { SURROUNDINGS } from "../live/support.ts";
import { mountSlow } from "./support.ts";

test("an element is busy until the last of its handlers has finished or failed", async () => {
  const { page, busy, answer, fail } = await mountSlow(
    `<button on:click={() => ask()} on:keydown={() => ask()}>Save</button><button on:click={() => ask()}>Other</button>`,
  );
  await page.click("button");
  await page.click("button");
  await page.press("button", "a");
  await answer(0);
  await answer(1);
  expect(busy()).toEqual(["Save"]);
  await fail(2, "down");
  expect(page.get("button").hasAttribute("aria-busy")).toBe(false);
});

test("an element gets its author's aria-busy back", async () => {
  const { page, busy, answer } = await mountSlow(`<button aria-busy="false" on:click={() => ask()}>Save</button>`);
  await page.click("button");
  expect(busy()).toEqual(["Save"]);
  await answer(0);
  expect(page.get("button").getAttribute("aria-busy")).toBe("false");
});

test.each(Object.entries(SURROUNDINGS))("an exclusive handler takes one click at a time in %s", async (_, surround) => {
  const tick = signal(0);
  const markup = `<button on:click.exclusive={() => ask()}>Pay</button><i>{tick.peek()}</i>`;
  const { page, calls, busy, when } = await mountSlow(surround(markup), { tick });
  await page.click("button");
  for (let round = 0; round < 2; round++) {
    await page.click("button");
    await when(() => tick.value++);
  }
  await page.click("button");
  expect([calls.length, busy()]).toEqual([1, ["Pay"]]);
  await when(() => [tick.value++, calls[0].resolve()]);
  expect(busy()).toEqual([]);
  await page.click("button");
  expect(calls.length).toBe(2);
});

test("a click that crosses a new render still locks the new button", async () => {
  const tick = signal(0);
  const { page, calls, busy } = await mountSlow(
    `<p>{tick.value >= 0 && <button on:click.exclusive={() => ask()}>Pay</button>}</p>`,
    { tick },
  );
  tick.value++;
  await page.click("button");
  await page.click("button");
  expect([calls.length, busy()]).toEqual([1, ["Pay"]]);
});

test.each([
  ["an attribute tells them apart", "value={id}", ["b"]],
  ["nothing does", "", ["new", "a", "b"]],
])("when a list grows around a busy button, and %s", async (_, attribute, expected) => {
  const ids = signal(["a", "b"]);
  const { page, calls, busy, when, answer } = await mountSlow(
    `<p>{ids.value.map((id) => <button ${attribute} on:click.exclusive={() => ask(id)}>{id}</button>)}</p>`,
    { ids },
  );
  await page.click({ text: "b" });
  await when(() => (ids.value = ["new", "a", "b"]));
  await page.click({ text: "b" });
  expect([calls.length, busy()]).toEqual([1, expected]);
  await answer(0);
  await page.click({ text: "a" });
  await page.click({ text: "b" });
  expect([calls.length, busy()]).toEqual([3, ["a", "b"]]);
});

test("the button of another branch with the same handler is the same button", async () => {
  const { page, calls, busy } = await mountSlow(`
    const paying = signal(false);
    const pay = () => { paying.value = true; return ask() };
    <p>{paying.value ? <button on:click.exclusive={pay}>Paying</button> : <button on:click.exclusive={pay}>Pay</button>}</p>`);
  await page.click("button");
  await page.click("button");
  expect([calls.length, busy()]).toEqual([1, ["Paying"]]);
});

test.each([
  ["on:click.exclusive", 1],
  ["", 2],
])("an InputButton with `%s` is busy for its Event's handlers, while others come and go", async (option, runs) => {
  const { page, calls, busy, answer } = await mountSlow(`
    const paying = signal(false);
    const pay = EventHandler(EventObject(), () => { paying.value = true; return ask() });
    const Buttons = ({ Paying }) => <>
      {Paying && <ui.InputButton Label="Cancel" ${option}/>}<ui.InputButton Label="Pay" Event={pay} ${option}/>
    </>;
    <Buttons Paying={paying.value}/>`);
  await page.click({ text: "Pay" });
  await page.click({ text: "Pay" });
  expect([calls.length, busy()]).toEqual([runs, ["Pay"]]);
  for (const call of calls.keys()) await answer(call);
  expect(busy()).toEqual([]);
});

const FAILS = `const fail = () => { throw new Error("secret") }; const failing = EventHandler(EventObject(), async () => fail());`;

test.each([
  ["a handler that throws", `<button on:click={fail}>Go</button>`],
  ["one that rejects", `<button on:click={async () => fail()}>Go</button>`],
  ["an event that a handler fires", `<button on:click={async () => { await null; EventFire(failing) }}>Go</button>`],
  ["an input's Event", `<ui.InputButton Event={failing}/>`],
  ["an InputButton's handler", `<ui.InputButton on:click={fail}/>`],
])("the failure of %s shows one notice, with no detail", async (_, markup) => {
  const { page, errors } = await mountSlow(FAILS + markup);
  await page.click("button");
  await page.click("button");
  await page.waitFor(() => expect(page.text("#wlx-failed [role=alert]")).toBe("Something went wrong."));
  expect([page.document.querySelectorAll("[role=alert]").length, errors]).toEqual([1, ["secret", "secret"]]);
  expect(page.document.documentElement.outerHTML).not.toContain("secret");
});

test("a failure that no user set off, or that a script awaits, shows no notice", async () => {
  const { page, errors } = await mountSlow(
    `${FAILS}<button id={failing.id} on:click={() => { SetTimeout(() => EventFire(failing)) }}>Go</button>`,
  );
  await page.click("button");
  const { io } = page.window.server.kernel;
  await expect(io.request(page.get("button").id)).rejects.toThrow();
  await page.waitFor(() => errors.length === 2);
  await page.settle();
  expect(page.document.querySelector("script[src*=waiting]")).toBe(null);
  io.fire(page.get("button").id);
  await page.waitFor(() => page.get("#wlx-failed"));
});
