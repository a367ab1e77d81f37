import { expect, onTestFinished, test } from "vitest";
import { signal } from "wlx";
import { serveSite } from "../navigation/support.ts";
import { compilePage, serveApp } from "../support/server.ts";
import { held, shown } from "./support.ts";

const focus = (tab) => tab.evaluate(() => [document.activeElement.id, document.activeElement.selectionStart]);

function every(ms, step) {
  const timer = setInterval(step, ms);
  onTestFinished(() => clearInterval(timer));
  return () => clearInterval(timer);
}

export function livePages({ show, visit }) {
  test("loses no key on a slow link, while the field's region renders again and again", async () => {
    const [line, note, tick] = [signal(""), signal(""), signal(0)];
    const { tab } = await show(
      `{tick.value >= 0 && <div title={tick.value}><input bind:value={line}><textarea bind:value={note}></textarea></div>}`,
      { line, note, tick },
      { latency: 120 },
    );
    every(100, () => tick.value++);
    await tab.fill("input", "the brown fox");
    await held(line).toBe("the brown fox");
    await tab.press("Home", ...Array(4).fill("ArrowRight"));
    await tab.type("quick ");
    await tab.press("Tab");
    await tab.type("one");
    await tab.press("Enter");
    await tab.type("two!");
    await tab.press("Backspace");
    await held(note).toBe("one\ntwo");
    expect([line.value, ...(await tab.all("input, textarea", "value"))]).toEqual([
      "the quick brown fox",
      "the quick brown fox",
      "one\ntwo",
    ]);
    line.value = "the server's";
    await shown(tab, "input", "value").toBe("the server's");
  });

  test("submits each line by Enter, and empties the field", async () => {
    const [draft, lines] = [signal(""), signal([])];
    const { tab } = await show(
      `<form on:submit={() => { lines.value = [...lines.value, draft.value]; draft.value = "" }}><input bind:value={draft}></form>`,
      { draft, lines },
    );
    await tab.click("input");
    for (const line of ["one", "two"]) {
      await tab.type(line);
      await tab.press("Enter");
      await shown(tab, "input", "value").toBe("");
    }
    expect(lines.value).toEqual(["one", "two"]);
  });

  test("keeps the focus, the caret and the text in a row that moves", async () => {
    const [rows, blurs] = [signal(["a", "b", "c", "d"]), signal(0)];
    const { tab } = await show(
      `<For Each={rows}>{(row) => <p><input id={row} on:blur={() => blurs.value++}></p>}</For>`,
      { rows, blurs },
    );
    await tab.fill("#a", "[]");
    await tab.press("ArrowLeft");
    for (const [turn, order] of ["bcda", "dacb", "abcd", "cea"].entries()) {
      rows.value = [...order];
      await expect.poll(() => tab.all("input", "id")).toEqual([...order]);
      expect(await focus(tab)).toEqual(["a", turn + 1]);
      await tab.type(`${turn}`);
    }
    expect([await tab.get("#a", "value"), blurs.value]).toEqual(["[0123]", 0]);
  });

  test("resumes after a cut, with the clicks and keys that came meanwhile", async () => {
    const [count, text, news] = [signal(0), signal(""), signal("old")];
    const { tab, proxy, app } = await show(
      `<button on:click={() => count.value++}>{count}</button><input bind:value={text}><output>{news}</output>`,
      { count, text, news },
      { latency: 0 },
    );
    await tab.evaluate(() => Object.assign(window, { sameDocument: true }).sameDocument);
    proxy.cut();
    await tab.waitForStatus("offline");
    news.value = "new";
    await tab.click("button");
    await tab.click("button");
    await tab.fill("input", "offline");
    proxy.restore();
    await tab.waitForStatus("online");
    await held(text).toBe("offline");
    await expect.poll(() => tab.all("button, output")).toEqual(["2", "new"]);
    expect([await tab.evaluate(() => window.sameDocument), app.stats().pages]).toEqual([true, 1]);
  });

  test("reloads when its server is replaced, and restores what was typed", async () => {
    const Form = await compilePage(`const text = signal(""); <input bind:value={text}><output>{text}</output>`);
    const [first, second] = [await serveApp({ routes: { "/": Form } }), await serveApp({ routes: { "/": Form } })];
    const { tab, proxy } = await visit(first, { latency: 0 });
    await tab.fill("input", "kept");
    await shown(tab, "output").toBe("kept");
    proxy.port = second.port;
    await first.app.close({ graceMs: 100 });
    await expect.poll(() => second.app.stats().connected).toBe(1);
    await shown(tab, "output").toBe("kept");
    expect(await tab.get("input", "value")).toBe("kept");
  });

  test("is live again after Back, and its fields agree with the server", async () => {
    const text = signal("");
    const Form = await compilePage(`const [count, on] = [signal(0), signal(false)];
      <button on:click={() => count.value++}>{count}</button><a href="away">Away</a>
      <input id="text" bind:value={$Options.text}><input id="on" type="checkbox" bind:checked={on}>`);
    const routes = { "/": () => Form({ text }), "/away": await compilePage("<h1>Away</h1>") };
    const { tab, app } = await visit(await serveApp({ routes }));
    await tab.fill("#text", "typed");
    await tab.click("#on");
    await tab.click("a");
    await tab.waitFor("h1");
    await expect.poll(() => app.stats().pages).toBe(0);
    text.value = "changed by another";
    await tab.back();
    await expect.poll(() => app.stats().connected).toBe(1);
    await tab.click("button");
    await shown(tab, "button").toBe("1");
    expect([text.value, await tab.get("#text", "value"), await tab.get("#on", "checked")]).toEqual([
      "changed by another",
      "changed by another",
      false,
    ]);
  });

  test("follows links under a layout, and Back and Forward, with no load", async () => {
    const { tab } = await visit(await serveSite({ csp: true }));
    const place = () =>
      expect.poll(() => tab.evaluate(() => [location.pathname + location.hash, document.title, scrollY]));
    await tab.click("#count");
    await tab.evaluate(() => scrollTo(0, 700));
    await tab.click("#to-a");
    await place().toEqual(["/a", "Page a", 0]);
    await tab.evaluate(() => history.back());
    await place().toEqual(["/", "Page home", 700]);
    await tab.evaluate(() => history.forward());
    await place().toEqual(["/a", "Page a", 0]);
    await tab.click("#deep");
    await tab.waitFor("#end:target");
    await tab.evaluate(() => history.back());
    await place().toEqual(["/a", "Page a", 0]);
    await shown(tab, "#count").toBe("1");
  });
}
