import { createServer, request as httpRequest } from "node:http";
import { connect } from "node:net";
import { join as joinPath } from "node:path";
import { pipeline } from "node:stream";
import { text as readText } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import express from "express";
import { describe, expect, onTestFinished, test } from "vitest";
import { Asset, createApp, expose, pageEndpoint } from "wlx";
import { browserTest, openTab } from "../support/browser.ts";
import { compilePage, folderWith, serveApp } from "../support/server.ts";
import { listenOn, request, settingsOf, visit } from "./support.ts";
import { expectText } from "./tabs.ts";

/** An app whose page uses all that has a URL: an asset, a public file, the socket, an upload and a redirect. */
async function wholeApp() {
  const folder = folderWith({ "look.css": "output{color:red}", "public/note.txt": "a note" });
  const Look = Asset(pathToFileURL(joinPath(folder, "look.css")));
  const Page = await compilePage(`const { Look, pageEndpoint, readText, Request } = $Options;
    const got = signal("");
    const Target = pageEndpoint(async (message, response) => { got.value = await readText(message); response.end() });
    <Look/><output>{got}</output><b>{Request.url.pathname}</b>
    <script>window.upload = async () => fetch('<Target/>', { method: "POST", body: await (await fetch("note.txt")).blob() })</script>`);
  return {
    routes: {
      "/": (options) => Page({ ...options, Look, pageEndpoint, readText }, []),
      "/old": ({ Response }) => Response.redirect("/"),
    },
    public: joinPath(folder, "public"),
  };
}

async function expectAllToWork(url, base) {
  const tab = await openTab(url);
  await tab.evaluate(() => upload());
  await expectText(tab, "output", "a note");
  expect(await tab.$eval("output", (output) => getComputedStyle(output).color)).toBe("rgb(255, 0, 0)");
  expect([await tab.textContent("b"), new URL(tab.url()).pathname]).toEqual([`${base}/`, `${base}/`]);
  expect(tab.problems).toEqual([]);
}

/** An HTTP proxy for /a/b alone. As nginx does by default, it puts the app's own address in Host. */
async function startPathProxy(upstream, strips) {
  const forwarded = ({ url, headers }) => ({
    path: strips ? url.replace(/^\/a\/b\/?/, "/") : url,
    headers: { ...headers, host: `127.0.0.1:${upstream.port}` },
  });
  const server = createServer((message, response) => {
    if (!message.url.startsWith("/a/b")) return response.writeHead(404).end();
    if (strips && message.url === "/a/b") return response.writeHead(301, { location: "/a/b/" }).end();
    const options = { host: "127.0.0.1", port: upstream.port, method: message.method, ...forwarded(message) };
    const onward = httpRequest(options, (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
    pipeline(message, onward, () => {});
  });
  server.on("upgrade", (message, socket) => {
    const { path, headers } = forwarded(message);
    const onward = connect(upstream.port, "127.0.0.1");
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    onward.write(`GET ${path} HTTP/1.1\r\n${lines.join("")}\r\n`);
    pipeline(socket, onward, socket, () => {});
  });
  return listenOn(server);
}

function mountable(options) {
  const app = createApp(options);
  onTestFinished(() => app.close({ graceMs: 100 }));
  return app;
}

function listenWith(handler, ...apps) {
  const server = createServer(handler);
  server.on("upgrade", (...upgrade) => apps.some((app) => app.upgrade(...upgrade)) || upgrade[1].destroy());
  return listenOn(server);
}

describe("behind a proxy at /a/b on another port", () => {
  browserTest.each([
    ["keeps", false],
    ["strips", true],
  ])("that %s the prefix, all works, with and without the last slash", async (_, strips) => {
    const upstream = {};
    const { url } = await startPathProxy(upstream, strips);
    Object.assign(upstream, await serveApp({ ...(await wholeApp()), base: "a/b/", origins: [url] }));
    for (const path of ["a/b/", "a/b", "a/b/old"]) await expectAllToWork(url + path, "/a/b");
    expect([upstream.url.endsWith("/a/b/"), upstream.errors]).toEqual([true, []]);
  });

  test("the base gains its last slash, and keeps its query", async () => {
    const { port } = await serveApp({ routes: { "/": () => "" }, base: "/a/b" });
    expect((await request(port, "/a/b?q=%20")).headers.location).toBe("/a/b/?q=%20");
    expect((await request(port, "/a/bc")).status).toBe(404);
  });
});

describe("mounted", () => {
  browserTest("on a node:http server, all works", async () => {
    const app = mountable(await wholeApp());
    await expectAllToWork((await listenWith(app.handler, app)).url, "");
  });

  browserTest("under a path in Express, all works, and the rest is passed on", async () => {
    const app = mountable(await wholeApp());
    const outer = express()
      .use("/tools", app.handler)
      .use((message, response) => response.send(`Express: ${message.method} ${message.url}`));
    const { url, port } = await listenWith(outer, app);
    for (const path of ["tools", "tools/old"]) await expectAllToWork(url + path, "/tools");
    expect((await request(port, "/tools/api")).text).toBe("Express: GET /tools/api");
    expect((await request(port, "/tools/", { method: "POST" })).text).toBe("Express: POST /tools/");
  });

  test("a mere offer of an upgrade gets the plain answer", async () => {
    const app = mountable({ routes: { "/": () => "home" } });
    const { port } = await listenWith(express().use("/tools", app.handler), app);
    const { text } = await request(port, "/tools/", { headers: { connection: "Upgrade", upgrade: "TLS/1.2" } });
    expect(text).toContain("home");
  });

  test("two apps on one server each take their own sockets, and see Express's locals", async () => {
    const [one, two] = ["one", "two"].map((name) =>
      mountable({ routes: { "/": ({ Request }) => expose("who", () => `${name} ${Request.locals.user}`) } }),
    );
    const signIn = (_, response, next) => {
      response.locals.user = "ada";
      next();
    };
    const { port } = await listenWith(express().use(signIn).use("/1", one.handler).use("/2", two.handler), one, two);
    expect(await (await visit(port, "/2/")).ask("who")).toEqual([true, "two ada"]);
    expect(await (await visit(port, "/1/")).ask("who")).toEqual([true, "one ada"]);
  });

  test("a visitor's text in the mount path stays in the path", async () => {
    const app = mountable({ routes: { "/": () => expose("x", () => {}) } });
    const { port } = await listenWith(express().use("/:team", app.handler), app);
    const { text } = await request(port, '/\\other.example"><b>/');
    expect(text).not.toContain("<b>");
    expect(new URL(settingsOf(text).socket, "http://own.example").host).toBe("own.example");
  });
});
