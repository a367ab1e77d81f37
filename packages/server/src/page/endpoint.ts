import type { IncomingMessage, ServerResponse } from "node:http";
import { expectFunction } from "#core/errors";
import { Cleanup, currentRoot, currentScope, ownerOn, type Scope } from "#core/scope";
import { OWN_PATH } from "#transport/protocol";
import { Session } from "#transport/session";

export const ENDPOINT_PATH = `${OWN_PATH}page/`;

export type EndpointHandler = (request: IncomingMessage, response: ServerResponse) => unknown;

export interface Endpoint {
  readonly handler: EndpointHandler;
  readonly scope: Scope;
  readonly session: Session;
}

const endpoints = new Map<string, Endpoint>();

/**
 * Gives an unguessable URL at which `handler` answers plain HTTP for the current page, for uploads and downloads.
 * It passes `authorize` and the check of origins, and ends with its owner. In a static render the URL is empty.
 */
export function pageEndpoint(handler: EndpointHandler): string {
  expectFunction("pageEndpoint", handler);
  const session = currentRoot("pageEndpoint");
  if (!(session instanceof Session)) return "";
  const id = session.host.tokens.next();
  const owner = ownerOn(session, currentScope());
  endpoints.set(id, { handler, scope: owner, session });
  owner.own(new Cleanup(() => endpoints.delete(id)));
  return session.request.base + ENDPOINT_PATH + id;
}

export function findEndpoint(path: string): Endpoint | undefined {
  return endpoints.get(path.slice(ENDPOINT_PATH.length));
}
