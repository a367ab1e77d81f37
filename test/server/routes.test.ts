import { describe, expect, test, vi } from "vitest";
import { createApp, pageEndpoint } from "wlx";
import { browserTest, openTab } from "../support/browser.ts";
import { compilePage, serveApp, servePage } from "../support/server.ts";
import { codesOf, request, Say, visit } from "./support.ts";

const echo =
  (name) =>
  ({ Request }) =>
    `[${name} ${Object.entries(Request.params).flat().join(" ")}]`;
const bodyOf = ({ text }) => /<body>(.*)<\/body>/s.exec(text)?.[1];

describe("routes", () => {
  test("the closest route wins, whatever their order, and gets its parameters decoded", async () => {
    const { port } = await serveApp({
      routes: { "/*all": echo("any"), "/runs/:id": echo("run"), "/runs/new": echo("new"), "/": echo("home") },
    });
    const expected = {
      "/": "[home ]",
      "/runs/new": "[new ]",
      "/runs/new/": "[new ]",
      "/runs/7?id=8": "[run id 7]",
      "/runs/a%2Fb%20%C3%A9": "[run id a/b é]",
      "/runs/%3Cb%3E": "[run id &lt;b&gt;]",
      "/runs/7/log": "[any all runs/7/log]",
    };
    for (const [path, body] of Object.entries(expected)) expect(bodyOf(await request(port, path)), path).toBe(body);
  });

  test("a page gets its request", async () => {
    const Page = vi.fn();
    const { port } = await serveApp({ routes: { "/:a": Page } });
    await request(port, "/x?q=1&q=2&__proto__=p", { headers: { cookie: "who=Ada%20L; bad=%", "x-own": "yes" } });
    const seen = Page.mock.calls[0][0].Request;
    expect(seen.url.href).toBe(`http://127.0.0.1:${port}/x?q=1&q=2&__proto__=p`);
    expect(Object.entries(seen.query).flat()).toEqual(["q", "1", "__proto__", "p"]);
    expect(seen).toMatchObject({ method: "GET", base: "", params: { a: "x" }, headers: { "x-own": "yes" } });
    expect({ ...seen.cookies }).toEqual({ who: "Ada L", bad: "%" });
  });

  test("malformed and unsuitable requests get their status, and are no errors of the app", async () => {
    const { port, errors } = await serveApp({ routes: { "/": echo("home") } });
    expect((await request(port, "/%E0%A4%A")).status).toBe(400);
    expect((await request(port, "*", { method: "OPTIONS" })).status).toBe(400);
    expect((await request(port, "/", { headers: { host: "[" } })).status).toBe(400);
    expect((await request(port, "/nowhere")).status).toBe(404);
    expect((await request(port, "/_wlx/nothing")).status).toBe(404);
    expect(await request(port, "/", { method: "POST" })).toMatchObject({
      status: 405,
      headers: { allow: "GET, HEAD" },
    });
    expect(errors).toEqual([]);
  });

  test.each(["h2c", "TLS/1.2", "other/1"])(
    "a client that offers an upgrade to %s gets the plain answer",
    async (upgrade) => {
      const echoBody = (message, response) => message.pipe(response);
      const { port } = await serveApp({ routes: { "/": echo("home"), "/form": () => pageEndpoint(echoBody) } });
      const headers = { connection: "Upgrade", upgrade, origin: `http://127.0.0.1:${port}` };
      expect(bodyOf(await request(port, "/", { headers }))).toBe("[home ]");
      expect((await request(port, "/", { headers, method: "HEAD" })).status).toBe(200);
      const [endpoint] = /\/_wlx\/page\/[\w-]+/.exec((await request(port, "/form")).text);
      const body = "x".repeat(200_000);
      expect((await request(port, endpoint, { headers, method: "POST", body })).text).toBe(body);
    },
  );
});

