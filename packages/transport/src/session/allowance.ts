/** After a quiet time, this many seconds' worth of events may come at once. */
const BURST_SECONDS = 5;

/** How many more events a page may send now. It goes below zero by those that came too early. */
export class Allowance {
  #left = 0;
  #refilledAt = Number.NEGATIVE_INFINITY;
  readonly #perSecond: number;

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  /** By how many events the page is ahead of its rate. The clock is read only when the allowance has run out. */
  debt(): number {
    if (this.#left >= 0) return 0;
    const now = performance.now();
    const earned = ((now - this.#refilledAt) / 1000) * this.#perSecond;
    this.#left = Math.min(this.#left + earned, BURST_SECONDS * this.#perSecond);
    this.#refilledAt = now;
    return Math.max(0, -this.#left);
  }

  spend(): void {
    this.#left--;
  }
}
