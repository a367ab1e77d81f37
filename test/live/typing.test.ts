import { describe, expect, vi } from "vitest";
import { effect, signal } from "wlx";
import { browserTest, openTab } from "../support/browser.ts";
import {
  focusOf,
  inStep,
  keepDoing,
  markNode,
  openLive,
  openWithin,
  recordValues,
  SURROUNDINGS,
  textOf,
  valueIn,
} from "./support.ts";

const FORTY = "the quick brown fox jumps over a lazy do";

/** What a field holds after each key, if nothing interferes. */
function prefixes(text) {
  return Array.from({ length: text.length + 1 }, (_, n) => text.slice(0, n));
}

async function drag(tab, selector) {
  const { x, y, width, height } = await tab.locator(selector).boundingBox();
  await tab.mouse.move(x + 4, y + height / 2);
  await tab.mouse.down();
  await tab.mouse.move(x + width, y + height / 2, { steps: 25 });
  await tab.mouse.up();
}

function expectRising(values) {
  expect(values.length).toBeGreaterThan(10);
  expect(values.map(Number)).toEqual(values.map(Number).sort((a, b) => a - b));
}

describe.each(Object.entries(SURROUNDINGS))("in %s that is rendered again all the time", (_, surround) => {
  async function openBusy(markup, shared, latency = 300) {
    const opened = await openWithin(surround, markup, shared, { latency });
    keepDoing(() => opened.tick.value++, 100);
    return opened;
  }

  browserTest("typing into the middle of one field, and on in the next, is never disturbed", async () => {
    const [a, b] = [signal("[]"), signal("")];
    const { tab } = await openBusy(`<input id="a" bind:value={a}><textarea id="b" bind:value={b}></textarea>`, {
      a,
      b,
    });
    await markNode(tab, "#a", [1, 1]);
    const seen = await recordValues(tab, "#a, #b");
    await tab.keyboard.type(FORTY, { delay: 15 });
    expect(await focusOf(tab)).toEqual({ id: "a", value: `[${FORTY}]`, selection: [41, 41], marked: true });
    await tab.keyboard.press("Tab");
    await tab.keyboard.type("second\nline", { delay: 30 });
    await inStep(tab);
    expect([a.value, b.value]).toEqual([`[${FORTY}]`, "second\nline"]);
    expect(await seen()).toEqual([
      ...prefixes(FORTY).map((typed) => `[${typed}]|`),
      ...prefixes("second\nline")
        .slice(1)
        .map((typed) => `[${FORTY}]|${typed}`),
    ]);
  });

  browserTest("the server clears a focused chat box, and what is typed meanwhile starts the next message", async () => {
    const [draft, said] = [signal(""), []];
    const { tab, proxy } = await openBusy(
      `<form on:submit={() => { said.push(draft.value); draft.value = "" }}><input bind:value={draft}></form>`,
      { draft, said },
    );
    await tab.focus("input");
    await tab.keyboard.type("a\n");
    await valueIn(tab, "input").toBe("");
    await tab.keyboard.type("a");
    await inStep(tab);
    proxy.latency = 1500;
    await tab.keyboard.type("h\nnext");
    proxy.latency = 100;
    await valueIn(tab, "input").toBe("next");
    await tab.keyboard.type("\n");
    await expect.poll(() => said).toEqual(["a", "ah", "next"]);
  });

  browserTest("composed text stays intact, and the Enter that commits it runs no handler", async () => {
    const [text, keys] = [signal(""), vi.fn()];
    const { tab } = await openBusy(
      `{tick.peek() % 2 ? <p>odd</p> : null}<input bind:value={text} on:keydown={({ key }) => keys(key)}>`,
      { text, keys },
    );
    const cdp = await tab.context().newCDPSession(tab);
    await tab.focus("input");
    for (const steps of [
      ["ㅎ", "하", "한"],
      ["に", "にほ", "日本"],
    ]) {
      for (const step of steps) {
        await cdp.send("Input.imeSetComposition", {
          text: step,
          selectionStart: step.length,
          selectionEnd: step.length,
        });
        await tab.evaluate(() => new Promise((resolve) => document.addEventListener("wlx:update", resolve)));
      }
      await cdp.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
      await cdp.send("Input.insertText", { text: steps.at(-1) });
    }
    await tab.keyboard.press("Escape");
    await inStep(tab);
    expect([await tab.inputValue("input"), text.value]).toEqual(["한日本", "한日本"]);
    expect(keys.mock.calls).toEqual([["Escape"]]);
  });

  browserTest("a dragged slider never jumps back, bound or fed by a slow handler", async () => {
    const [bound, echoed] = [signal(0), signal(0)];
    const slowly = async ({ value }) => {
      await new Promise((resolve) => setTimeout(resolve, 250));
      echoed.value = value;
    };
    const { tab } = await openBusy(
      `<input id="a" type="range" bind:value.throttle-50={bound} on:input.throttle-50={() => new Promise((done) => setTimeout(done, 250))}>
       <input id="b" type="range" value={echoed} on:input.throttle-50={slowly}>`,
      { bound, echoed, slowly },
    );
    for (const [selector, level] of [
      ["#a", bound],
      ["#b", echoed],
    ]) {
      const seen = await recordValues(tab, selector);
      await drag(tab, selector);
      await expect.poll(() => level.value).toBe(100);
      await inStep(tab);
      expectRising(await seen());
    }
  });

  browserTest("quick choices in a select, a checkbox and radio buttons never show an earlier one", async () => {
    const [pick, on, size] = [signal("a"), signal(false), signal(1)];
    const { tab } = await openBusy(
      `<select bind:value={pick}><option>a<option>b<option>c<option>d</select><input type="checkbox" bind:checked={on}>
       {[1, 2, 3, 4].map((n) => <input type="radio" name="size" value={n} bind:value={size}>)}`,
      { pick, on, size },
    );
    const picks = await recordValues(tab, "select");
    const checks = await recordValues(tab, "[type=checkbox]", "checked");
    const sizes = await recordValues(tab, "[type=radio]:checked");
    for (const [selector, key] of [
      ["select", "ArrowDown"],
      ["[type=checkbox]", "Space"],
      ["[type=radio]", "ArrowDown"],
    ]) {
      await tab.focus(selector);
      for (let i = 0; i < 3; i++) await tab.keyboard.press(key, { delay: 130 });
    }
    await inStep(tab);
    expect([pick.value, on.value, size.value]).toEqual(["d", true, 4]);
    expect([await picks(), await checks(), await sizes()].map(String)).toEqual([
      "a,b,c,d",
      "false,true,false,true",
      "1,2,3,4",
    ]);
  });

  browserTest("no click is lost", async () => {
    const count = signal(0);
    const { tab } = await openBusy(`<button on:click={() => count.value++}><b>{count.peek() % 10}</b></button>`, {
      count,
    });
    await tab.hover("b");
    for (let i = 1; i <= 20; i++) {
      await tab.mouse.down({ clickCount: i });
      await tab.waitForTimeout(30);
      await tab.mouse.up({ clickCount: i });
    }
    await inStep(tab);
    expect(count.value).toBe(20);
  });
});

