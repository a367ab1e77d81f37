// Takes a page from one address to another under the same layout, with no load.
//
// A click on a link takes two steps. The browser first asks over the socket, which puts the click in order with all that
// the user did before it, and gets a ticket if the address has a page under the same layout. It then requests the address
// over HTTP with that ticket, so that proxies, middleware and `authorize` see what they would on a load, the present
// cookies too. The page is rendered for that request and travels on the socket; the response has only its headers.
// Whatever is out of the ordinary (a file, a 404, a failure, another user) is left to a load.
import { randomUUID } from "node:crypto";
import { batch, type PageRequest, type View } from "#core";
import { isUnsent } from "#core/pages";
import { Cleanup, report, runIn, type Scope } from "#core/scope";
import { expose } from "#transport";
import { Op, REGION_START } from "#transport/protocol";
import type { Session } from "#transport/session";
import { Asset } from "../assets/asset.js";
import type { Request } from "../http/request.js";
import type { Reply } from "../http/response.js";
import { Address, places } from "../page/address.js";
import type { Level } from "./layouts.js";
import { Nest, type Outlet } from "./nesting.js";
import { type Arrival, ASK } from "./terms.js";

const Code = Asset(new URL("./navigation.browser.ts", import.meta.url));

/** The levels of the page at a path of the app, or none if it has no page there. */
export type FindLevels = (path: string) => Level[];

/** A navigation that a browser has asked for, until it is shown or another is asked for. */
export interface Trip {
  readonly navigator: Navigator;
  /** The browser's number for it. */
  readonly id: number;
  readonly ticket: string;
  /** Owns the new page while it renders. */
  scope?: Scope;
}

const trips = new Map<string, Trip>();
const navigators = new WeakMap<Session, Navigator>();

/** The trip that `ticket` was given for. A ticket is good once. */
export function redeem(ticket: string): Trip | undefined {
  const trip = trips.get(ticket);
  trips.delete(ticket);
  return trip;
}

export function navigatorOf(session: Session): Navigator | undefined {
  return navigators.get(session);
}

function signInOf(request: PageRequest): string | undefined {
  return (request as Request).account?.key;
}

export class Navigator {
  readonly session: Session;
  /** What the first request renders. */
  readonly view: View[];
  readonly #outermost: Nest;
  readonly #find: FindLevels;
  /** The sign-in that the layouts were rendered for. */
  readonly #signIn: string | undefined;
  #trip: Trip | undefined;
  #lastShown = 0;

  constructor(session: Session, levels: Level[], reply: Reply, find: FindLevels) {
    this.session = session;
    this.#outermost = new Nest(session, levels, new Address(session, session.request, true), reply);
    this.#find = find;
    this.#signIn = signInOf(session.request);
    this.view = [Code, this.#outermost.view];
    navigators.set(session, this);
    session.requestHere = () => {
      const here = places.get();
      if (here?.session !== session) return undefined;
      return (here.isLayout ? here.address.value : here.address.peek()).request;
    };
    runIn(session, expose, ASK, (id: unknown, path: unknown) => this.#ask(id, path));
    session.own(new Cleanup(() => this.#callOff()));
  }

  /** False once the visitor has signed in or out on this page: the layouts are then another user's. */
  get isCurrent(): boolean {
    return !this.session.retired && signInOf(this.session.request) === this.#signIn;
  }

  /** Takes note of the first HTML, in which the head's content begins at `headAt`. An outlet around the head cannot be swapped. */
  sent(html: Buffer, headAt: number): void {
    const opening = html.toString("latin1", 0, Math.max(headAt, 0));
    for (let nest: Nest | undefined = this.#outermost; nest; nest = nest.inner)
      for (const { id } of nest.outlets) if (opening.includes(`<!--${REGION_START}${id}-->`)) nest.outlets.clear();
  }

  /** Gives a ticket for `path`, `true` if that trip has been shown already, or `false` if it needs a load. */
  #ask(id: unknown, path: unknown): string | boolean {
    if (id === this.#lastShown) return true;
    this.#callOff();
    if (typeof id !== "number" || typeof path !== "string" || !this.#lastKept(this.#find(path))) return false;
    this.#trip = { navigator: this, id, ticket: randomUUID() };
    trips.set(this.#trip.ticket, this.#trip);
    return this.#trip.ticket;
  }

  #callOff(): void {
    this.#trip?.scope?.end();
    trips.delete(this.#trip?.ticket ?? "");
    this.#trip = undefined;
  }

  /** The layouts on the screen that `levels` has too, and the outlet of the innermost. */
  #lastKept(levels: Level[]): { kept: Nest[]; outlet: Outlet } | undefined {
    const kept: Nest[] = [];
    let nest: Nest = this.#outermost;
    while (nest.inner && kept.length < levels.length - 1 && nest.key === levels[kept.length]?.key) {
      kept.push(nest);
      nest = nest.inner;
    }
    const [outlet, second] = kept.at(-1)?.outlets ?? [];
    return outlet && !second && !isUnsent(outlet.owner) ? { kept, outlet } : undefined;
  }

  /** Renders `levels` for `request`, and shows them. Answers whether it did; if not, `reply` may hold a redirect. */
  async go(trip: Trip, levels: Level[], request: Request, reply: Reply): Promise<boolean> {
    const { session } = this;
    const found = this.#trip === trip && signInOf(request) === this.#signIn && this.isCurrent && this.#lastKept(levels);
    if (!found) return false;
    const { kept, outlet } = found;
    const address = new Address(session, request, false);
    const nest = new Nest(session, levels.slice(kept.length), address, reply);
    const scope = outlet.prepare();
    trip.scope = scope;
    try {
      const html = await outlet.render(scope, nest);
      if (scope.over || !this.isCurrent || reply.instead || reply.status !== 200) return false;
      this.#trip = undefined;
      this.#lastShown = trip.id;
      const search = `${address.query}` === `${request.url.searchParams}` ? null : `${address.query}`;
      session.patches.push([Op.Emit, "navigate", { id: trip.id, search } satisfies Arrival]);
      outlet.show(scope, html);
      (kept.at(-1) as Nest).inner = nest;
      this.#moveIn(kept, address);
      return true;
    } catch (error) {
      if (!reply.instead && !scope.over) report(error, session);
      return false;
    } finally {
      if (outlet.content !== scope) scope.end();
    }
  }

  /** Gives the layouts that stay the new address. The old page has ended, so the ties that are left are theirs. */
  #moveIn(kept: Nest[], address: Address): void {
    const old = this.#outermost.address.peek();
    old.shown = false;
    address.shown = true;
    this.session.request = address.request;
    for (const tie of old.ties) address.ties.add(tie);
    batch(() => {
      for (const nest of kept) nest.address.value = address;
      address.inform();
    });
  }
}
