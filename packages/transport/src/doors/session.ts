// For whoever serves pages: a page with its connection, and the limits on it.
export { receive } from "../calls/inbox.js";
export { type Limits, resolveLimits } from "../session/limits.js";
export { closeSocket } from "../session/line.js";
export { type Host, type Lingering, Session } from "../session/session.js";

/** The source of the script that every live page loads. */
export const CLIENT_SCRIPT: URL = new URL("../client/main.browser.ts", import.meta.url);
/** The source of the script that a page with `prop:`, or with `bind:` by a property, loads too. */
export const PROPERTIES_SCRIPT: URL = new URL("../client/properties.browser.ts", import.meta.url);
