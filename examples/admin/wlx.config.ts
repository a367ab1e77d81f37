import type { AppOptions } from "wlx";

/** The webhook checks a token of its own. */
const OPEN = ["/login", "/hooks/orders"];

export default {
  csp: true,
  authorize: ({ user, url, base }) => user !== undefined || OPEN.includes(url.pathname.slice(base.length)) || "/login",
} satisfies Partial<AppOptions>;
