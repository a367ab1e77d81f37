import { once } from "node:events";
import { Agent, createServer, request as httpRequest } from "node:http";
import { gzipSync } from "node:zlib";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createApp } from "wlx";
import { serveApp } from "../support/server.ts";
import { codesOf, listenOn, request } from "./support.ts";

const echo = async (given) => Response.json(await given.json());
const post = (port, path, body, headers = {}) => request(port, path, { method: "POST", body, headers });

/** A POST whose body stays open. */
function startPost(port, headers = {}) {
  const sent = httpRequest({ host: "127.0.0.1", port, method: "POST", agent: false, headers }).on("error", () => {});
  onTestFinished(() => sent.destroy());
  sent.flushHeaders();
  return sent;
}

describe("a route of methods", () => {
  test("gets the Web's Request and the page's, and sends status, headers and each cookie", async () => {
    const PUT = async (given, { params, locals, base }) =>
      Response.json([given instanceof Request, given.url, await given.text(), params, locals, base], {
        status: 201,
        headers: [
          ["Set-Cookie", "a=1"],
          ["Set-Cookie", "b=2"],
        ],
      });
    const authorize = ({ locals }) => Boolean(Object.assign(locals, { seen: 1 }));
    const { port, url } = await serveApp({ routes: { "/runs/:id": { PUT } }, base: "/app", authorize });
    const { status, headers, text } = await request(port, "/app/runs/7?x", { method: "PUT", body: "é" });
    expect([status, headers["set-cookie"]]).toEqual([201, ["a=1", "b=2"]]);
    expect(JSON.parse(text)).toEqual([true, `${url}runs/7?x`, "é", { id: "7" }, { seen: 1 }, "/app"]);
  });

  test("answers HEAD by GET, other methods with 405, and GET by the page beside it", async () => {
    const cancel = vi.fn();
    const GET = () => new Response(new ReadableStream({ cancel }), { headers: { "X-Of": "get" } });
    const { port } = await serveApp({ routes: { "/a": { GET }, "/b": { page: () => "a page", POST: echo } } });
    expect((await request(port, "/a", { method: "HEAD" })).headers["x-of"]).toBe("get");
    await expect.poll(() => cancel).toHaveBeenCalled();
    expect(await post(port, "/a")).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
    expect((await request(port, "/b", { method: "DELETE" })).headers.allow).toBe("GET, HEAD, POST");
    expect((await request(port, "/b")).text).toContain("a page");
    expect((await post(port, "/b", "[1]")).text).toBe("[1]");
  });

  test("streams both ways, and tells the route when the visitor leaves", async () => {
    let signal: AbortSignal | undefined;
    const POST = (given) => {
      signal = given.signal;
      return new Response(given.body);
    };
    const { port, errors } = await serveApp({ routes: { "/": { POST } } });
    const sent = startPost(port);
    const [response] = await once(sent, "response");
    for (const word of ["one", "two"]) {
      sent.write(word);
      expect(`${await once(response, "data")}`).toBe(word);
    }
    gc();
    expect(signal.aborted).toBe(false);
    response.on("error", () => {}).destroy();
    await expect.poll(() => signal.aborted).toBe(true);
    expect(errors).toEqual([]);
  });

  test("refuses a body past its limit before it has ended, declared or not, even if the route catches the error", async () => {
    const POST = vi.fn(async (given) => new Response(await given.text().catch(() => "caught")));
    const { port, errors } = await serveApp({ routes: { "/": { POST }, "/more": { POST, bodyBytes: 3e6 } } });
    const [declared] = await once(startPost(port, { "Content-Length": 2 ** 20 + 1 }), "response");
    expect([declared.statusCode, POST.mock.calls.length]).toEqual([413, 0]);
    const chunked = startPost(port);
    chunked.write(Buffer.alloc(2 ** 20 + 1));
    expect((await once(chunked, "response"))[0].statusCode).toBe(413);
    expect((await post(port, "/", Buffer.alloc(2 ** 20))).bytes.length).toBe(2 ** 20);
    expect((await post(port, "/more", Buffer.alloc(2e6))).status).toBe(200);
    expect(errors).toEqual([]);
  });

  test("gives 400 for a malformed body, and 500 for its own failure", async () => {
    const handlers = {
      json: echo,
      clone: (given) => echo(given.clone()),
      form: (given) => given.formData(),
      text: async (given) => JSON.parse(await given.text()),
      own: () => JSON.parse("secret"),
      nothing: () => {},
    };
    const routes = Object.fromEntries(Object.entries(handlers).map(([name, POST]) => [`/${name}`, { POST }]));
    const { port, errors } = await serveApp({ routes });
    const answers = [];
    for (const path of Object.keys(routes))
      answers.push(await post(port, path, "{", { "Content-Type": "application/json" }));
    expect(answers.map(({ status }) => status)).toEqual([400, 400, 400, 400, 500, 500]);
    expect(answers[4].text).not.toContain("secret");
    expect(codesOf(errors)).toEqual([undefined, "bad-argument"]);
  });

  test("may leave its body unread: the connection serves again, and a late read fails", async () => {
    const requests = [];
    const POST = (given) => new Response(`${requests.push(given)}`);
    const { port } = await serveApp({ routes: { "/": { POST } } });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => agent.destroy());
    for (const [i, size] of [10, 900_000, 10].entries())
      expect((await request(port, "/", { method: "POST", body: Buffer.alloc(size), agent })).text).toBe(`${i + 1}`);
    for (const given of requests) {
      await expect(given.text()).rejects.toMatchObject({ code: "body-dropped" });
      expect(given.signal.aborted).toBe(false);
    }
  });

  test("cuts the answer, and reports it, if its stream fails", async () => {
    const GET = () => new Response(new ReadableStream({ pull: (stream) => stream.error(new Error("disk")) }));
    const { port, errors } = await serveApp({ routes: { "/": { GET } } });
    await expect(request(port, "/")).rejects.toThrow();
    await expect.poll(() => errors.map(String)).toEqual(["Error: disk"]);
  });

  test("passes on a response from fetch", async () => {
    const GET = () => new Response(gzipSync("plain"), { headers: { "Content-Encoding": "gzip" } });
    const { url } = await serveApp({ routes: { "/a": { GET }, "/b": { GET: () => fetch(`${url}a`) } } });
    expect(await (await fetch(`${url}b`)).text()).toBe("plain");
  });

  test("passes authorize, and takes unsafe methods from its own pages and from programs only", async () => {
    const ok = () => new Response("ok");
    const authorize = ({ query }) => query.to ?? !("no" in query);
    const { port } = await serveApp({ routes: { "/": { GET: ok, POST: ok } }, authorize });
    const statusFrom = async (headers) => (await post(port, "/", "", headers)).status;
    expect(await statusFrom({})).toBe(200);
    expect(await statusFrom({ origin: `http://127.0.0.1:${port}` })).toBe(200);
    expect(await statusFrom({ origin: "null", "sec-fetch-site": "same-origin" })).toBe(200);
    expect(await statusFrom({ origin: "null" })).toBe(403);
    expect(await statusFrom({ origin: "https://other.example" })).toBe(403);
    expect((await request(port, "/", { headers: { origin: "https://other.example" } })).status).toBe(200);
    expect((await post(port, "/?no")).status).toBe(403);
    expect(await post(port, "/?to=/login")).toMatchObject({ status: 303, headers: { location: "/login" } });
  });

  test("reads its body in Express, also after the body parsers", async () => {
    const form = async (given) => Response.json((await given.formData()).getAll("a"));
    const app = createApp({ routes: { "/json": { POST: echo, bodyBytes: 20 }, "/form": { POST: form } } });
    onTestFinished(() => app.close());
    const outer = express().use(express.json(), express.urlencoded()).use("/in", app.handler);
    const { port } = await listenOn(createServer(outer));
    const json = { "Content-Type": "application/json" };
    expect((await post(port, "/in/json", '{"a": 1}', json)).text).toBe('{"a":1}');
    expect((await post(port, "/in/json", "[2]")).text).toBe("[2]");
    expect((await post(port, "/in/json", `[${"1,".repeat(20)}1]`, json)).status).toBe(413);
    const encoded = { "Content-Type": "application/x-www-form-urlencoded" };
    expect((await post(port, "/in/form", "a=1&a=%26", encoded)).text).toBe('["1","&"]');
  });

  test.each([
    [{ post: echo }, /post/],
    [{ POST: 1 }, /POST/],
    [{ POST: echo, bodyBytes: "1mb" }, /bodyBytes/],
    [{ GET: echo, page: () => "" }, /not both/],
    [{}, /GET, POST/],
  ])("is refused as %o", (route, message) => {
    expect(() => createApp({ routes: { "/": route } })).toThrow(message);
  });
});
