import type { ServerResponse } from "node:http";

/** The requests that have no complete answer yet, for which a shutdown waits. */
export class UnderWay {
  #count = 0;
  #whenNone: (() => void) | undefined;

  /** Calls `answer` when it is this response's turn on its connection, unless the visitor has left by then. */
  start(response: ServerResponse, answer: () => void): void {
    if (response.destroyed) return;
    // One that waits behind another is never told if the connection is lost, so what it had started would never end.
    if (!response.socket) {
      response.once("socket", () => process.nextTick(() => this.start(response, answer)));
      return;
    }
    this.#count++;
    response.once("close", () => --this.#count === 0 && this.#whenNone?.());
    answer();
  }

  /** Resolves when no request is under way, or after `ms`. */
  finished(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.#whenNone = () => {
        clearTimeout(timer);
        resolve();
      };
      if (this.#count === 0) this.#whenNone();
    });
  }
}
