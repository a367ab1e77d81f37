import { describe, expect, test } from "vitest";
import { expose, signal } from "wlx";
import { browserTest, openTab, waitForStatus } from "../support/browser.ts";
import { inEachBrowser } from "../support/engines/index.ts";
import { startProxy } from "../support/proxy.ts";
import { serveApp, servePage } from "../support/server.ts";
import { codesOf, Say, visit } from "./support.ts";
import { countLoads, expectText, goOffline } from "./tabs.ts";

const PIECE = 16_384;
const COUNTER = `const count = signal(0);\n<button on:click={() => count.value++}>Add</button><output>{count}</output>`;

/** Text in which no stretch can stand for another, with characters that the end of a piece can split. */
const textOf = (bytes) => Array.from({ length: bytes / 10 }, (_, i) => `${i}€`.padStart(8)).join("");

describe("a frame that takes far longer than the heartbeat allows", () => {
  const SIZE = 1_000_000;
  const ways = {
    "to the browser": {
      start({ down }) {
        down.value = textOf(SIZE);
      },
      arrived: ({ tab }) => tab.textContent("p"),
    },
    "to the server": {
      start: ({ tab }) => tab.evaluate((text) => void server.kernel.io.fire("up", text), textOf(SIZE)),
      arrived: ({ heard }) => heard.join(),
    },
  };

  browserTest.each(Object.keys(ways))("%s keeps its socket, and goes on after a cut", async (way) => {
    const [down, heard] = [signal(""), []];
    const source = `EventHandler("up", (text) => void heard.push(text));${COUNTER}<p hidden>{down}</p>`;
    const { port, errors } = await servePage(source, { down, heard }, { limits: { heartbeatMs: 1000 } });
    const proxy = await startProxy(port, { bytesPerSecond: 100_000 });
    const tab = await openTab(proxy.url);
    let sockets = 0;
    tab.on("websocket", () => sockets++);
    const loads = countLoads(tab);
    await ways[way].start({ tab, down });
    await tab.click("button");
    const direction = way === "to the browser" ? "down" : "up";
    await expect.poll(() => proxy.passed[direction]).toBeGreaterThan(0.6 * SIZE);
    expect(sockets).toBe(0);

    await goOffline(proxy, tab);
    proxy.restore();
    await expectText(tab, "output", "1");
    expect((await ways[way].arrived({ tab, heard })) === textOf(SIZE)).toBe(true);
    expect(proxy.passed[direction]).toBeLessThan(1.2 * SIZE);
    expect([sockets, loads.count, errors]).toEqual([1, 0, []]);
  });
});

browserTest("frames of every length around a piece's arrive whole, as text and as bytes, both ways", async () => {
  const { url, errors } = await serveApp({ routes: { "/": () => expose("echo", (value) => value) } });
  const tab = await openTab(url);
  const wrong = await tab.evaluate(async (piece) => {
    const lengths = [piece, 2 * piece].flatMap((end) => Array.from({ length: 90 }, (_, i) => end - i));
    const values = lengths.flatMap((length) => ["x".repeat(length), new Uint8Array(length).fill(7)]);
    const wrong = [];
    for (const value of values) if (`${await server.ask("echo", value)}` !== `${value}`) wrong.push(value.length);
    return wrong;
  }, PIECE);
  expect([wrong, errors]).toEqual([[], []]);
});

test("pieces that add up to more than `messageBytes` close the socket", async () => {
  const { port, errors } = await servePage(COUNTER, {}, { limits: { messageBytes: 3 * PIECE } });
  const peer = await visit(port, "/", { more: "&pieces=0" });
  for (let i = 0; i < 4; i++) peer.socket.send(Buffer.alloc(PIECE));
  expect([await peer.closed, codesOf(errors)]).toEqual([1009, ["message-too-large"]]);
});

test("a whole message that trickles in keeps its socket", async () => {
  const routes = { "/": () => expose("length", (text) => text.length) };
  const { port } = await serveApp({ routes, limits: { heartbeatMs: 500 } });
  const proxy = await startProxy(port, { bytesPerSecond: 100_000 });
  const peer = await visit(Number(new URL(proxy.url).port));
  expect(await peer.replyTo(peer.say(Say.Ask, "length", ["x".repeat(300_000)]))).toEqual([true, 300_000]);
});

describe("a tab that has stopped reading its updates", () => {
  browserTest("keeps its socket and its page, and then shows the newest state", async () => {
    const state = signal("");
    const limits = { heartbeatMs: 500, resumeMs: 60_000 };
    const { url, app, port } = await servePage(`${COUNTER}<p>{state}</p>`, { state }, { limits });
    const tab = await openTab(url);
    const loads = countLoads(tab);
    await tab.click("button");
    const devtools = await tab.context().newCDPSession(tab);
    await devtools.send("Debugger.enable");
    const paused = new Promise((resolve) => devtools.once("Debugger.paused", resolve));
    await devtools.send("Debugger.pause");
    for (let n = 0; n < 100; n++) {
      state.value = `${n}`.padEnd(5000, ".");
      await new Promise(setImmediate);
    }
    await paused;
    // The clock: sockets with nothing to excuse their silence are given up, one after the other.
    for (let i = 0; i < 2; i++) await (await visit(port, "/", { acks: false, autoPong: false })).closed;
    expect(app.stats().connected).toBe(1);
    state.value = "newest";
    await devtools.send("Debugger.disable");
    await expectText(tab, "p", "newest");
    expect([await tab.textContent("output"), loads.count]).toEqual(["1", 0]);
  });

  test("is given up in the end", async () => {
    const state = signal("");
    const { port, app } = await serveApp({
      routes: { "/": () => state },
      limits: { heartbeatMs: 200, resumeMs: 1000 },
    });
    (await visit(port)).socket.pause();
    const start = performance.now();
    state.value = "x".repeat(100_000);
    await expect.poll(() => app.stats().connected).toBe(0);
    expect(performance.now() - start).toBeGreaterThan(1000);
    await expect.poll(() => app.stats().pages).toBe(0);
  });
});

inEachBrowser(
  (open) =>
    test("opens no socket during a cut, so that the browser has no failures to hold against the next", async () => {
      const { port } = await servePage(COUNTER);
      const proxy = await startProxy(port);
      const tab = await open(proxy.url);
      await tab.evaluate(() => {
        window.tries = { sockets: 0, failedRequests: 0 };
        window.WebSocket = new Proxy(WebSocket, { construct: (Real, args) => ++tries.sockets && new Real(...args) });
        const real = fetch;
        window.fetch = (...args) => {
          const answer = real(...args);
          answer.catch(() => tries.failedRequests++);
          return answer;
        };
      });
      proxy.cut();
      await tab.click("button");
      await expect.poll(() => tab.evaluate(() => tries.failedRequests)).toBeGreaterThan(2);
      proxy.restore();
      await expect.poll(() => tab.get("output")).toBe("1");
      expect(await tab.evaluate(() => tries.sockets)).toBe(1);
    }),
  ["Firefox"],
);

browserTest("a page whose policy allows sockets but no requests still reconnects", async () => {
  const { port } = await servePage(COUNTER, {}, { csp: () => "connect-src ws:" });
  const proxy = await startProxy(port);
  const tab = await openTab(proxy.url);
  await goOffline(proxy, tab);
  proxy.restore();
  await waitForStatus(tab, "online");
});
