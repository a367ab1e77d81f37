// A single sign-on that is under way. Each has a cookie of its own, so several tabs can be at the provider at once.
import type { PageRequest } from "#core";
import { privateCookie } from "./cookie.js";

const PREFIX = "wlx-sign-on-";
const LASTS_MS = 15 * 60_000;
/** Together these keep the cookies of abandoned attempts from filling the 8 KB that proxies allow a header. */
const MOST_ATTEMPTS = 4;
const LONGEST_ADDRESS = 1500;

export interface Attempt {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  /** Where the visitor goes in the end. */
  readonly next: string;
}

/** `given` as a path on the site of `here`, or `undefined` if a browser would take it anywhere else. */
export function returnAddress(given: string, here: URL): string | undefined {
  const url = URL.canParse(given, here.href) ? new URL(given, here) : undefined;
  if (url?.origin !== here.origin || url.protocol !== here.protocol || url.pathname.startsWith("//")) return undefined;
  const whole = url.pathname + url.search + url.hash;
  return whole.length > LONGEST_ADDRESS ? url.pathname : whole;
}

export function endAttempt(request: PageRequest, here: URL, state: string): string {
  return privateCookie(request, PREFIX + state, "", 0, here.pathname);
}

/** The `Set-Cookie` headers that keep `attempt`, and drop the oldest others. */
export function attemptCookies(request: PageRequest, here: URL, { state, nonce, verifier, next }: Attempt): string[] {
  const others = Object.keys(request.cookies).filter((name) => name.startsWith(PREFIX) && /^[\w-]+$/.test(name));
  return [
    privateCookie(request, PREFIX + state, `${nonce}.${verifier}.${next}`, LASTS_MS, here.pathname),
    ...others.slice(0, 1 - MOST_ATTEMPTS).map((name) => endAttempt(request, here, name.slice(PREFIX.length))),
  ];
}

/** The attempt that the request's `state` names, if this browser began it. */
export function attemptOf(request: PageRequest, here: URL): Attempt | undefined {
  const { state = "" } = request.query;
  const [, nonce, verifier, address] = /^([\w-]+)\.([\w-]+)\.(.+)$/.exec(request.cookies[PREFIX + state] ?? "") ?? [];
  const next = address && returnAddress(address, here);
  return nonce && verifier && next && /^[\w-]+$/.test(state) ? { state, nonce, verifier, next } : undefined;
}
