// The page is shared with users, scripts and translators. Updates still land, and what those added stays.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, vi } from "vitest";
import { signal } from "wlx";
import { browserTest } from "../support/browser.ts";
import { folderWith } from "../support/server.ts";
import { inStep, openLive, openWithin, SURROUNDINGS, textOf, valueIn } from "./support.ts";

const SORTABLE = readFileSync(createRequire(import.meta.url).resolve("sortablejs"), "utf8");

describe.each([
  ["For", (list, row) => `<For Each={${list}}>{(job) => ${row}}</For>`],
  ["a mapped list", (list, row) => `{${list}.value.map((job) => ${row})}`],
])("the rows of %s", (_, each) => {
  browserTest("follow the server after Sortable has dragged them, within a list and into another", async () => {
    const lists = { todo: signal(["wash", "dry", "fold", "pack"]), done: signal(["sort"]) };
    const moved = ({ detail: [from, oldIndex, to, newIndex] }) => {
      const job = lists[from].value[oldIndex];
      lists[from].value = lists[from].value.toSpliced(oldIndex, 1);
      lists[to].value = lists[to].value.toSpliced(newIndex, 0, job);
    };
    const row = `<li class={job} style="height: 40px">{job}</li>`;
    const { tab } = await openLive(
      `<main on:moved={moved}><ul id="todo">${each("todo", row)}</ul><ul id="done">${each("done", row)}</ul></main>
       <script src="/sortable.js"></script>
       <script>
         const onEnd = (e) => e.to.dispatchEvent(new CustomEvent("moved", { bubbles: true, detail: [e.from.id, e.oldIndex, e.to.id, e.newIndex] }));
         for (const list of document.querySelectorAll("ul")) Sortable.create(list, { group: "jobs", onEnd });
       </script>`,
      { ...lists, moved },
      { app: { public: folderWith({ "sortable.js": SORTABLE }) } },
    );
    const dragBelow = async (job, other) => {
      const target = await tab.locator(`.${other}`).boundingBox();
      await tab.hover(`.${job}`);
      await tab.mouse.down();
      await expect
        .poll(async () => {
          await tab.mouse.move(target.x + 40, target.y + 34, { steps: 3 });
          await tab.mouse.move(target.x + 50, target.y + 36);
          return tab.locator(`.${other} + .${job}`).count();
        })
        .toBe(1);
      await tab.mouse.up();
    };
    await dragBelow("wash", "fold");
    await expect.poll(() => lists.todo.value).toEqual(["dry", "fold", "wash", "pack"]);
    lists.todo.value = ["dry", "fold", "wash"];
    await textOf(tab, "#todo li").toBe("dry|fold|wash");
    await dragBelow("dry", "sort");
    await expect.poll(() => lists.done.value).toEqual(["sort", "dry"]);
    lists.todo.value = ["fold"];
    await textOf(tab, "li").toBe("fold|sort|dry");
  });

  browserTest("are put right by their next change, whatever a script did to the list", async () => {
    const jobs = signal(["a", "b", "c"]);
    const { tab } = await openLive(`<ul>${each("jobs", "<li>{job}</li>")}</ul><ol></ol>`, { jobs });
    for (const [meddle, next] of [
      [(ul) => ul.append(...[...ul.children].reverse()), "abcd"],
      [(ul) => ul.replaceChildren(...[...ul.children].reverse()), "acd"],
      [(ul) => ul.nextSibling.append(ul.children[0], ul.children[1]), "cde"],
      [(ul) => ul.children[1].remove(), "edc"],
    ]) {
      await tab.$eval("ul", meddle);
      jobs.value = [...next];
      await textOf(tab, "ul, ol").toBe(`${next}|`);
    }
  });
});

const CUSTOM = `customElements.define("x-card", class extends HTMLElement {
  connectedCallback() { this.setAttribute("role", "note"); this.append(Object.assign(document.createElement("u"), { textContent: "+" })) }
});`;

browserTest.for(["a region", "a layout of the whole document"])(
  "in %s, what a user, a custom element and a highlighter put in stays",
  async (name) => {
    const n = signal(0);
    const { tab, again } = await openWithin(
      SURROUNDINGS[name],
      `<script>${CUSTOM}</script><x-card>{tick.peek()}<b>{n}</b></x-card>
       <div id="empty" contenteditable></div><div id="draft" contenteditable><p>Dear</p></div>
       <code>let a</code><i class="icon"></i><aside>{n}</aside>
       <script>
         document.querySelector("code").innerHTML = "<em>let</em> a";
         document.querySelector(".icon").replaceWith(document.createElement("canvas"));
       </script>`,
      { n },
    );
    for (const box of ["#empty", "#draft"]) {
      await tab.click(box);
      await tab.keyboard.type(" one\ntwo");
    }
    const entered = () => tab.$$eval("[contenteditable], code", (all) => all.map((node) => node.innerHTML));
    const before = await entered();
    await again();
    n.value++;
    await textOf(tab, "aside").toBe("1");
    expect(await entered()).toEqual(before);
    expect([...(await tab.textContent("x-card[role=note]"))].sort().join("")).toBe("+11");
    expect([await tab.locator("canvas").count(), await tab.locator(".icon").count()]).toEqual([1, 0]);
  },
);

