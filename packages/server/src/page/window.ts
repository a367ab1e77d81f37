import { type Client, type FrontExpression, front } from "#core";
import { problem } from "#core/errors";
import { safeUrl } from "#core/pages";
import { FrontSubmit } from "#transport";
import { Session } from "#transport/session";
import { Asset } from "../assets/asset.js";
import { arrivalCookie } from "./arrival.js";

const Code = Asset(new URL("./window.browser.ts", import.meta.url));

export interface WindowOptions {
  /** The page whose window is meant. Default: the current one. */
  client?: Client | undefined;
}

function submit({ client }: Session, expression: FrontExpression): void {
  FrontSubmit(expression, { client, assets: Code });
}

export function expectUrl(taker: string, url: string | URL): string {
  const href = url instanceof URL ? url.href : url;
  if (typeof href !== "string" || safeUrl(href) !== href)
    throw problem("bad-argument", taker, "a URL that is no script", url);
  return href;
}

/** Has the browser of `session` load `href`. */
export function load(session: Session, href: string, replace: boolean): void {
  submit(session, front.WebUILocation(href, null, replace, arrivalCookie(session)));
}

/** Has the browser load `url`. With a `target` such as `"_blank"`, opens it in that window instead. */
export function WebUILocation(url: string | URL, { client, target }: WindowOptions & { target?: string } = {}): void {
  const href = expectUrl("WebUILocation", url);
  const session = Session.for("WebUILocation", client);
  if (target) submit(session, front.WebUILocation(href, target === "_" ? "_blank" : target));
  else load(session, href, false);
}

/** Closes the page's window. Browsers allow that only for one that a script opened, or that has no history. */
export function WebUIClose({ client }: WindowOptions = {}): void {
  submit(Session.for("WebUIClose", client), front.WebUIClose());
}
