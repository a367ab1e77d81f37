// Answers the requests below /_wlx/: assets, the endpoints of pages, and the questions that come before a socket.
import type { IncomingMessage } from "node:http";
import { report, runIn } from "#core/scope";
import { SOCKET_PATH } from "#transport/protocol";
import { ASSET_PATH, hasAsset, serveAsset } from "../assets/registry.js";
import { onlyReads } from "../http/request.js";
import { sendPlain } from "../http/response.js";
import { ENDPOINT_PATH, type Endpoint, findEndpoint } from "../page/endpoint.js";
import type { Site } from "../site/site.js";
import type { Exchange } from "./serve-page.js";

/** With this header a balancer asks only whether this process could answer the URL. See docs/deployment.md. */
const FIND_HEADER = "wlx-find";

/** An upload or a download that its visitor breaks off is no failure of the app's. */
function isVisitorGone(error: unknown, { socket }: IncomingMessage): boolean {
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  return socket?.destroyed !== false && (code === "ECONNRESET" || code === "ERR_STREAM_PREMATURE_CLOSE");
}

function endpointOf({ site, request }: Exchange): Endpoint | undefined {
  const endpoint = findEndpoint(request.path);
  return endpoint?.session.host === site.sessions ? endpoint : undefined;
}

async function serveEndpoint(exchange: Exchange, message: IncomingMessage): Promise<void> {
  const { site, request, response } = exchange;
  const endpoint = endpointOf(exchange);
  if (!endpoint) {
    if (site.sessions.tokens.otherMakerOf(request.path.slice(ENDPOINT_PATH.length))) site.reportMisrouted();
    return sendPlain(response, 404);
  }
  // Browsers send no Origin when they follow a link.
  const refusal = site.refusal(message, !onlyReads(request) || message.headers.origin !== undefined);
  if (refusal) return sendPlain(response, 403, refusal);
  if (endpoint.skipsAuthorize) request.about(endpoint.session.request);
  else if (!(await site.admits(request, endpoint.session))) return sendPlain(response, 403);
  if (endpoint.scope.over) return sendPlain(response, 404);
  response.setHeader("Cache-Control", "no-store");
  response.setHeader("X-Content-Type-Options", "nosniff");
  try {
    await runIn(endpoint.scope, endpoint.handler, message, response, request);
  } catch (error) {
    if (!isVisitorGone(error, message)) report(error, endpoint.scope);
    sendPlain(response, 500);
  }
}

async function findAsset(site: Site, path: string): Promise<boolean> {
  // An app that is mounted on another server is never told to listen.
  await site.extensions.load();
  return hasAsset(path.slice(ASSET_PATH.length), () => site.extensions.publishAll());
}

async function canAnswer(exchange: Exchange): Promise<boolean> {
  const { site, request } = exchange;
  if (request.path === SOCKET_PATH) return site.sessions.find(request.query.page ?? "") !== undefined;
  if (request.path.startsWith(ENDPOINT_PATH)) return endpointOf(exchange) !== undefined;
  return request.path.startsWith(ASSET_PATH) && findAsset(site, request.path);
}

export async function serveOwn(exchange: Exchange, message: IncomingMessage): Promise<void> {
  const { site, request, response } = exchange;
  const { path } = request;
  const answer = (status: number): void => void response.writeHead(status, { "Cache-Control": "no-store" }).end();
  if (FIND_HEADER in message.headers) {
    site.doubtsRouting = false;
    return answer((await canAnswer(exchange)) ? 204 : 404);
  }
  if (path.startsWith(ENDPOINT_PATH)) return serveEndpoint(exchange, message);
  // A browser that has lost its socket asks this way whether it is worth opening another.
  if (path === SOCKET_PATH && request.method === "HEAD") return answer(site.closing ? 503 : 204);
  if (path.startsWith(ASSET_PATH) && onlyReads(request) && (await findAsset(site, path)))
    return serveAsset(path.slice(ASSET_PATH.length), message, response);
  sendPlain(response, 404);
}
