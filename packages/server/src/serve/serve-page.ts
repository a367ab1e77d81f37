import { randomBytes } from "node:crypto";
import type { ServerResponse } from "node:http";
import { inspect } from "node:util";
import { component, noChildren, place, Writer } from "#core/pages";
import { report } from "#core/scope";
import { Session } from "#transport/session";
import type { Request } from "../http/request.js";
import { Reply, sendPlain } from "../http/response.js";
import type { PageComponent } from "../http/router.js";
import type { Site } from "../site/site.js";
import { toDocument } from "./document.js";

/** One request for a page, and the means to answer it. */
export interface Exchange {
  readonly site: Site;
  readonly request: Request;
  readonly response: ServerResponse;
}

function strictPolicy(nonce: string): string {
  const scripts = `script-src 'nonce-${nonce}'; object-src 'none'; base-uri 'none'`;
  return `${scripts}; style-src 'nonce-${nonce}'; style-src-attr 'unsafe-inline'`;
}

/** Kept apart from the exchange, so that nothing which the page holds on to leads to the HTTP response. */
function renderFirst(session: Session, page: unknown, extras: unknown, options: object): Buffer | Promise<Buffer> {
  return Writer.bytes(
    { page: session },
    session,
    (w) => {
      place(w, extras);
      component(w, page, "Page", options, noChildren);
    },
    undefined,
  );
}

function send({ site, request, response }: Exchange, session: Session, reply: Reply, html: Buffer): void {
  const { csp } = site.options;
  site.extensions.afterRender(session);
  const pieces = toDocument(session, html);
  session.rendered();
  reply.sent = true;
  response.setHeader("Content-Type", "text/html; charset=utf-8");
  response.setHeader("X-Content-Type-Options", "nosniff");
  if (session.nonce)
    response.setHeader("Content-Security-Policy", (typeof csp === "function" ? csp : strictPolicy)(session.nonce));
  reply.copyHeadersTo(response);
  // A live page's HTML is good for one tab only, so Back and a duplicated tab must ask again.
  if (session.live) response.setHeader("Cache-Control", "no-store");
  response.writeHead(reply.status, {
    "Content-Length": pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0),
  });
  if (session.live && request.method !== "HEAD" && !site.closing) site.sessions.add(session);
  else session.end();
  response.cork();
  for (const piece of pieces) response.write(piece);
  response.end();
}

/** Renders `page` and answers with it, or with the redirect, the 404 page or the error page that it leads to. */
export async function servePage(exchange: Exchange, page: PageComponent, status = 200, more?: object): Promise<void> {
  const { site, request, response } = exchange;
  if (response.destroyed) return;
  const session = new Session(site.sessions, request);
  if (site.options.csp) session.nonce = randomBytes(16).toString("base64");
  const reply = new Reply(request.base, status);
  const abandon = (): void => session.end();
  response.once("close", abandon);
  try {
    site.extensions.beforeRender(session);
    const html = await renderFirst(session, page, site.everywhere, { Request: request, Response: reply, ...more });
    if (session.ended) return;
    if (!reply.instead) return send(exchange, session, reply, html);
  } catch (error) {
    if (!reply.instead) {
      report(error, session);
      session.end();
      return serveFailure(exchange, error, status !== 500);
    }
  } finally {
    response.off("close", abandon);
  }
  session.end();
  reply.copyHeadersTo(response);
  if (reply.instead === "not-found") return serveNotFound(exchange, status === 200);
  serveRedirect(response, reply.instead.location, reply.instead.status);
}

export function serveRedirect(response: ServerResponse, location: string, status: number): void {
  response.setHeader("Location", location);
  sendPlain(response, status);
}

export async function serveNotFound(exchange: Exchange, withPage = true): Promise<void> {
  const page = withPage && exchange.site.options.notFound;
  return page ? servePage(exchange, page, 404) : sendPlain(exchange.response, 404);
}

async function serveFailure(exchange: Exchange, error: unknown, withPage: boolean): Promise<void> {
  const { errorPage, development } = exchange.site.options;
  if (errorPage && withPage && !exchange.response.headersSent)
    return servePage(exchange, errorPage, 500, { Error: error });
  sendPlain(exchange.response, 500, development ? inspect(error) : undefined);
}
