// Makes the Web's Request of Node's, and tells a visitor's malformed body from a failure of the route.
import type { IncomingMessage } from "node:http";

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export class WebRequest {
  readonly request: Request;
  /** What `json()` and `formData()` have thrown. */
  readonly #failures = new Set<unknown>();
  #text: string | undefined;

  constructor(message: IncomingMessage, url: URL, body: Buffer | ReadableStream | undefined, signal: AbortSignal) {
    const headers = new Headers();
    for (const [name, value = []] of Object.entries(message.headers))
      if (!name.startsWith(":")) for (const each of [value].flat()) headers.append(name, each);
    if (Buffer.isBuffer(body)) {
      headers.delete("content-encoding");
      headers.delete("transfer-encoding");
      headers.set("content-length", `${body.length}`);
    }
    const init = { method: message.method, headers, body, signal, duplex: "half" };
    this.request = this.#watch(new Request(url, init as RequestInit));
  }

  /** Whether `error` comes of a body that is not what it claims to be. */
  isMalformed(error: unknown): boolean {
    if (this.#failures.has(error)) return true;
    // A webhook reads the text, checks its signature, and parses it by itself.
    const claimsJson = /[/+]json\b/i.test(this.request.headers.get("content-type") ?? "");
    return error instanceof SyntaxError && claimsJson && this.#text !== undefined && !isJson(this.#text);
  }

  #watch(request: Request): Request {
    const { json, formData, text, clone } = Request.prototype;
    const parsing = (parse: () => Promise<unknown>) => () => {
      const wasRead = request.bodyUsed;
      return parse.call(request).catch((error: unknown) => {
        if (!wasRead) this.#failures.add(error);
        throw error;
      });
    };
    const own = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
    return Object.defineProperties(request, {
      json: own(parsing(json)),
      formData: own(parsing(formData)),
      text: own(async () => {
        this.#text = await text.call(request);
        return this.#text;
      }),
      clone: own(() => this.#watch(clone.call(request))),
    });
  }
}
