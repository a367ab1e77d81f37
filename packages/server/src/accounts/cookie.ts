// The cookie that holds a sign-in's id. Nothing else holds the id: the store knows only its hash.
import { createHash, randomBytes } from "node:crypto";
import { serialize } from "cookie";
import type { PageRequest } from "#core";

const ID = /^[\w-]{43}$/;

function hash(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** An app at the root has its cookie sent to the apps below it too, so each base has a name of its own. */
function nameFor(base: string): string {
  return base ? `wlx-sign-in-${hash(base).slice(0, 8)}` : "wlx-sign-in";
}

export function newId(): string {
  return randomBytes(32).toString("base64url");
}

/** What the store calls the sign-in. The base is part of it, so one app's id means nothing to another on that store. */
export function keyOf(id: string, base: string): string {
  return hash(`${id}${base}`);
}

/** The key of the sign-in that the request claims. */
export function claimedKey(request: PageRequest): string | undefined {
  if (!request.headers.cookie?.includes("wlx-sign-in")) return undefined;
  const id = request.cookies[nameFor(request.base)] ?? "";
  return ID.test(id) ? keyOf(id, request.base) : undefined;
}

/** Behind a proxy that ends TLS only the headers may tell. A visitor who forges them loses just their own cookie. */
function isSecure({ url, headers }: PageRequest): boolean {
  return [url.protocol, headers.origin, headers["x-forwarded-proto"]].some((sign) => `${sign}`.startsWith("https"));
}

/** A `Set-Cookie` for the server's eyes only, that lasts `ms`. Lax, so that a link from another site finds the user signed in. */
export function privateCookie(request: PageRequest, name: string, value: string, ms: number, path: string): string {
  return serialize(name, value, {
    httpOnly: true,
    sameSite: "lax",
    secure: isSecure(request),
    path: path && !path.includes(";") ? path : "/",
    maxAge: Math.ceil(ms / 1000),
  });
}

/** With no id, it has the browser drop the cookie. */
export function signInCookie(request: PageRequest, id = "", ms = 0): string {
  return privateCookie(request, nameFor(request.base), id, ms, request.base);
}
