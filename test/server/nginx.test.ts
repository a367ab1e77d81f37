// Runs the very configuration that docs/deployment.md shows. Only its ports and its certificate's place are changed.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { createApp } from "wlx";
import { browserTest, openTab, waitForStatus } from "../support/browser.ts";
import { findProgram } from "../support/programs.ts";
import { startProxy } from "../support/proxy.ts";
import { freePort } from "../support/redis.ts";
import { compilePage, folderWith } from "../support/server.ts";
import { countLoads, expectText, goOffline } from "./tabs.ts";

const nginx = findProgram({
  names: ["nginx"],
  setting: "WLX_NGINX",
  howToGet: "install nginx (on Debian: apt-get install nginx)",
});

const [, DOCUMENTED] = /```nginx\n(.*?)```/s.exec(
  readFileSync(new URL("../../docs/deployment.md", import.meta.url), "utf8"),
);

async function ask(port, path, headers = {}) {
  const options = { host: "127.0.0.1", port, path, headers, rejectUnauthorized: false, agent: false };
  const [response] = await once(get(options), "response");
  return { status: response.statusCode, headers: response.headers, bytes: await buffer(response) };
}

async function startNginx(upstreams) {
  const folder = folderWith();
  // Started as root, nginx runs its workers as another user.
  chmodSync(folder, 0o755);
  const certificate = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost";
  const files = "-out example.com.pem -keyout example.com.key";
  execFileSync("openssl", `${certificate} ${files}`.split(" "), { cwd: folder, stdio: "ignore" });
  const port = await freePort();
  const site = DOCUMENTED.replace("listen 443", `listen 127.0.0.1:${port}`)
    .replaceAll("/etc/ssl", folder)
    .replace(/:300([12]);/g, (_, n) => `:${upstreams[n - 1]};`);
  const places = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  const main = "daemon off; pid nginx.pid; error_log stderr crit; events {}";
  writeFileSync(join(folder, "nginx.conf"), `${main} http { access_log off; ${places.join(" ")}\n${site} }`);
  const server = spawn(nginx, ["-p", folder, "-c", "nginx.conf"], { stdio: "inherit" });
  onTestFinished(async () => void (server.kill() && (await once(server, "exit"))));
  await expect.poll(() => ask(port, "/")).toBeDefined();
  return port;
}

/** Two copies of an app behind nginx, and a link in front of it that can be cut. Each copy can stop and start again. */
async function startSite(files = {}) {
  const Page = await compilePage(`import { InputFile } from "wlx/components";
    const files = signal([]);
    <h1>{$Options.index}</h1><InputFile Label="File" Value={files}/><output>{files.value.map(({ size }) => size).join()}</output>`);
  const ports = [await freePort(), await freePort()];
  const port = await startNginx(ports);
  const link = await startProxy(port);
  const origin = new URL(link.url.replace("http", "https")).origin;
  const errors = [];
  const apps = [];
  async function start(index) {
    const app = createApp({
      routes: { "/": (options) => Page({ ...options, index }, []) },
      base: "/tools",
      origins: [origin],
      public: folderWith(files),
      onError: (error) => errors.push(error),
    });
    onTestFinished(() => app.close({ graceMs: 0 }));
    await app.listen({ port: ports[index] });
    apps[index] = app;
  }
  await Promise.all([start(0), start(1)]);
  return { port, link, url: `${origin}/tools/`, errors, start, stop: (index) => apps[index].close({ graceMs: 0 }) };
}

describe.skipIf(!nginx)("behind the documented nginx", () => {
  browserTest("a page that moved keeps its uploads and its socket when its first process is back", async () => {
    const { port, link, url, errors, start, stop } = await startSite();
    const tab = await openTab(url, { ignoreHTTPSErrors: true });
    const first = Number(await tab.textContent("h1"));
    await stop(first);
    await expectText(tab, "h1", `${1 - first}`);
    await waitForStatus(tab, "online");
    await start(first);
    // nginx tries a failed process again after ten seconds.
    await expect
      .poll(async () => `${(await ask(port, "/tools/")).bytes}`, { interval: 500 })
      .toContain(`<h1>${first}</h1>`);

    const loads = countLoads(tab);
    await goOffline(link, tab);
    link.restore();
    await tab.setInputFiles("[type=file]", { name: "a.bin", mimeType: "text/plain", buffer: Buffer.alloc(3e6) });
    await expectText(tab, "output", "3000000");
    expect([loads.count, errors]).toEqual([0, []]);
  });

  test("what no process has is not found, also while one is down", async () => {
    const { port, stop } = await startSite();
    expect((await ask(port, "/tools/_wlx/page/ended")).status).toBe(404);
    await stop(1);
    expect((await ask(port, "/tools/_wlx/page/ended")).status).toBe(404);
  });

  test("pages, assets and public text files are compressed, each once", async () => {
    const text = "/* a line that repeats */\n".repeat(100);
    const names = ["a.js", "a.mjs", "a.css", "a.json", "a.svg", "a.csv", "a.txt"];
    const { port } = await startSite(Object.fromEntries(names.map((name) => [name, text])));
    const unzipped = async (path) => `${gunzipSync((await ask(port, path, { "accept-encoding": "gzip" })).bytes)}`;
    for (const name of names) expect(await unzipped(`/tools/${name}`), name).toBe(text);
    const assets = (await unzipped("/tools/")).match(/\/tools\/_wlx\/assets\/[\w.-]+/g);
    expect(assets.length).toBeGreaterThan(2);
    for (const path of assets) expect(await unzipped(path), path).toBe(`${(await ask(port, path)).bytes}`);
  });
});
