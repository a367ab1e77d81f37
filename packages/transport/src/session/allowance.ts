// Holds a page to its rate of events without losing any. An event that comes too early is still acted on, and puts the
// page in debt. Its socket is then left unread until the debt is paid off, so that the rest waits in the browser.
import type { WebSocket } from "ws";
import { WINDOW } from "../protocol/index.js";

/** After a quiet time, this many seconds' worth of events may come at once. */
const BURST_SECONDS = 5;
/** A browser that keeps to its window cannot get this far into debt. */
const MOST_DEBT = 2 * WINDOW;

export class Allowance {
  /** How many more events may come now. Below zero, it is the debt. */
  #left = 0;
  #refilledAt = Number.NEGATIVE_INFINITY;
  #pause: NodeJS.Timeout | undefined = undefined;
  readonly #perSecond: number;

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  /** Whether the socket is being left unread. */
  get pausing(): boolean {
    return this.#pause !== undefined;
  }

  /** Counts an event that came on `socket`, and says whether it may be acted on. */
  spend(socket: WebSocket): boolean {
    if (this.#debt() > MOST_DEBT) return false;
    this.#left--;
    if (!this.#pause && this.#debt() > 0) this.pace(socket);
    return true;
  }

  /** Leaves the page's socket, if it has one, unread for as long as there is a debt. */
  pace(socket: WebSocket | undefined): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    if (!socket) return;
    const ms = (this.#debt() / this.#perSecond) * 1000;
    if (ms > 0) {
      socket.pause();
      this.#pause = setTimeout(() => this.pace(socket), ms).unref();
    } else if (socket.isPaused) socket.resume();
  }

  /** By how many events the page is ahead of its rate. The clock is read only when the allowance has run out. */
  #debt(): number {
    if (this.#left >= 0) return 0;
    const now = performance.now();
    const earned = ((now - this.#refilledAt) / 1000) * this.#perSecond;
    this.#left = Math.min(this.#left + earned, BURST_SECONDS * this.#perSecond);
    this.#refilledAt = now;
    return Math.max(0, -this.#left);
  }
}