describe.each(Object.entries(SURROUNDINGS))("in %s", (_, surround) => {
  browserTest("a field keeps its node, focus and selection whatever comes and goes around it", async () => {
    const text = signal("some text");
    const { tab, again } = await openWithin(
      surround,
      `{[
         () => <><div><input></div><div><input id="f" bind:value={text}></div></>,
         () => <><div>Too short</div>!<div><input></div><div><b>Look</b><input id="f" bind:value={text}></div></>,
         () => <><div><input id="f" bind:value={text}></div><div><input></div></>,
         () => <fieldset id={CreateUUID()}><label><input id="f" bind:value={text}></label></fieldset>,
       ][tick.peek() % 4]()}`,
      { text },
    );
    await markNode(tab, "#f", [2, 6]);
    for (let i = 0; i < 4; i++) {
      await again();
      expect(await focusOf(tab)).toEqual({ id: "f", value: "some text", selection: [2, 6], marked: true });
    }
    await tab.keyboard.type("!");
    await expect.poll(() => text.value).toBe("so!ext");
  });
});

browserTest("an edit that is taken back is sent, even if an older render shows the same", async () => {
  const [text, tick] = [signal(""), signal(0)];
  const { tab, proxy } = await openLive(
    `<p>{[tick.value].map((at) => <>{at}<input bind:value={text}></>)}</p>`,
    { text, tick },
    { latency: 0 },
  );
  const before = proxy.bytesUp;
  proxy.latency = 4000;
  await tab.press("input", "x");
  await expect.poll(() => proxy.bytesUp).toBeGreaterThan(before);
  proxy.latency = 0;
  tick.value++;
  await textOf(tab, "p").toBe("1");
  await tab.keyboard.press("Backspace");
  await inStep(tab);
  expect([text.value, await tab.inputValue("input")]).toEqual(["", ""]);
});

browserTest("a price that the server reformats shows in the focused field", async () => {
  const price = signal("");
  const { tab } = await openLive(
    `<input bind:value={price} on:keydown={({ key }) => { if (key === "Enter") price.value = Number(price.value).toFixed(2) }}>`,
    { price },
    { latency: 100 },
  );
  await tab.focus("input");
  await tab.keyboard.type("4.5\n");
  await valueIn(tab, "input:focus").toBe("4.50");
});

browserTest("text that the server changes as it is typed ends up changed, with the caret in place", async () => {
  const code = signal("AZ");
  effect(() => {
    code.value = code.value.toUpperCase();
  });
  const { tab } = await openLive(`<input bind:value={code}>`, { code }, { latency: 100 });
  await markNode(tab, "input", [1, 1]);
  await tab.keyboard.type("bcdefg", { delay: 60 });
  await expect.poll(() => focusOf(tab)).toMatchObject({ value: "ABCDEFGZ", selection: [7, 7] });
});

