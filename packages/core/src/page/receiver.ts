import { Owned, type Scope } from "../scope/scope.js";

/** What takes a DOM event or an edit from the browser. */
export type Receive = (payload: unknown, scope: Scope) => void;

/** One `on:` or `bind:` of one element, under the id that the browser knows it by. */
export class Receiver extends Owned {
  id: number;
  /** The element in the source that this comes from; the same for every row of a list. */
  readonly site: object;
  receive: Receive;
  /** Whether a DOM event has run it. */
  fired = false;
  /** Whether its region rendered again and still has such an element. */
  succeeded = false;
  /** For a stand-in: the update that replaced the original. 0 for an original. */
  replacedIn = 0;
  readonly #table: Map<number, Receiver>;

  constructor(table: Map<number, Receiver>, id: number, site: object, receive: Receive) {
    super();
    this.id = id;
    this.site = site;
    this.receive = receive;
    this.#table = table;
    table.set(id, this);
  }

  protected release(): void {
    this.#table.delete(this.id);
  }
}

/** What an id stood for before the update `until`. Without `receive`, that element is gone and has no stand-in. */
interface Former {
  readonly until: number;
  readonly receive: Receive | undefined;
}

function receiversIn(scope: Scope): Receiver[] {
  const found: Receiver[] = [];
  scope.walk((item) => item instanceof Receiver && found.push(item));
  return found;
}

function countBySite(receivers: Receiver[]): Map<object, number> {
  const counts = new Map<object, number>();
  for (const { site, replacedIn } of receivers) if (!replacedIn) counts.set(site, (counts.get(site) ?? 0) + 1);
  return counts;
}

/**
 * A page's receivers. When a region renders again, events aimed at its old elements may still be on their way. They
 * are not lost: the old receivers stand in until the browser has seen the update. Two kinds get no stand-in: those
 * whose element the new render lacks altogether, and those that fired in a list that then shrank, such as the delete
 * button of a row that is gone.
 */
export class Receivers {
  readonly table = new Map<number, Receiver>();
  #standIns: Receiver[] = [];
  /** By id, oldest first: the stand-ins whose ids `rename` gave away. */
  #formers: Map<number, Former[]> | undefined;
  #lastFired: Receiver | undefined;

  /** `repeat` marks the second click of a double click. `applied` is the last update that the browser showed. */
  dispatch(id: number, payload: unknown, repeat: boolean, applied: number): void {
    const receiver = this.table.get(id);
    const receive = (this.#formers?.get(id)?.find(({ until }) => until > applied) ?? receiver)?.receive;
    if (!receiver || !receive) return;
    const last = this.#lastFired;
    // The first click removed its row, and the next row slid under the pointer.
    if (repeat && last?.ended && !last.succeeded && last.site === receiver.site) return;
    this.#lastFired = receiver;
    receiver.fired = true;
    receive(payload, receiver.owner as Scope);
  }

  /** Hands an edit to a bound control's receiver. */
  edit(id: number, value: unknown): void {
    const receiver = this.table.get(id);
    receiver?.receive(value, receiver.owner as Scope);
  }

  /** Ends `old`, whose content `fresh` replaces in update number `update`. */
  replace(old: Scope, fresh: Scope, update: number): void {
    const before = receiversIn(old);
    old.end();
    if (before.length === 0) return;
    const had = countBySite(before);
    const has = countBySite(receiversIn(fresh));
    for (const receiver of before) {
      const { id, site, fired } = receiver;
      const left = has.get(site) ?? 0;
      receiver.succeeded = left > 0 && !(fired && left < (had.get(site) ?? 0));
      if (!receiver.succeeded) continue;
      const standIn = fresh.own(new Receiver(this.table, id, site, receiver.receive));
      standIn.fired = fired;
      standIn.replacedIn = receiver.replacedIn || update;
      this.#standIns.push(standIn);
    }
    if (this.#standIns.length > 2 * this.table.size) this.#endStandIns(0);
  }

  /**
   * Has the receiver `id` answer to `known` instead, in place of the stand-in that does. If the user can see a change,
   * `update` is the one that brings it, and events from before it still go to the stand-in.
   */
  rename(id: number, known: number, update?: number): void {
    const receiver = this.table.get(id);
    if (!receiver || id === known) return;
    const standIn = this.table.get(known);
    if (update !== undefined) {
      this.#formers ??= new Map();
      const formers = this.#formers.get(known) ?? [];
      formers.push({ until: update, receive: standIn?.receive });
      this.#formers.set(known, formers);
    }
    if (standIn) standIn.succeeded = true;
    standIn?.end();
    this.table.delete(id);
    receiver.id = known;
    this.table.set(known, receiver);
  }

  /** The browser has applied all updates up to `update`. */
  seen(update: number): void {
    this.#formers?.forEach((formers, id, all) => {
      while (formers[0] && formers[0].until <= update) formers.shift();
      if (formers.length === 0) all.delete(id);
    });
    this.#endStandIns(update);
  }

  #endStandIns(update: number): void {
    if (this.#standIns.length === 0) return;
    this.#standIns = this.#standIns.filter((standIn) => {
      if (!standIn.ended && standIn.replacedIn <= update) {
        standIn.succeeded = true;
        standIn.end();
      }
      return !standIn.ended;
    });
  }
}