browserTest("a translated text stays until the server changes it", async () => {
  const [n, rows] = [signal(1), signal([{ id: 1, name: "one" }])];
  const { tab, again } = await openWithin(
    SURROUNDINGS["a region"],
    `<p>{n} left</p><h1>Step {"" + tick.peek()}</h1><h2>Title</h2><For Each={rows} Key={(row) => row.id}>{(row) => <b>{row.name}</b>}</For>`,
    { n, rows },
  );
  await tab.$$eval("p, h1, h2, b", (all) => {
    for (const text of all.flatMap((element) => [...element.childNodes]).filter((node) => node.nodeType === 3))
      text.replaceWith(Object.assign(document.createElement("font"), { textContent: `(${text.data})` }));
  });
  n.value = 2;
  await textOf(tab, "p").toBe("2( left)");
  rows.value = [{ id: 1, name: "two" }];
  await again();
  await textOf(tab, "p, h1, h2, b").toBe("2( left)|Step 1|(Title)|two");
});

browserTest.for([
  [
    "moves its children into a wrapper",
    `const box = document.createElement("div"); box.append(...this.childNodes); this.append(box)`,
  ],
  ["writes its children out again", 'this.innerHTML = "<div>" + this.innerHTML + "</div>"'],
])("holes and handlers work in a custom element that %s", async ([, code]) => {
  const n = signal(0);
  const { tab, again } = await openWithin(
    SURROUNDINGS["a region"],
    `<x-box>{n}<button on:click={() => n.value++}>{n}</button>{n.value > 0 && <i>!</i>}<b>{"" + tick.peek()}</b></x-box>
     <script type="module">customElements.define("x-box", class extends HTMLElement { connectedCallback() { ${code} } })</script>`,
    { n },
  );
  await tab.click("button");
  await textOf(tab, "x-box > div").toBe("11!0");
  await again();
  await tab.click("button");
  await textOf(tab, "x-box > div").toBe("22!1");
});

browserTest(
  "a wrapper and a neighbour that a script gave an element go when it goes, and a popup stays in the body",
  async () => {
    const shown = signal(true);
    const { tab, again } = await openWithin(
      SURROUNDINGS["a region"],
      `<form>{shown.value && <><input><select></select></>}</form><dialog>{"" + tick.peek()}</dialog>`,
      { shown },
    );
    await tab.evaluate(() => {
      const [input, wrapper] = [document.querySelector("input"), document.createElement("span")];
      input.replaceWith(wrapper);
      wrapper.append(input);
      document.querySelector("select").after(document.createElement("u"));
      document.body.append(document.querySelector("dialog"));
    });
    await again();
    expect(await tab.locator("form > span > input, select + u").count()).toBe(2);
    await textOf(tab, "body > dialog").toBe("1");
    shown.value = false;
    await expect.poll(() => tab.locator("form *").count()).toBe(0);
  },
);

describe("an element whose source is its identity", () => {
  const files = { "0.wav": "RIFF", "1.wav": "RIFF", "0.html": "zero", "1.html": "one" };
  const withFiles = () => ({ app: { public: folderWith(files) } });

  browserTest("is replaced when that changes, and kept when it does not", async () => {
    const at = signal(0);
    const url = (ending) => `"/{at.peek()}.${ending}"`;
    const { tab, again } = await openWithin(
      SURROUNDINGS["a region"],
      `<audio><source src=${url("wav")}></audio><video src=${url("wav")}></video><video id="same"><track src=${url("html")}></video>
       <picture><source srcset=${url("wav")} media="print"></picture><iframe src=${url("html")}></iframe>
       <object data=${url("html")}></object><embed src=${url("html")}>`,
      { at },
      withFiles(),
    );
    const kept = () =>
      tab.$$eval("main *", (all) => all.filter((node) => node.marked).map((node) => node.id || node.localName));
    await tab.$$eval("main *", (all) => all.map((node) => Object.assign(node, { marked: true })).length);
    const all = await kept();
    await again();
    expect(await kept()).toEqual(all);
    at.value = 1;
    await again();
    expect(await kept()).toEqual(["same", "tick"]);
    await expect.poll(() => tab.$eval("audio", (audio) => audio.currentSrc)).toMatch(/1\.wav$/);
  });

  browserTest("loads again when a hole in it changes that, and adds no step for Back", async () => {
    const at = signal(0);
    const { tab } = await openLive(
      `<audio><source src="/{at}.wav"></audio><audio>{at.value ? <source src="/1.wav"> : <source src="/0.wav">}</audio>
       <iframe src="/{at}.html"></iframe><embed src="/{at}.html"><object data="/{at}.html"></object>`,
      { at },
      withFiles(),
    );
    const steps = await tab.evaluate(() => history.length);
    at.value = 1;
    const sources = () => tab.$$eval("audio", (all) => all.map((audio) => audio.currentSrc.slice(-5)));
    await expect.poll(sources).toEqual(["1.wav", "1.wav"]);
    await expect
      .poll(() =>
        tab
          .frames()
          .slice(1)
          .map((frame) => frame.url().slice(-6)),
      )
      .toEqual(Array(3).fill("1.html"));
    expect(await tab.evaluate(() => history.length)).toBe(steps);
  });
});