describe("the document", () => {
  test("a page with nothing live ships no script and keeps nothing", async () => {
    const { port, app } = await servePage("<p>Still</p>");
    const { text } = await request(port, "/");
    expect(text).toMatch(/^<!doctype html><html lang="en"><head>.*<body><p>Still<\/p><\/body><\/html>$/);
    expect(text).not.toContain("<script");
    expect(app.stats().pages).toBe(0);
  });

  test("a whole document is not wrapped, and has the client script ahead of its own", async () => {
    const { port } = await servePage(
      `const n = signal(0);\n<!doctype html><html lang="de"><head><meta charset="utf-8"><script>own()</script></head><body>{n}</body></html>`,
    );
    const { text, headers } = await request(port, "/");
    expect(text).toMatch(/^<!doctype html><html lang="de"><head><meta charset="utf-8"><script [^>]*data-wlx.*own\(\)/);
    expect(headers["cache-control"]).toBe("no-store");
  });
});

describe("the response", () => {
  test("a page sets its status and headers", async () => {
    const { port } = await servePage(`const { Response } = $Options;
      Response.status = 418;
      Response.headers.append("Set-Cookie", "a=1");
      Response.headers.append("Set-Cookie", "b=2");
      <p>Tea</p>`);
    expect(await request(port, "/")).toMatchObject({ status: 418, headers: { "set-cookie": ["a=1", "b=2"] } });
  });

  test("a redirect stops the render, keeps its cookies, and leaves nothing running", async () => {
    const { port, app, errors } = await servePage(`const { Response } = $Options;
      SetInterval(() => {}, 10);
      Response.headers.set("Set-Cookie", "a=1");
      await null;
      Response.redirect("/login", 303);
      <p>Secret</p>`);
    const response = await request(port, "/");
    expect(response).toMatchObject({ status: 303, headers: { location: "/login", "set-cookie": ["a=1"] } });
    expect(response.text).not.toContain("Secret");
    expect([app.stats().pages, errors]).toEqual([0, []]);
  });

  test.each([
    ["/x\r\nSet-Cookie: a=1", "/x%0D%0ASet-Cookie:%20a=1"],
    ["//other.example/x", "/other.example/x"],
    ["/\\other.example", "/%5Cother.example"],
    ["/\t/other.example", "/%09/other.example"],
    ["/é?q=%20", "/%C3%A9?q=%20"],
  ])("a visitor's text %j stays a path in a redirect", async (to, location) => {
    const { port } = await serveApp({
      routes: { "/": ({ Request, Response }) => Response.redirect(Request.query.to) },
    });
    const { headers } = await request(port, `/?to=${encodeURIComponent(to)}`);
    expect([headers.location, headers["set-cookie"]]).toEqual([location, undefined]);
  });

  test("a visitor's text cannot add a header", async () => {
    const Page = ({ Request, Response }) => Response.headers.set("X-Name", Request.query.name);
    const { port, errors } = await serveApp({ routes: { "/": Page } });
    const { status, headers } = await request(port, "/?name=a%0D%0AX-Added:%20b");
    expect([status, headers["x-added"], errors.length]).toEqual([500, undefined, 1]);
  });

  test("a status that HTTP does not have is an error", async () => {
    const { port, errors } = await servePage("$Options.Response.status = 42;\n<p/>");
    expect((await request(port, "/")).status).toBe(500);
    expect(errors[0].message).toMatch(/Response.status.*200 to 599.*42/);
  });

  test("a redirect from a handler says that it came too late", async () => {
    const { port, errors } = await servePage(`EventHandler("go", () => $Options.Response.redirect("/x"));\n<p/>`);
    (await visit(port)).say(Say.Fire, "go", "Default", 0);
    await expect.poll(() => codesOf(errors)).toEqual(["response-sent"]);
  });
});

