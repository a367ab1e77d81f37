import { queryObjects } from "node:v8";
import { expect, test } from "vitest";
import { createApp, navigate, Signal, View } from "wlx";
import { mount } from "wlx/testing";
import { WebSocket } from "ws";
import { Owned } from "#core/scope";
import { Request } from "../../dist/packages/server/src/http/request.js";
import { ASK, HEADER } from "../../dist/packages/server/src/navigation/terms.js";
import { Op, Say } from "../../dist/packages/transport/src/protocol/index.js";
import { emptyFolder, serve } from "../cli/support.ts";
import { compilePage, serveApp } from "../support/server.ts";
import { serveSite, site } from "./support.ts";

/** Does a browser's part of a navigation, and draws nothing. */
async function bareTab(url) {
  const [, token] = /token&quot;:&quot;([^&]+)/.exec(await (await fetch(url)).text());
  const socket = new WebSocket(new URL(`/_wlx/socket?page=${token}&tab=1&has=0`, url.replace("http", "ws")), {
    origin: new URL(url).origin,
  });
  let [sent, received] = [0, 0];
  let answer: (ticket: unknown) => void;
  socket.on("message", (data) => {
    const [seq, , ...operations] = JSON.parse(data);
    received = seq || received;
    for (const operation of operations) if (operation[0] === Op.Reply) answer(operation[3]);
  });
  await new Promise((resolve) => socket.once("message", resolve));
  const ask = (path) =>
    new Promise((resolve) => {
      answer = resolve;
      socket.send(JSON.stringify([++sent, received, [Say.Ask, ASK, [sent, path]]]));
    });
  const redeem = async (path, ticket) =>
    (await fetch(new URL(path, url), { headers: { [HEADER]: ticket } })).headers.has(HEADER);
  return { ask, redeem };
}

test("after 1,000 navigations a page holds no more handlers or heap than after ten", async () => {
  const { url, app, errors } = await serveSite();
  const { ask, redeem } = await bareTab(`${url}a`);
  async function measure(count) {
    for (let i = 0; i < count; i++) {
      const path = ["/team/1/x", "/list", "/a", "/team/2/y", "/form"][i % 5];
      if (!(await redeem(path, await ask(path)))) throw new Error(`${path} was not shown.`);
    }
    await ask("/nowhere");
    // What is on the heap is counted, since its size also grows with compiled code.
    const live = [Owned, Signal, View, Request].map((kind) => queryObjects(kind, { format: "count" }));
    return { ...app.stats(), live };
  }
  const afterTen = await measure(10);
  expect(afterTen.handlers).toBeGreaterThan(2);
  expect([await measure(990), errors]).toEqual([afterTen, []]);
});

test("a ticket is good once, and only for the latest link", async () => {
  const { url } = await serveSite();
  const { ask, redeem } = await bareTab(`${url}a`);
  const [first, second] = [await ask("/a"), await ask("/b")];
  expect([await redeem("/a", first), await redeem("/b", "guess")]).toEqual([false, false]);
  expect([await redeem("/b", second), await redeem("/b", second)]).toEqual([true, false]);
  expect([await ask("/file"), await ask("/%"), await ask(7)]).toEqual([false, false, false]);
});

test("a page that is the whole document, or is shown twice, is left to a load", async () => {
  const Whole = await compilePage("<!doctype html><html><head></head><body>a</body></html>");
  const layouts = { "/whole": (_, children) => children, "/twice": (_, children) => [children, children] };
  const { url } = await serveApp({ layouts, routes: { "/whole/:n": Whole, "/twice/:n": () => "a" } });
  for (const name of ["whole", "twice"]) expect(await (await bareTab(`${url}${name}/1`)).ask(`/${name}/2`)).toBe(false);
});

test("+layout.wlx wraps its folder, layouts nest, and an inner Page is content with the title", async () => {
  const page = (body) => `import { Page } from "wlx/components";\n${body}`;
  const { get } = await serve(
    emptyFolder({
      "pages/+layout.wlx": page(
        '<Page Title="Shop" Heading={false}>[{$Children}]<svg><title>Logo</title></svg></Page>',
      ),
      "pages/index.wlx": "<p>home</p>",
      "pages/404.wlx": "<p>lost</p>",
      "pages/team/[id]/+layout.wlx": "<b>{$Options.Request.params.id}({$Children})</b>",
      "pages/team/[id]/index.wlx": page('<Page Title="R&D" Heading={false}>team</Page>'),
    }),
  );
  const seen = async (path) => {
    const { text } = await get(path);
    const main = /<main.*<svg/s.exec(text)[0].replace(/<title>.*?<\/title>|<[^>]*>|\s|<svg/g, "");
    return [/<title[^>]*>(.*?)</.exec(text)[1], main, text.match(/<html/g).length];
  };
  expect(await seen("")).toEqual(["Shop", "[home]", 1]);
  expect(await seen("team/7")).toEqual(["R&amp;D", "[7(team)]", 1]);
  expect(await seen("+layout")).toEqual(["Shop", "[lost]", 1]);
});

test("links and navigate work under wlx/testing", async () => {
  const { layouts, routes } = (await site()).options;
  await using page = await mount(routes["/a"], {}, { url: "/a", route: "/a", layouts, routes: { "/b": routes["/b"] } });
  await page.click("#count");
  await page.click("#soft");
  await page.waitFor(() => page.text("h1") === "b");
  await page.click("#to-a");
  await page.waitFor(() => page.text("h1") === "a");
  expect([page.text("#count"), page.window.location.pathname]).toEqual(["1", "/a"]);
});

test("a page with no layout loads no code for links", async () => {
  const { url } = await serveApp({ routes: { "/": await compilePage("<p on:click={() => {}}>a</p>") } });
  expect((await (await fetch(url)).text()).match(/<script/g)).toHaveLength(1);
});

test("bad layouts and bad calls are refused", async () => {
  expect(() => createApp({ routes: {}, layouts: { admin: () => "" } })).toThrow("layouts takes paths such as");
  expect(() => createApp({ routes: {}, layouts: { "/": "Shell" } })).toThrow("The layout / takes a component");
  expect(() => navigate("/a", { push: true })).toThrow("navigate takes the options replace");
  const Page = await compilePage('import { navigate } from "wlx"; navigate("javascript:alert(1)");\n<p/>');
  const { url, errors } = await serveApp({ routes: { "/": Page } });
  await fetch(url);
  expect(errors[0].message).toContain("a URL that is no script");
});
