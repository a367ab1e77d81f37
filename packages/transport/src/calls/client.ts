import { type Client, EventClone, EventHandler } from "#core";
import { expectFunction } from "#core/errors";
import { currentContext, currentRoot, ownerOn, runGuarded, runIn } from "#core/scope";
import { Session } from "../session/session.js";

/** The current page's client. */
export function $Client(): Client {
  return Session.for("$Client()").client;
}

/** Runs `fn` once the page's browser has connected: at once, if it already has. In a static render it never runs. */
export function onConnect(fn: (client: Client) => unknown): void {
  expectFunction("onConnect", fn);
  const context = currentContext();
  const root = currentRoot("onConnect");
  if (!(root instanceof Session)) return;
  if (root.tab !== undefined) runGuarded(context, fn, root.client);
  else {
    runIn(ownerOn(root, context.scope), () =>
      EventHandler(EventClone(root.client), { Connected: () => fn(root.client) }),
    );
  }
}
