import type { ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream } from "node:stream/web";

/** These describe how a response from `fetch` once travelled. Its body has been decoded since. */
const OF_THE_LAST_HOP = /^(content-encoding|content-length|transfer-encoding|connection|keep-alive)$/;

/** Sends the Web's Response through Node's, as fast as the visitor reads. If the visitor leaves, its stream is cancelled. */
export async function sendResponse(answer: Response, response: ServerResponse): Promise<void> {
  const body = answer.body && Readable.fromWeb(answer.body as ReadableStream);
  response.setHeader("X-Content-Type-Options", "nosniff");
  for (const [name, value] of answer.headers) {
    if (name === "set-cookie") response.appendHeader(name, value);
    else if (!(answer.url && OF_THE_LAST_HOP.test(name))) response.setHeader(name, value);
  }
  response.statusCode = answer.status;
  if (answer.statusText) response.statusMessage = answer.statusText;
  if (!body || response.req.method === "HEAD") {
    body?.destroy();
    return void response.end();
  }
  // A stream of events may have nothing to say for a long time.
  response.flushHeaders();
  await pipeline(body, response);
}
