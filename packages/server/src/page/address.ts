// The address of a page, kept in step with the signals of `queryParam`.
//
// A write to a signal changes the browser's address, and Back changes the signals. The two can cross on the wire, so the
// browser counts its steps through the history and each write names the last step that the server knew of. The browser
// drops a write from before its latest step, and so both ends settle on what the address bar shows.
import { batch, createContext, front, type PageRequest, type Signal, signal, type View } from "#core";
import { place, Writer } from "#core/pages";
import { runIn, type Scope } from "#core/scope";
import { expose, FrontSubmit } from "#transport";
import type { Session } from "#transport/session";

/** One signal's hold on a parameter. */
export interface Tie {
  readonly name: string;
  /** Gives the signal these values of the parameter, and writes nothing back. */
  follow(texts: string[]): void;
}

/** What a page's code is part of: the page itself, or one of the layouts around it. */
export interface Place {
  readonly session: Session;
  /** Lasts as long as that page or layout. */
  readonly scope: Scope;
  /** A layout gets a new one with each page that it shows. */
  readonly address: Signal<Address>;
  readonly isLayout: boolean;
  readonly queries: Map<string, Signal<unknown>>;
}

/** Set inside layouts. */
export const places = createContext<Place>();

/** For code that is in no such context: the outermost layout, or the page if it has none. */
export const outermost = new WeakMap<Session, Place>();
const stepsHeard = new WeakMap<Session, number>();

export class Address {
  readonly request: PageRequest;
  readonly ties = new Set<Tie>();
  query: URLSearchParams;
  /** Whether the address bar shows this one. That of a page that is still being rendered is only written down. */
  shown: boolean;
  readonly #session: Session;
  #unsent: { changes: Map<string, string[]>; push: boolean } | undefined;

  constructor(session: Session, request: PageRequest, shown: boolean) {
    this.#session = session;
    this.request = request;
    this.query = new URLSearchParams(request.url.search);
    this.shown = shown;
  }

  /** Sets the parameter of `writer`. With `push`, the change is a step for Back. */
  write(writer: Tie, texts: string[], push: boolean): void {
    const { name } = writer;
    this.query.delete(name);
    for (const text of texts) this.query.append(name, text);
    for (const tie of this.ties) if (tie !== writer && tie.name === name) tie.follow(texts);
    if (!this.shown) return;
    // What one handler writes is one step.
    if (!this.#unsent) queueMicrotask(() => this.#send());
    this.#unsent ??= { changes: new Map(), push };
    this.#unsent.changes.set(name, texts);
    this.#unsent.push ||= push;
  }

  /** The user has stepped to an entry of the history that has this query. What was written before that is void. */
  stepTo(search: string): void {
    this.#unsent = undefined;
    this.query = new URLSearchParams(search);
    this.inform();
  }

  /** Gives each signal the value that the query has for it. */
  inform(): void {
    batch(() => {
      for (const tie of this.ties) tie.follow(this.query.getAll(tie.name));
    });
  }

  #send(): void {
    const unsent = this.#unsent;
    this.#unsent = undefined;
    if (!unsent || !this.shown) return;
    const session = this.#session;
    const path = outermost.get(session)?.isLayout ? this.request.url.pathname : null;
    const expression = front.SetQuery([...unsent.changes], unsent.push, stepsHeard.get(session), path);
    FrontSubmit(expression, { client: session.client });
  }
}

/** The layout or page that the running code of `session` is part of. */
export function placeIn(session: Session): Place {
  const inLayout = places.get();
  if (inLayout?.session === session) return inLayout;
  let found = outermost.get(session);
  if (!found) {
    const address = signal(new Address(session, session.request, true));
    found = { session, scope: session, address, isLayout: false, queries: new Map() };
    outermost.set(session, found);
  }
  return found;
}

/** Has the signals of `session` follow its browser's steps through the history, which `code` reports. */
export function followHistory(session: Session, code: View): void {
  if (stepsHeard.has(session)) return;
  stepsHeard.set(session, 0);
  Writer.text({ page: session }, session, place, code);
  runIn(session, expose, "wlxQuery", (search: unknown, steps: unknown) => {
    if (typeof search !== "string" || typeof steps !== "number") return;
    stepsHeard.set(session, steps);
    placeIn(session).address.peek().stepTo(search);
  });
}
