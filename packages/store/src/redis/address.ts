import { isIP } from "node:net";
import { problem } from "#core/errors";
import { kindOf } from "../contract/text.js";

const WANTED = "a URL of the form redis[s]://[[user]:password@]host[:port][/database]";

/** A Redis URL, checked. Only the client may see `url`; messages use `name`, which has no credentials. */
export class Address {
  readonly name: string;
  readonly database: number;
  readonly #url: URL;

  constructor(url: string | URL) {
    // What was received is never quoted: in a malformed URL, any part may be the password.
    const refuse = (received: string) => problem("store-argument", "redisStore()", WANTED, received);
    if (typeof url !== "string" && !(url instanceof URL)) throw refuse(kindOf(url));
    if (!URL.canParse(url)) throw refuse("text that is no URL (percent-encode the password)");
    this.#url = new URL(url);
    const { protocol, hostname, port, pathname, search, hash, username, password } = this.#url;
    if (protocol !== "redis:" && protocol !== "rediss:") throw refuse("a URL with another scheme");
    if (!hostname) throw refuse("a URL with no host");
    if (!/^(\/\d*)?$/.test(pathname) || search || hash) {
      throw refuse("a URL with more than a database number after its host (percent-encode the password)");
    }
    try {
      decodeURIComponent(`${username}:${password}`);
    } catch {
      throw refuse("credentials with a stray % (write it as %25)");
    }
    this.database = Number(pathname.slice(1));
    this.name = `${protocol}//${hostname}:${port || 6379}/${this.database}`;
  }

  get url(): string {
    return this.#url.href;
  }

  /** The name to ask for in a TLS handshake. Node sends none unless told, and hosted Redis services route by it. */
  get servername(): string | undefined {
    const { hostname } = this.#url;
    return isIP(hostname) || hostname.startsWith("[") ? undefined : hostname;
  }

  /** Words an error of the client or the server. A server that does not know a command quotes its arguments. */
  describe(error: unknown): string {
    const { message, code } = error as NodeJS.ErrnoException;
    const password = decodeURIComponent(this.#url.password);
    const text = (message || code || "unknown error").replace(/, with args beginning with.*|\.$/s, "");
    return password ? text.replaceAll(password, "***") : text;
  }
}
