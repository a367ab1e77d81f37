import { describe } from "./describe.js";
import type { Entries } from "./entry.js";

export const serveErrors = {
  "no-page": (taker: string) => [
    `${taker} needs a page, and none is current.`,
    "Call it while a served page renders, or in one of its handlers or timers.",
  ],
  "page-closed": () => ["The page was closed.", "Its browser can no longer answer."],
  "browser-timeout": (name: string, ms: number, unsent: boolean) => [
    `The browser did not answer front.${name} within ${ms} ms.`,
    unsent
      ? "It gets the page only when the render is over, so ask in onConnect(…) instead."
      : "Pass a longer `timeout` if it needs more.",
  ],
  "browser-error": (name: string, message: string) => [`front.${name} failed in the browser:`, message],
  "not-exposed": (name: string) => [`No function is exposed as ${describe(name)}.`, "Offer it with expose(name, fn)."],
  "bad-message": (reason: string) => ["The server refused a message from the browser.", reason],
  "too-many-calls": (limit: number) => [
    `This page already has ${limit} calls in flight.`,
    "Await some before making more, or raise limits.callsInFlight.",
  ],
  "too-many-events": (limit: number) => [
    `A client sent over ${limit} events a second without waiting for acknowledgements, and was disconnected.`,
    "Have it keep to the protocol's window, or raise limits.eventsPerSecond.",
  ],
  "message-too-large": (limit: number) => [
    `A client sent a message of over ${limit} bytes, and was disconnected.`,
    "Send large data to a pageEndpoint, or raise limits.messageBytes.",
  ],
  "response-sent": (taker: string) => [
    `${taker} came after the page was sent.`,
    "It works only during the first render. To leave the page later, call WebUILocation(url).",
  ],
  "body-dropped": () => [
    "The request's body was read after its route had answered.",
    "Await it before returning the Response.",
  ],
  "no-visitor": (taker: string) => [
    `${taker} needs a visitor whom it can still answer, and none is current.`,
    "Await it in a page's handler, in its first render, or in a route before that returns its Response.",
  ],
  "cookie-refused": () => [
    "The browser did not keep the cookie of its sign-in.",
    "It may block cookies, or show the page in a frame of another site.",
  ],
  "sign-on-failed": (issuer: string, why: string) => [
    `Signing on at ${issuer} failed: ${why}.`,
    "Check the issuer, the client's id and secret, and that the provider knows this route's URL as a redirect URI.",
  ],
  "app-closed": () => ["This app has been closed, and cannot listen again.", "Make a new one with createApp."],
  "client-too-slow": (limit: number) => [
    `Over ${limit} bytes were waiting for a browser that does not take them, so its page was closed.`,
    "Keep changing state in signals, of which only the newest value is sent, or raise limits.backlogBytes.",
  ],
  "unknown-option": (taker: string, name: string, known: string[]) => [
    `${taker} has no option ${describe(name)}.`,
    `It has: ${known.join(", ")}.`,
  ],
  "port-in-use": (host: string, port: number) => [
    `Port ${port} on ${host} is in use.`,
    "Choose another, or 0 for any free one.",
  ],
  "cannot-listen": (host: string, port: number, reason: string) => [`Cannot listen on ${host}, port ${port}:`, reason],
  "origin-refused": (origin: string) => [
    `A request from ${describe(origin)} was refused.`,
    "If that is where this app is served, name it in `origins` (or with --origin).",
  ],
  "not-sticky": () => [
    "A request came for a page that another process rendered, and was refused.",
    "Several processes need sticky routing: see docs/deployment.md. If that process has stopped, nothing is wrong.",
  ],
  "asset-failed": (file: string, reason: string) => [`Cannot bundle ${file} for the browser:`, reason],
} satisfies Entries;
