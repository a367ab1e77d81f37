import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fileStore } from "wlx";
import { oidc } from "wlx/oidc";
import { runProcess, useForTest } from "../store/support.ts";
import { folderWith, serveApp } from "../support/server.ts";
import { startProvider } from "./provider.ts";
import { codesOf } from "./support.ts";

/** Keeps cookies, and follows redirects only when told to. */
function newVisitor() {
  const cookies = new Map();
  async function get(url) {
    const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
    const response = await fetch(url, { redirect: "manual", headers: { cookie } });
    for (const [, name, value] of response.headers.getSetCookie().map((set) => /^(.*?)=([^;]*)/.exec(set)))
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    const location = response.headers.get("location");
    return { status: response.status, text: await response.text(), to: location && new URL(location, url) };
  }
  /** Gives the URL at which the provider sends the visitor back. */
  async function passProvider(url) {
    let at = url;
    while (at.origin === url.origin) at = (await get(at)).to;
    return at;
  }
  return { cookies, get, passProvider };
}

async function setUp(options = {}, { client = undefined, registers = true } = {}) {
  const store = join(folderWith(), "store");
  useForTest(fileStore(store));
  const provider = await startProvider();
  const { url, errors } = await serveApp({
    base: "/app",
    routes: {
      "/sso": oidc({ issuer: provider.issuer, clientId: "reports", clientSecret: "secret", ...options }),
      "/me": { GET: (_, { user }) => Response.json(user ?? null) },
    },
  });
  if (registers) provider.register(`${url}sso`, client);
  const visitor = newVisitor();
  const begin = async (query = "") => (await visitor.get(`${url}sso${query}`)).to;
  const finish = async (at) => visitor.get(await visitor.passProvider(at));
  const user = async () => JSON.parse((await visitor.get(`${url}me`)).text);
  return { url, errors, provider, visitor, begin, finish, user, store };
}

describe("single sign-on", () => {
  test("signs in with the provider's claims, from either of two tabs, and stores nothing before", async () => {
    const { url, begin, finish, user, errors, store, visitor } = await setUp();
    const [first, second] = [await begin("?next=/app/runs%3Fq%3Da.b"), await begin()];
    expect(first.searchParams.get("code_challenge_method")).toBe("S256");
    for (const name of ["state", "nonce", "code_challenge"])
      expect(first.searchParams.get(name)).not.toBe(second.searchParams.get(name));
    expect(existsSync(store)).toBe(false);
    expect((await finish(first)).to.href).toBe(`${url}runs?q=a.b`);
    expect(await user()).toMatchObject({ sub: "ann", name: "ANN", email: "ann@example.com" });
    expect([(await finish(second)).to.href, errors]).toEqual([url, []]);
    for (let i = 0; i < 6; i++) await begin();
    expect([...visitor.cookies.keys()].filter((name) => name.startsWith("wlx-sign-on"))).toHaveLength(4);
  });

  test.each([
    ["state", []],
    ["nonce", ["sign-on-failed"]],
    ["code_challenge", ["sign-on-failed"]],
  ])("refuses a wrong %s", async (name, reported) => {
    const { begin, finish, user, errors } = await setUp();
    const at = await begin();
    at.searchParams.set(name, "A".repeat(43));
    expect([(await finish(at)).status, await user(), codesOf(errors)]).toEqual([400, null, reported]);
  });

  test("takes an answer once, and only in the browser that began it", async () => {
    const { begin, visitor } = await setUp();
    const back = await visitor.passProvider(await begin());
    const statuses = [];
    for (const each of [newVisitor(), visitor, visitor]) statuses.push((await each.get(back)).status);
    expect(statuses).toEqual([400, 303, 400]);
  });

  test("refuses a return address on another site", async () => {
    const { url, visitor } = await setUp();
    const foreign = [
      "https://x.example/",
      "//x.example",
      "/\\x.example",
      "/\t/x.example",
      "/.//x.example",
      "javascript:1",
    ];
    for (const next of [...foreign, `blob:${url}`, `${new URL(url).origin}@x.example`])
      expect((await visitor.get(`${url}sso?next=${encodeURIComponent(next)}`)).status, next).toBe(400);
  });

  test("lets the app choose and refuse users, as a public client too, and takes a Cancel quietly", async () => {
    const options = { clientSecret: undefined, user: async ({ sub }) => sub === "ann" && { id: sub } };
    const { begin, finish, user, provider, visitor, errors } = await setUp(options, {
      client: { token_endpoint_auth_method: "none" },
    });
    const outcomes = [];
    for (provider.visitor of ["bob", undefined, "ann"]) {
      visitor.cookies.clear();
      outcomes.push([(await finish(await begin())).status, await user()]);
    }
    expect([outcomes, errors]).toEqual([
      [
        [403, null],
        [400, null],
        [303, { id: "ann" }],
      ],
      [],
    ]);
  });

  test("reports a provider that is away, tries it again, and reports a wrong secret", async () => {
    const { url, visitor, provider, begin, finish, errors } = await setUp(
      { clientSecret: "wrong" },
      { registers: false },
    );
    expect((await visitor.get(`${url}sso`)).status).toBe(500);
    provider.register(`${url}sso`);
    expect((await finish(await begin())).status).toBe(400);
    expect(errors.map(String)).toEqual([
      expect.stringContaining(provider.issuer),
      expect.stringContaining("invalid_client"),
    ]);
  });

  test.each([
    [{ issuer: "http://id.example" }, /https/],
    [{ clientId: undefined }, /clientId/],
    [{ secret: "x" }, /secret/],
    [{ scope: "email" }, /openid/],
  ])("refuses the options %o", (options, message) => {
    expect(() => oidc({ issuer: "https://id.example", clientId: "a", ...options })).toThrow(message);
  });

  test("loads only when it is imported", async () => {
    const { said } = await runProcess(
      "",
      `
      const session = new (await import("node:inspector")).Session();
      const urls = [];
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url)).post("Debugger.enable");
      const loaded = () => urls.some((url) => url.includes("openid-client"));
      say(loaded());
      await import("wlx/oidc");
      say(loaded());`,
    );
    expect(said).toEqual([false, true]);
  });
});
