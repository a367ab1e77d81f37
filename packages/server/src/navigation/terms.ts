// What the two ends of a navigation say to each other. navigator.ts explains the steps.

/** The exposed function that gives a ticket. With no path, it only calls off the trip that is under way. */
export const ASK = "wlxNavigate";
/** On a request: the ticket. On a response: "sent" if the page is on the socket, or "load" if a redirect must load. */
export const HEADER = "wlx-navigation";
/** The response header that says where a redirect leads. A script cannot read that from a real one. */
export const REDIRECT_HEADER = "wlx-location";

/** The detail of the event `wlx:navigate`, which comes just ahead of the new page. */
export interface Arrival {
  id: number;
  /** The query, if the page changed it as it rendered. */
  search: string | null;
}

/** Marks the `<title>` that repeats the innermost one. */
export const TITLE = "data-wlx-title";
