// An app with sign-ins, and a visitor without a browser.
import { expect } from "vitest";
import { $Client, expose, signIn, signOut } from "wlx";
import { serveApp } from "../support/server.ts";
import { Op, request, Say, visit } from "./support.ts";

export const ANN = { name: "Ann", since: new Date(0) };

/** Routes to sign in and out, and a page that offers both, `who`, and `act`, which counts in `acts`. */
export function accountRoutes() {
  const acts = [];
  const Page = ({ Request }) => {
    expose("signIn", (user) => signIn(user).then(() => Request.user));
    expose("signOut", () => signOut().then(() => Request.user ?? "nobody"));
    expose("who", () => $Client().request.user ?? "nobody");
    expose("act", (what) => acts.push(what));
    return "page";
  };
  const routes = {
    "/": Page,
    "/account": {
      GET: (_, { user }) => Response.json(user ?? null),
      async POST(_, about) {
        await signIn(about.query.as ?? ANN, { ttl: about.query.ttl && Number(about.query.ttl) });
        return Response.json(about.user);
      },
      DELETE: () => signOut().then(() => new Response()),
    },
  };
  return { routes, acts };
}

export async function serveAccounts(options = {}) {
  const { routes, acts } = accountRoutes();
  return { ...(await serveApp({ ...options, routes: { ...routes, ...options.routes } })), acts };
}

export const cookieIn = ({ headers }) => headers["set-cookie"].at(-1).split(";")[0];

/** Signs in through the route, and gives the headers of later requests. */
export async function signedIn(port, query = "", headers = {}, base = "") {
  return { cookie: cookieIn(await request(port, `${base}/account?${query}`, { method: "POST", headers })) };
}

export const signOutAt = (port, headers) => request(port, "/account", { method: "DELETE", headers });

export async function userAt(port, headers, base = "") {
  return JSON.parse((await request(port, `${base}/account`, { headers })).text);
}

/** Opens the page. Its `change` calls `signIn` or `signOut` there, and does what the browser's script would. */
export async function openPage(port, headers = {}, path = "/") {
  const peer = await visit(port, path, { headers });
  peer.headers = { ...headers };
  peer.change = async (name, args = [], { keepsCookies = true } = {}) => {
    peer.operations.length = 0;
    const seq = peer.say(Say.Ask, name, args);
    const run = () => peer.operations.find(([op]) => op === Op.Run);
    await expect.poll(run).toBeDefined();
    const [, url, times] = /"([^"]*\/_wlx\/page\/[^"]*)",(\d)/.exec(JSON.stringify(run()));
    peer.url = url;
    for (let i = 0; i < times; i++) {
      const sent = { ...peer.headers, origin: `http://127.0.0.1:${port}` };
      const answer = await request(port, url, { method: "POST", headers: sent });
      if (keepsCookies && answer.headers["set-cookie"]) peer.headers.cookie = cookieIn(answer);
    }
    peer.say(Say.Answer, run()[1], true, null);
    return peer.replyTo(seq);
  };
  return peer;
}
