import { type Client, type FrontExpression, front } from "#core";
import { problem } from "#core/errors";
import { safeUrl } from "#core/pages";
import { FrontSubmit } from "#transport";
import { Session } from "#transport/session";
import { Asset } from "../assets/asset.js";

const Code = Asset(new URL("./window.browser.ts", import.meta.url));

export interface WindowOptions {
  /** The page whose window is meant. Default: the current one. */
  client?: Client | undefined;
}

function submit(taker: string, expression: FrontExpression, client: Client | undefined): void {
  FrontSubmit(expression, { client: Session.for(taker, client).client, assets: Code });
}

/** Has the browser go to `url`. With a `target` such as `"_blank"`, opens it in that window instead. */
export function WebUILocation(url: string | URL, { client, target }: WindowOptions & { target?: string } = {}): void {
  const href = url instanceof URL ? url.href : url;
  if (typeof href !== "string" || safeUrl(href) !== href) {
    throw problem("bad-argument", "WebUILocation", "a URL that is no script", url);
  }
  submit("WebUILocation", front.WebUILocation(href, target === "_" ? "_blank" : target), client);
}

/** Closes the page's window. Browsers allow that only for one that a script opened, or that has no history. */
export function WebUIClose({ client }: WindowOptions = {}): void {
  submit("WebUIClose", front.WebUIClose(), client);
}
