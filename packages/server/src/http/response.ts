import { type ServerResponse, STATUS_CODES } from "node:http";
import { problem } from "#core/errors";

/** Thrown to stop a render whose page has chosen another answer. It is no failure. */
export class Interrupted extends Error {}

/** What a page can say about its HTTP response while it first renders. It gets this as the option `Response`. */
export interface PageResponse {
  /** Default: 200. */
  status: number;
  readonly headers: Headers;
  /** Stops the render and sends the browser to `url`; a path that starts with `/` is below the app's base. Default status: 302. */
  redirect(url: string | URL, status?: number): never;
  /** Stops the render and shows the app's `notFound` page. */
  notFound(): never;
}

export class Reply implements PageResponse {
  /** Whether the answer has left, so that nothing can change it. */
  sent = false;
  /** Set once the page has chosen another answer than its markup. */
  instead: { location: string; status: number } | "not-found" | undefined;
  readonly #base: string;
  #status: number;
  #headers: Headers | undefined;

  constructor(base: string, status: number) {
    this.#base = base;
    this.#status = status;
  }

  get status(): number {
    return this.#status;
  }

  set status(status: number) {
    if (!Number.isInteger(status) || status < 200 || status > 599)
      throw problem("bad-argument", "Response.status", "a status from 200 to 599", status);
    this.#status = status;
  }

  get headers(): Headers {
    this.#headers ??= new Headers();
    return this.#headers;
  }

  redirect(url: string | URL, status = 302): never {
    if (this.sent) throw problem("response-sent", "Response.redirect()");
    if (![301, 302, 303, 307, 308].includes(status))
      throw problem("bad-argument", "redirect", "301, 302, 303, 307 or 308", status);
    this.instead = { location: toLocation(`${url}`, this.#base), status };
    throw new Interrupted("Redirected");
  }

  notFound(): never {
    if (this.sent) throw problem("response-sent", "Response.notFound()");
    this.instead = "not-found";
    throw new Interrupted("Not found");
  }

  copyHeadersTo(response: ServerResponse): void {
    for (const [name, value] of this.#headers ?? []) {
      if (name === "set-cookie") response.appendHeader(name, value);
      else response.setHeader(name, value);
    }
  }
}

/** A URL as a header can hold it. A path stays a path, even if a user's text starts it with `//`. */
export function toLocation(url: string, base: string): string {
  const encoded = url.replace(/[^\x21-\x5b\x5d-\x7e]+/g, (run) => encodeURI(Buffer.from(run).toString()));
  return encoded.startsWith("/") ? base + encoded.replace(/^\/+/, "/") : encoded;
}

/** Answers with a short text, which no browser reads as HTML. */
export function sendPlain(response: ServerResponse, status: number, detail?: string): void {
  if (response.headersSent) {
    if (!response.writableEnded) response.destroy();
    return;
  }
  // What failed may have begun to describe another body.
  response.removeHeader("Content-Disposition");
  response.removeHeader("Content-Encoding");
  const body = `${status} ${STATUS_CODES[status]}\n${detail ? `\n${detail}\n` : ""}`;
  response.writeHead(status, {
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Length": Buffer.byteLength(body),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
  });
  response.end(body);
}