browserTest(
  "a form's reset gives the values from before the typing, however often the form was rendered since",
  async () => {
    const state = { who: signal("plum"), note: signal("hi"), on: signal(false), size: signal("s"), pick: signal("a") };
    const { tab } = await openLive(
      `const upper = { get value() { return note.value }, set value(text) { note.value = text.toUpperCase() }, source: note };
     const Form = ({ All }) => <form><input id="who" bind:value={who}><textarea bind:value={upper}></textarea><input type="checkbox" bind:checked={on}>
       <input type="radio" name="r" value="s" bind:value={size}><input type="radio" name="r" value="l" bind:value={size}>
       <select bind:value={pick}><option>a<option>b</select><output>{All}</output><button type="reset">Reset</button></form>;
     <Form All={[who, note, on, size, pick].map((each) => each.value).join()}/>`,
      state,
    );
    await tab.fill("#who", "elderberry");
    await tab.fill("textarea", "long");
    await tab.check("[type=checkbox]");
    await tab.check("[value=l]");
    await tab.selectOption("select", "b");
    await textOf(tab, "output").toBe("elderberry,LONG,true,l,b");
    await tab.click("button");
    await expect.poll(() => Object.values(state).map((each) => each.value)).toEqual(["plum", "HI", false, "s", "a"]);

    await inStep(tab);
    state.who.value = "pear";
    await valueIn(tab, "#who").toBe("pear");
    await tab.fill("#who", "quince");
    await inStep(tab);
    await tab.click("button");
    await expect.poll(() => state.who.value).toBe("pear");
  },
);

browserTest("no name of a field, form or image hides a member of the DOM from the client", async () => {
  const [names, n, text, saved] = [signal([]), signal(0), signal(""), vi.fn()];
  const { tab } = await openLive(
    `const Form = ({ N }) => <form class="n{N}" title={text} tabindex="0" on:submit={saved} on:click={() => {}} wlx:mount={front.Mounted()}>
       {names.value.map((name) => <input type="hidden" name={name} id={name}>)}
       {N % 2 ? <hr> : null}<p>{N}</p><input class="text" bind:value={text}><button>Save</button><button type="reset">Reset</button>
       <script>window.runs = <N/></script></form>;
     <script>core.Mounted = () => {}</script>
     <div hidden>{names.value.map((name) => <img name={name}>)}</div>
     <For Each={n.value % 2 ? [1, 2] : [2, 1]}>{(row) => row === 1 ? <b>row</b> : <>{n.value < 3 && <Form N={n.value}/>}</>}</For>`,
    { names, n, text, saved },
  );
  // Playwright's own scripts stumble over these names, so the page is worked from inside.
  names.value = await tab.evaluate(() => {
    window.$ = Document.prototype.querySelector.bind(document);
    const members = new Set();
    for (const object of [$("form"), document, window]) for (const name in object) members.add(name);
    return [...members];
  });
  const inPage = (code) => expect.poll(() => tab.evaluate(code).catch(() => undefined));
  await inPage(`!!$("[name=matches]")`).toBe(true);
  await tab.reload();
  await tab.evaluate("void (window.$ = Document.prototype.querySelector.bind(document))");
  await tab.evaluate(`$(".text").focus()`);
  await tab.keyboard.type("hi\n");
  await expect.poll(() => saved.mock.calls.length).toBe(1);
  for (const next of [1, 2]) {
    n.value = next;
    await inPage(`$("form.n${next}[title=hi] p")?.textContent + runs`).toBe(`${next}${next}`);
  }
  await tab.evaluate(`$("[type=reset]").click()`);
  await expect.poll(() => text.value).toBe("");
  n.value = 3;
  await inPage(`!$("form")`).toBe(true);
});
