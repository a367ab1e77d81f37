// Signing in and out from a page that has been sent.
//
// A socket cannot set a cookie, so the browser is asked to POST to a URL that works for this call alone, and the answer
// sets it. The id is made there, so it never passes through the page or its scripts.
import { front, SetTimeout, type Task, TaskRemove } from "#core";
import { problem } from "#core/errors";
import { ignore } from "#core/pages";
import { detached, runIn, Scope } from "#core/scope";
import { FrontFetch, FrontSubmit } from "#transport";
import type { Session } from "#transport/session";
import { Asset } from "../assets/asset.js";
import { addEndpoint } from "../page/endpoint.js";
import { accountOf } from "./accounts.js";
import type { Answering, Live } from "./visit.js";

const Code = Asset(new URL("./sign-in.browser.ts", import.meta.url));

/** How long the handler that has retired a page has to send its browser somewhere, before the page loads again. */
const GRACE_MS = 1000;
/** How long a retired page lasts if its browser does not leave it. */
const RETIRED_MS = 10_000;

/** A page that signs the same user in again within this time has had a double click. */
const REPEAT_MS = 2000;

const reloads = new WeakMap<Session, Task>();
const lastChange = new WeakMap<Session, { user: string | undefined; done: Promise<void>; until: number }>();

/**
 * Runs a page's changes of user one after another. A repeated one is the same change: else it would end the sign-in
 * with which the first handler is just sending the browser on.
 */
export function inTurn(session: Session, user: string | undefined, change: () => Promise<void>): Promise<void> {
  const last = lastChange.get(session);
  if (last && last.user === user && Date.now() < last.until) return last.done;
  const entry = { user, done: Promise.resolve(last?.done.catch(ignore)).then(change), until: Infinity };
  entry.done.then(
    () => Object.assign(entry, { until: Date.now() + REPEAT_MS }),
    () => Object.assign(entry, { until: 0 }),
  );
  lastChange.set(session, entry);
  return entry.done;
}

/**
 * Ends the page's sign-in, if it has one, and says whether it had. The page itself was rendered for that user, so it
 * takes no more events. It lives just long enough for the running handler to send its browser somewhere.
 */
export async function retire({ accounts, session }: Live): Promise<boolean> {
  const account = accountOf(session);
  if (!account) return false;
  accounts.leave(session);
  session.retired = true;
  runIn(session, SetTimeout, () => session.end(), RETIRED_MS);
  await detached(async () => (await accounts.records()).remove(account.key));
  return true;
}

/** Has the browser make one request for each of `steps`, in turn. Rejects with the first failure. */
export async function callBack(
  { accounts, session }: Live,
  steps: ((answering: Answering) => Promise<void>)[],
): Promise<void> {
  TaskRemove(reloads.get(session));
  const onPage = { client: session.client, assets: Code };
  const reload = () => FrontSubmit(front.wlxReloadUnlessLeaving(), onPage);
  const scope = new Scope(session);
  let failure: unknown;
  let left = steps.length;
  const url = addEndpoint({
    session,
    scope,
    // `authorize` may well turn a visitor who has just signed in away from the page that they did it on.
    skipsAuthorize: true,
    async handler(message, response, request) {
      const step = message.method === "POST" ? steps.shift() : undefined;
      if (!step) return response.writeHead(404).end();
      try {
        await detached(() => step({ accounts, request, response }));
        left--;
      } catch (error) {
        failure ??= error;
      }
      return response.writeHead(204).end();
    },
  });
  try {
    await FrontFetch(front.wlxCallBack(url, steps.length), onPage);
  } finally {
    scope.end();
    if (session.retired) reloads.set(session, runIn(session, SetTimeout, reload, GRACE_MS));
  }
  // What the browser says counts for nothing, only the requests that it has made.
  if (left > 0) throw failure ?? problem("cookie-refused");
}