describe("missing and failing pages", () => {
  const fail = () => {
    throw new Error("the secret reason");
  };

  test("the notFound page answers for paths with no route, and for pages that ask for it", async () => {
    const { port } = await serveApp({
      routes: { "/runs/:id": ({ Response }) => Response.notFound() },
      notFound: ({ Request }) => `No ${Request.url.pathname}`,
    });
    for (const path of ["/nothing", "/runs/9"]) {
      const response = await request(port, path);
      expect([response.status, bodyOf(response)]).toEqual([404, `No ${path}`]);
    }
  });

  test("a failure is reported, and shows its reason only in development", async () => {
    const production = await serveApp({ routes: { "/": fail } });
    expect(await request(production.port, "/")).toMatchObject({ status: 500, text: "500 Internal Server Error\n" });
    expect(production.errors).toMatchObject([{ message: "the secret reason" }]);
    const development = await serveApp({ routes: { "/": fail }, development: true });
    expect((await request(development.port, "/")).text).toContain("the secret reason");
  });

  test("the error page gets the error, and may fail in turn", async () => {
    const errorPage = await compilePage("<p>Sorry: {$Options.Error.message}</p>");
    const shown = await request((await serveApp({ routes: { "/": fail }, errorPage })).port, "/");
    expect([shown.status, bodyOf(shown)]).toEqual([500, "<p>Sorry: the secret reason</p>"]);
    const { port, errors } = await serveApp({ routes: {}, notFound: fail, errorPage: fail });
    expect([(await request(port, "/")).status, errors.length]).toEqual([500, 2]);
  });
});

describe("queryParam", () => {
  const FILTERS = `import { queryParam , pageEndpoint } from "wlx";
    const [text, page, open, tags] = [queryParam("q", ""), queryParam("page", 1), queryParam("open", true), queryParam("tag", ["all"])];
    <input bind:value={text}><button on:click={() => { page.value++; open.value = false; tags.value = [] }}>Next</button>
    <output>{JSON.stringify([text.value, page.value, open.value, tags.value])}</output>`;
  const shown = async (tab) => JSON.parse(await tab.textContent("output"));

  browserTest("the address follows the signals, and brings their values back", async () => {
    const { url } = await servePage(FILTERS);
    const tab = await openTab(`${url}?page=x&other=kept&tag=a&tag=b#part`);
    expect(await shown(tab)).toEqual(["", 1, true, ["a", "b"]]);
    const text = "a&page=9#</script> é+%";
    await tab.fill("input", text);
    await tab.click("button");
    const query = () => Object.fromEntries(new URL(tab.url()).searchParams);
    await expect.poll(query).toEqual({ q: text, page: "2", open: "false", tag: "", other: "kept" });
    expect(new URL(tab.url()).hash).toBe("#part");
    expect(await shown(await openTab(tab.url()))).toEqual([text, 2, false, []]);
    await tab.fill("input", "");
    await expect.poll(() => query().q).toBeUndefined();
    expect(await tab.evaluate(() => history.length)).toBe(2);
  });
});

describe("options", () => {
  test.each([
    [undefined, /createApp.*routes/],
    [{ routes: {}, authorise: () => true }, /no option 'authorise'.*authorize/],
    [{ routes: { home: echo("") } }, /routes.*'home'/],
    [{ routes: { "/*a/b": echo("") } }, /routes.*'\/\*a\/b'/],
    [{ routes: { "/": "Home.wlx" } }, /The route \/.*a component/],
    [{ routes: {}, public: "no-such-folder" }, /public.*a folder/],
    [{ routes: {}, base: "https://example.com/a" }, /base.*a path/],
    [{ routes: {}, origins: ["example.com"] }, /origins.*https:\/\/example.com/],
    [{ routes: {}, csp: "default-src 'self'" }, /csp.*a function/],
    [{ routes: {}, development: "false" }, /development.*true or false/],
    [{ routes: {}, limits: { resume: 1 } }, /no option 'resume'.*resumeMs/],
    [{ routes: {}, limits: { pages: 0 } }, /limits.pages.*from 1 up/],
  ])("%j is refused", (options, message) => {
    expect(() => createApp(options)).toThrow(message);
  });

  test("listen says why it cannot", async () => {
    const { port, app } = await serveApp({ routes: {} });
    await expect(app.listen({ port })).rejects.toMatchObject({ code: "port-in-use" });
    await expect(app.listen({ port: "80" })).rejects.toThrow(/a port from 0/);
    await expect(app.listen({ port: 0, host: "" })).rejects.toThrow(/a host/);
    await app.close();
    await expect(app.listen({ port: 0 })).rejects.toMatchObject({ code: "app-closed" });
  });
});
