// Receives files on disk, and removes them again.
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { pageEndpoint, perPage } from "wlx";
import { leftToUndo } from "../kit/page.js";

/** Why a file was not taken, in words for the user. */
export class Refusal extends Error {
  readonly status: number;

  constructor(message: string, status = 400) {
    super(message);
    this.status = status;
  }
}

/** Leave to send one file. */
export interface Ticket {
  readonly directory: string;
  /** Throws a Refusal if a file of this many bytes is too large. */
  checkSize(size: number): void;
  /** Takes charge of the whole file, or throws. */
  take(path: string, size: number): void;
}

/** How many tickets a page may hold, and how many files it may be sending. A browser needs one for each input. */
const MOST_AT_ONCE = 16;

const onDisk = new Set<string>();

function removeAll(): void {
  for (const path of onDisk) rmSync(path, { force: true });
}

function newPath(directory: string): string {
  const path = join(directory, `wlx-upload-${randomUUID()}`);
  if (onDisk.size === 0) process.on("exit", removeAll);
  onDisk.add(path);
  return path;
}

/** Removes an uploaded file, unless the app has moved it. One that cannot be removed now is tried again at exit. */
export async function discard(path: string): Promise<void> {
  try {
    await rm(path, { force: true, maxRetries: 3 });
    onDisk.delete(path);
    if (onDisk.size === 0) process.off("exit", removeAll);
  } catch (error) {
    process.emitWarning(error as Error);
  }
}

async function save(request: IncomingMessage, ticket: Ticket): Promise<void> {
  const path = newPath(ticket.directory);
  const undos = leftToUndo();
  let size = 0;
  let pageEnded = false;
  undos.set(request, () => {
    pageEnded = true;
    request.destroy();
  });

  async function* counted(): AsyncIterable<Buffer> {
    // The request stays open when the loop is left, so that a refusal can be answered.
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      size += chunk.length;
      ticket.checkSize(size);
      yield chunk;
    }
  }

  try {
    await writeFile(path, counted(), { flag: "wx", mode: 0o600 });
    if (pageEnded) await discard(path);
    else ticket.take(path, size);
  } catch (error) {
    await discard(path);
    // A user who cancels or leaves is no error.
    const userLeft = pageEnded || (request.destroyed && !request.complete);
    if (!userLeft) throw error;
  } finally {
    undos.delete(request);
  }
}

/** One page's way in for files. It belongs to the page, so an upload goes on while its input is rendered again. */
class Desk {
  readonly #tickets = new Map<string, Ticket>();
  readonly #url = pageEndpoint((request, response) => this.#receive(request, response));
  #receiving = 0;

  /** Gives a URL that takes one file. */
  issue(ticket: Ticket): string {
    const id = randomUUID();
    this.#tickets.set(id, ticket);
    if (this.#tickets.size > MOST_AT_ONCE) this.#tickets.delete(this.#tickets.keys().next().value as string);
    return `${this.#url}?${id}`;
  }

  async #receive(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const id = request.url?.split("?")[1] ?? "";
    const ticket = request.method === "PUT" ? this.#tickets.get(id) : undefined;
    this.#receiving++;
    try {
      if (!ticket) throw new Refusal("This upload has expired.", 404);
      this.#tickets.delete(id);
      if (this.#receiving > MOST_AT_ONCE) throw new Refusal("Too many files are being sent at once.", 429);
      await save(request, ticket);
      response.writeHead(204).end();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      response.writeHead(error.status, { "Content-Type": "application/json", Connection: "close" });
      response.end(JSON.stringify({ refusal: error.message }));
    } finally {
      this.#receiving--;
    }
  }
}

export const uploadDesk = perPage(() => new Desk());
