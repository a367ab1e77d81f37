// The body of a request to a route: a Web stream that reads only when asked, and never beyond the route's limit.
import type { IncomingMessage } from "node:http";
import { stringify } from "node:querystring";
import { problem } from "#core/errors";

/** How long the rest of an unwanted body is read and dropped. A sender that is cut off at once may never see the answer. */
const LINGER_MS = 5000;

/** What a body parser ahead of us, such as `express.json()`, leaves behind. */
interface Parsed {
  body?: unknown;
  rawBody?: unknown;
}

/** The body that a parser has consumed already, written out again. */
export function parsedBody(message: IncomingMessage & Parsed): Buffer | undefined {
  if (!message.readableEnded) return undefined;
  const body = message.rawBody ?? message.body ?? "";
  if (body instanceof Uint8Array) return Buffer.from(body);
  const type = message.headers["content-type"] ?? "";
  if (typeof body === "string") return Buffer.from(body);
  return Buffer.from(/urlencoded/i.test(type) ? stringify(body as Record<string, string>) : JSON.stringify(body));
}

/** The stream fails when `signal` aborts. `tooLarge` is called in place of passing on a byte beyond `limit`. */
export function streamedBody(
  message: IncomingMessage,
  limit: number,
  signal: AbortSignal,
  tooLarge: () => void,
): ReadableStream<Uint8Array> {
  let size = 0;
  let stop: () => void;
  return new ReadableStream<Uint8Array>(
    {
      start(stream) {
        const take = (chunk: Buffer): void => {
          message.pause();
          size += chunk.length;
          if (size > limit) tooLarge();
          else stream.enqueue(new Uint8Array(chunk));
        };
        // Once the answer has left, Node takes our listener off and drops a body that nobody has begun to read.
        const end = (): void =>
          message.listeners("data").includes(take) ? stream.close() : stream.error(problem("body-dropped"));
        stop = () => void message.off("data", take).off("end", end);
        message.pause().on("data", take).on("end", end);
        signal.addEventListener("abort", () => {
          stop();
          stream.error(signal.reason);
        });
      },
      pull: () => void message.resume(),
      cancel: () => stop(),
    },
    { highWaterMark: 0 },
  );
}

/** Drops what is left of a body, so that the connection can serve again, and then calls `done`. An endless one is cut. */
export function dropRest(message: IncomingMessage, done?: () => void): void {
  message.removeAllListeners("data").resume();
  if (message.complete || message.destroyed) return void done?.();
  const timer = setTimeout(() => message.destroy(), LINGER_MS).unref();
  message.once("close", () => {
    clearTimeout(timer);
    done?.();
  });
}
