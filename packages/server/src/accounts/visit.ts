// Finds the visitor that running code serves, and the HTTP response that can still carry a cookie to them.
import type { ServerResponse } from "node:http";
import { problem } from "#core/errors";
import { appScope, currentContext, currentRoot, runIn } from "#core/scope";
import { Session } from "#transport/session";
import type { Request } from "../http/request.js";
import type { Accounts } from "./accounts.js";

/** A request that is being answered. */
export interface Answering {
  readonly accounts: Accounts;
  readonly request: Request;
  readonly response: ServerResponse;
}

/** A page that has been sent. */
export interface Live {
  readonly accounts: Accounts;
  readonly session: Session;
}

const answering = new WeakMap<object, Answering>();

/** What a route makes belongs to the app. Its context differs from the app's only in knowing the request. */
class RouteContext {
  readonly scope = appScope;
  readonly root = appScope;

  constructor(readonly visit: Answering) {}
}

/** Lets the first render of the page that answers this request sign its visitor in and out. */
export function beginVisit(visit: Answering): void {
  answering.set(visit.request, visit);
  // A page keeps its request for long, and must not keep the response with it.
  visit.response.once("close", () => answering.delete(visit.request));
}

export function inRoute<Result>(visit: Answering, handler: () => Result): Result {
  return runIn(new RouteContext(visit), handler);
}

export function currentVisit(taker: string): Answering | Live {
  const context = currentContext();
  const root = currentRoot(taker);
  const session = root instanceof Session ? root : undefined;
  const visit = context instanceof RouteContext ? context.visit : session && answering.get(session.request);
  if (visit && !visit.response.headersSent) return visit;
  if (!session) throw problem("no-visitor", taker);
  return { session, accounts: (session.host as Session["host"] & { accounts: Accounts }).accounts };
}