browserTest("a debounced chat box is cleared too, and keeps what was typed since", async () => {
  const [draft, said] = [signal(""), []];
  const { tab } = await openLive(
    `<form on:submit={() => { said.push(draft.value); draft.value = "" }}><input bind:value.debounce-60000={draft}></form>`,
    { draft, said },
    { latency: 1000 },
  );
  await tab.focus("input");
  await tab.keyboard.type("one\ntwo");
  await valueIn(tab, "input").toBe("two");
  expect(said).toEqual(["one"]);
});

browserTest.for([
  ["bind:value={draft}", "<div>{draft.value.length >= 0 && FORM}</div>"],
  ["bind:value={draft} on:keydown={() => {}}", "FORM"],
  ["bind:value.debounce-60000={draft}", "FORM"],
])("messages that are sent within one round trip stay apart, with %s in %s", async ([directives, place]) => {
  const [draft, said] = [signal("hi"), []];
  const form = `<form on:submit={() => { said.push(draft.value); draft.value = "" }}><input ${directives}></form>`;
  const { tab } = await openLive(place.replace("FORM", form), { draft, said }, { latency: 1000 });
  await tab.focus("input");
  await tab.keyboard.press("End");
  await tab.keyboard.type("\nhi\nhihix");
  await tab.keyboard.press("Backspace");
  await tab.keyboard.type("\nlast");
  await valueIn(tab, "input").toBe("last");
  await tab.keyboard.type("\n");
  await expect.poll(() => said).toEqual(["hi", "hi", "hihi", "last"]);
});

browserTest("a field fed by value and on:input is not undone by slow echoes, and can still be set", async () => {
  const text = signal("");
  const { tab } = await openLive(
    `<input value={text} on:input={async ({ value }) => { await new Promise((done) => setTimeout(done, 150)); text.value = value }}>`,
    { text },
    { latency: 100 },
  );
  const seen = await recordValues(tab, "input");
  await tab.locator("input").pressSequentially("an echo", { delay: 80 });
  await expect.poll(() => text.value).toBe("an echo");
  text.value = "an";
  await valueIn(tab, "input").toBe("an");
  expect(await seen()).toEqual([...prefixes("an echo"), "an"]);
});

browserTest("a held thumb stays put while the server writes, and the server's value shows on release", async () => {
  const level = signal(50);
  const { tab } = await openLive(`<input type="range" bind:value={level}>`, { level });
  await tab.hover("input");
  await tab.mouse.down();
  level.value = 5;
  await inStep(tab);
  expect(await tab.inputValue("input")).toBe("50");
  await tab.mouse.up();
  await valueIn(tab, "input").toBe("5");
});

browserTest("a slider and a number box that share a signal agree in two tabs, and the traffic stops", async () => {
  const level = signal(0);
  const { tab, url, frames, sent } = await openLive(
    `<input type="range" bind:value={level}><input type="number" bind:value={level}>`,
    { level },
    { latency: 100 },
  );
  const other = await openTab(url);
  await Promise.all([drag(tab, "[type=range]"), other.locator("[type=number]").pressSequentially("1", { delay: 50 })]);
  const values = (page) => page.$$eval("input", (inputs) => inputs.map((input) => input.valueAsNumber));
  for (const page of [tab, other, tab]) await inStep(page);
  expect([...(await values(tab)), ...(await values(other))]).toEqual(Array(4).fill(level.value));
  const before = frames.length + sent.length;
  await inStep(tab);
  expect(frames.length + sent.length - before, "only the two requests and their answers").toBe(4);
});

browserTest("the server holds exactly the text that was typed", async () => {
  const text = signal("");
  const { tab } = await openLive(`<input bind:value={text}><p>{text}</p>`, { text });
  for (const typed of ["True", "007", "</script>", "👩‍🔬", "{1, 2}", '"x"', " <!--]1--> "]) {
    await tab.fill("input", typed);
    await textOf(tab, "p").toBe(typed);
    expect(text.value).toBe(typed);
  }
});

describe.each([
  ["For", `<For Each={rows}>{(row) => ROW}</For>`],
  ["a mapped list", `{rows.value.map((row) => ROW)}`],
  ["a component with changing options", `<List Rows={rows.value}/>`],
])("in %s", (_, list) => {
  browserTest.for([0, 300])("a double click on a delete button takes one row, at %i ms", async (latency) => {
    const [rows, removed] = [signal(["a", "b", "c"]), []];
    const { tab } = await openLive(
      `const remove = (row) => { removed.push(row); rows.value = rows.value.filter((other) => other !== row) };
       const List = ({ Rows }) => Rows.map((row) => ROW);
       <ul>${list}</ul>`.replaceAll("ROW", `<li><button on:click={() => remove(row)}>x</button>{row}</li>`),
      { rows, removed },
      { latency },
    );
    await tab.locator("button").first().hover();
    for (const clickCount of [1, 2]) {
      await tab.mouse.down({ clickCount });
      await tab.mouse.up({ clickCount });
      if (latency === 0) await textOf(tab, "li").toBe("xb|xc");
    }
    await inStep(tab);
    expect(removed).toEqual(["a"]);
    await tab.locator("button").first().click();
    await textOf(tab, "li").toBe("xc");
  });
});
