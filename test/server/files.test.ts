import { once } from "node:events";
import { existsSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { readlink } from "node:fs/promises";
import { get } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { Asset, expose, FrontSubmit, front } from "wlx";
import { folderWith, serveApp, servePage } from "../support/server.ts";
import { Op, request, visit } from "./support.ts";

async function serveFiles(files, routes = {}) {
  // A hidden folder above the public one must not hide what is in it.
  const inside = Object.entries(files).map(([path, content]) => [join(".site/public", path), content]);
  const folder = join(folderWith({ ".site/secret.txt": "secret", ...Object.fromEntries(inside) }), ".site/public");
  return { folder, ...(await serveApp({ routes, public: folder })) };
}

describe("public files", () => {
  test("are served by their names, with their types", async () => {
    const { port, folder } = await serveFiles({
      "a.css": "a",
      "100% é#?.txt": "b",
      "about.html": "c",
      "docs/index.html": "d",
      ".well-known/security.txt": "e",
      "empty.txt": "",
    });
    writeFileSync(join(folder, "later.txt"), "f");
    const paths = ["a.css", encodeURIComponent("100% é#?.txt"), "about", "docs/", ".well-known/security.txt"];
    const responses = await Promise.all([...paths, "later.txt", "empty.txt"].map((path) => request(port, `/${path}`)));
    expect(responses.map(({ status, text }) => status + text).join(" ")).toBe("200a 200b 200c 200d 200e 200f 200");
    expect(responses[0].headers["content-type"]).toMatch(/^text\/css/);
    expect(await request(port, "/a.css", { method: "HEAD" })).toMatchObject({ status: 200, text: "" });
  });

  test("a compressed file arrives as the file that it is", async () => {
    const { port } = await serveFiles({ "data.csv.gz": "x" });
    const { headers } = await request(port, "/data.csv.gz");
    expect([headers["content-type"], headers["content-encoding"]]).toEqual(["application/gzip", undefined]);
  });

  test("ranges and revalidation work", async () => {
    const { port } = await serveFiles({ "digits.txt": "0123456789" });
    const ask = (headers) => request(port, "/digits.txt", { headers });
    expect(await ask({ range: "bytes=0-0" })).toMatchObject({ status: 206, text: "0" });
    expect(await ask({ range: "bytes=-3" })).toMatchObject({ status: 206, text: "789" });
    expect((await ask({ range: "bytes=5-2" })).status).toBe(416);
    expect((await ask({ "if-none-match": (await ask({})).headers.etag })).status).toBe(304);
  });

  test("a file beats a route with parameters, but not a fixed one", async () => {
    const { port } = await serveFiles(
      { "a.txt": "file", "b.txt": "file" },
      { "/:id": () => "page", "/b.txt": () => "page" },
    );
    expect((await request(port, "/a.txt")).text).toBe("file");
    expect((await request(port, "/b.txt")).text).toContain("page");
    expect((await request(port, "/c.txt")).text).toContain("page");
  });

  test("nothing outside the folder, hidden, or of the app's source is served", async () => {
    const { port, errors } = await serveFiles({ ".env": "secret", ".git/config": "secret", "sub/Page.wlx": "secret" });
    const paths = `/../secret.txt /%2e%2e/secret.txt /..%2fsecret.txt /sub/..%5c..%5csecret.txt /%252e%252e/secret.txt
      /sub/../../secret.txt /.env /%2eenv /.git/config /sub/Page.wlx /sub/Page.WLX /sub/Page.wlx/ /sub/Page.wl%78
      /sub/Page.wlx%00.png /sub/Page.wlx::$DATA /sub /_wlx/assets/../../secret.txt /${"x".repeat(5000)}`;
    for (const path of paths.split(/\s+/)) expect((await request(port, path)).status, path).toBe(404);
    expect(errors).toEqual([]);
  });

  test("a short name of Windows opens nothing, and a file that is really named so is served", async () => {
    const { port, folder } = await serveFiles({ ".env": "x", ".git/config": "x", "Page.wlx": "x", "photo~1.jpg": "x" });
    // Links stand in for the second names that Windows gives these files.
    for (const [short, long] of Object.entries({ "ENV~1": ".env", "GIT~1": ".git", "PAGE~1.WL": "Page.wlx" }))
      symlinkSync(long, join(folder, short));
    for (const path of ["/ENV~1", "/ENV%7e1", "/GIT~1/config", "/PAGE~1.WL"])
      expect((await request(port, path)).status, path).toBe(404);
    expect((await request(port, "/photo~1.jpg")).status).toBe(200);
  });

  test.skipIf(!existsSync("/proc/self/fd"))("a download that is broken off closes its file", async () => {
    const { url, folder } = await serveFiles({ "big.bin": Buffer.alloc(32 * 1024 * 1024) });
    const targetOf = (fd) => readlink(`/proc/self/fd/${fd}`).catch(() => "");
    const isOpen = async () =>
      (await Promise.all(readdirSync("/proc/self/fd").map(targetOf))).some((path) => path.startsWith(folder));
    const [response] = await once(get(`${url}big.bin`, { agent: false }), "response");
    expect(await isOpen()).toBe(true);
    response.destroy();
    await expect.poll(isOpen).toBe(false);
  });
});

describe("assets", () => {
  test("the client script is compressed as the browser allows, and may be kept for good", async () => {
    const { port } = await servePage("const n = signal(0);\n<p>{n}</p>");
    const [, path] = /src="(\/_wlx\/assets\/main-\w+\.js)"/.exec((await request(port, "/")).text);
    const ask = (encoding) => request(port, path, { headers: { "accept-encoding": encoding } });
    const plain = await ask("br;q=0, identity");
    expect(plain.headers).toMatchObject({
      "cache-control": expect.stringContaining("immutable"),
      vary: "Accept-Encoding",
    });
    expect(gunzipSync((await ask("gzip")).bytes).toString()).toBe(plain.text);
    expect(brotliDecompressSync((await ask("gzip, br")).bytes).toString()).toBe(plain.text);
    expect((await request(port, "/_wlx/assets/main-00000000.js")).status).toBe(404);
  });

  test("a front-end call has its assets loaded first, once", async () => {
    const assets = Asset(pathToFileURL(join(folderWith({ "dial.ts": "core.Dial = () => {}" }), "dial.ts")));
    const Page = () => expose("dial", () => FrontSubmit(front.Dial(), { assets }));
    const peer = await visit((await serveApp({ routes: { "/": Page } })).port);
    await peer.ask("dial");
    await peer.ask("dial");
    expect(peer.operations.map(([op]) => op)).toEqual([Op.Load, Op.Run, Op.Reply, Op.Run, Op.Reply]);
  });

  test("an asset's name follows its content, and a page loads it once", async () => {
    const [Red, Blue] = ["red", "blue"].map((color) =>
      Asset(pathToFileURL(join(folderWith({ "look.css": `p{color:${color}}` }), "look.css"))),
    );
    const { port } = await servePage("<Red/><Blue/><Red/>", { Red, Blue });
    const paths = (await request(port, "/")).text.match(/\/_wlx\/assets\/look-\w+\.css/g);
    const sheets = await Promise.all(paths.map(async (path) => (await request(port, path)).text.trim()));
    expect(sheets).toEqual(["p{color:red}", "p{color:#00f}"]);
  });
});
