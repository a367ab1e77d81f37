import { front } from "#core";
import { problem } from "#core/errors";
import { FrontSubmit } from "#transport";
import { Session } from "#transport/session";
import { toLocation } from "../http/response.js";
import { places } from "../page/address.js";
import { arrivalCookie } from "../page/arrival.js";
import { expectUrl, load, type WindowOptions } from "../page/window.js";
import { navigatorOf } from "./navigator.js";

export interface NavigateOptions extends WindowOptions {
  /** Takes the place of the present entry in the history, so that Back skips it. Default: false. */
  replace?: boolean | undefined;
}

/**
 * Goes to `url` as a click on a link would. A path that starts with `/` is below the app's base.
 * @example toast("Saved"); navigate(`/orders/${id}`);
 */
export function navigate(url: string | URL, options: NavigateOptions = {}): void {
  const { replace = false, client, ...rest } = options;
  if (typeof replace !== "boolean" || Object.keys(rest).length > 0)
    throw problem("bad-argument", "navigate", "the options replace (true or false) and client", options);
  const session = Session.for("navigate", client);
  const href = toLocation(expectUrl("navigate", url), session.request.base);
  // A slow handler must not pull the user away from the page that they have gone on to.
  if (!client && places.get()?.scope.over) return;
  if (navigatorOf(session)?.isCurrent)
    FrontSubmit(front.wlxNavigate(href, replace, arrivalCookie(session)), { client });
  else load(session, href, replace);
}
