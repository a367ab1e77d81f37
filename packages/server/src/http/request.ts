import type { IncomingMessage } from "node:http";
import { parse as parseCookies } from "cookie";
import type { PageRequest } from "#core";

/** What Express adds to a request when it hands it to a mounted handler. */
interface Mounted {
  baseUrl?: string;
  originalUrl?: string;
  res?: { locals?: Record<string, unknown> };
}

/** One sign-in. */
export interface Account {
  /** Its name in the store: a hash of the id in its cookie. */
  readonly key: string;
  readonly user: unknown;
  readonly expires: number;
}

export function pathOf(target = "/"): string {
  const queryAt = target.indexOf("?");
  return queryAt < 0 ? target : target.slice(0, queryAt);
}

export function onlyReads({ method }: Request): boolean {
  return method === "GET" || method === "HEAD";
}

/**
 * Whether the request may change something, and a page made it whose origin has to be checked. A program, such as the
 * sender of a webhook, names no origin. A page that hides its referrer calls itself "null", even to its own site.
 */
export function needsOriginCheck(request: Request): boolean {
  const { origin, "sec-fetch-site": site } = request.headers;
  if (onlyReads(request) || request.method === "OPTIONS") return false;
  return origin !== undefined && !(origin === "null" && site === "same-origin");
}

/** Whether the browser asked for the base itself with no slash after it, from where relative links would lead outside. */
export function lacksLastSlash(message: IncomingMessage & Mounted, { base, path }: Request): boolean {
  return path === "/" && base !== "" && pathOf(message.originalUrl ?? message.url) === base;
}

export class Request implements PageRequest {
  readonly method: string;
  readonly headers: IncomingMessage["headers"];
  base: string;
  /** The path below the base, still percent-encoded. */
  readonly path: string;
  params: Record<string, string> = {};
  locals: Record<string, unknown>;
  account: Account | undefined = undefined;
  readonly #origin: string;
  readonly #search: string;
  #url: URL | undefined;

  /** A proxy may pass the base path on or take it off, so both are understood. */
  constructor(message: IncomingMessage & Mounted, base: string, origin: string) {
    const target = message.url ?? "/";
    const path = pathOf(target);
    const hasBase = !message.baseUrl && base !== "" && (path === base || path.startsWith(`${base}/`));
    this.method = message.method ?? "GET";
    this.headers = message.headers;
    // A mount path with parameters holds the visitor's text: it must not become another host's address.
    this.base = base || (message.baseUrl ?? "").replace(/^[/\\]+/, "/");
    this.path = (hasBase ? path.slice(base.length) : path) || "/";
    this.locals = { ...message.res?.locals };
    this.#origin = origin;
    this.#search = target.slice(path.length);
  }

  /** Makes this request of a socket or an upload stand for its page: `authorize` sees the page's URL with the present headers. */
  about(page: PageRequest): this {
    this.#url = page.url;
    this.base = page.base;
    this.params = page.params;
    this.locals = { ...page.locals, ...this.locals };
    return this;
  }

  get user(): unknown {
    return this.account?.user;
  }

  get wellFormed(): boolean {
    return this.path.startsWith("/") && URL.canParse(this.#origin);
  }

  get url(): URL {
    this.#url ??= new URL(new URL(this.#origin).origin + this.base + this.path + this.#search);
    return this.#url;
  }

  get query(): Record<string, string> {
    const query: Record<string, string> = Object.create(null);
    for (const [name, value] of this.url.searchParams) query[name] ??= value;
    return query;
  }

  get cookies(): Record<string, string | undefined> {
    return parseCookies(this.headers.cookie ?? "");
  }
}
