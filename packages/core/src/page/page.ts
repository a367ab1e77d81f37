import { problem } from "../errors/catalogue.js";
import type { Client } from "../events/client.js";
import { report } from "../scope/report.js";
import { Scope } from "../scope/scope.js";
import type { Patches } from "./patches.js";
import { Receivers } from "./receiver.js";

const MAX_ROUNDS = 100;

/** A live place on a page, as the page sees it. */
export interface Stale {
  readonly id: number;
  readonly owner: Scope | undefined;
  readonly ended: boolean;
  stale: boolean;
  refresh(): void;
}

/** Whether the browser has yet to be sent what was rendered in `scope`. */
export function isUnsent(scope: Scope | undefined): boolean {
  for (; scope; scope = scope.parent) if (scope.unsent) return true;
  return false;
}

/** One tab's life on the server: the scope above all that it renders. The transport supplies the connection. */
export abstract class Page extends Scope {
  abstract readonly client: Client;
  abstract readonly patches: Patches;
  /** The number of the update that patches made now will travel in. */
  abstract readonly nextUpdate: number;
  readonly receivers = new Receivers();
  /** Set when the page's own scripts use the client script. */
  scripted = false;
  nonce: string | undefined = undefined;
  #lastId = 0;
  #stale: Stale[] = [];
  /** Stale parts whose own HTML is yet to be sent. */
  #waiting: Stale[] = [];

  /** Asks for a call of `refresh` soon. */
  abstract schedule(): void;

  /** Has the browser load the script that carries out `prop:`, and `bind:` on what is no form control. */
  loadProperties(): void {}

  /** Has the browser mark what the region `id` shows as out of date, or no longer. */
  showBusy?(id: number, busy: boolean): void;

  /** Whether the browser needs the client script, and the server needs to keep this page. */
  get live(): boolean {
    return this.scripted || this.newest !== undefined || this.hasStale;
  }

  get hasStale(): boolean {
    return this.#stale.length > 0;
  }

  /** All that awaits a refresh. */
  get queued(): Stale[] {
    return [...this.#stale, ...this.#waiting].filter((part) => !part.ended);
  }

  /** Ids only grow, so a region's id is below those of all that it holds. */
  newId(): number {
    return ++this.#lastId;
  }

  enqueue(part: Stale): void {
    this.#stale.push(part);
    this.schedule();
  }

  /** Declares that what `scope` rendered is on its way to the browser. */
  sent(scope: Scope): void {
    scope.unsent = false;
    if (this.#waiting.length === 0) return;
    for (const part of this.#waiting.splice(0)) this.enqueue(part);
  }

  /** Brings every stale part up to date, outer ones first, since they may replace the inner. */
  refresh(): void {
    for (let round = 0; this.#stale.length > 0; round++) {
      const parts = this.#stale;
      this.#stale = [];
      if (round === MAX_ROUNDS) {
        for (const part of parts) part.stale = false;
        report(problem("endless-updates"), this);
        return;
      }
      if (parts.length > 1) parts.sort((a, b) => a.id - b.id);
      for (const part of parts) {
        if (part.ended || !part.stale) continue;
        if (isUnsent(part.owner)) this.#waiting.push(part);
        else part.refresh();
      }
    }
  }
}
