// Draws markup so that it shows no resource that is still loading.
//
// In `<Suspense>{user.value?.name}</Suspense>` nothing says that the children need `user` until they read it. So they are
// drawn on trial. If they read a resource that has no result, that attempt is thrown away with whatever it started or
// threw, and another is made when the result is there.
import { ignore } from "../events/deliver.js";
import { type Load, type Waiter, waiters } from "../page/loads.js";
import { Scope } from "../scope/scope.js";
import { type Draw, type Output, type Rendering, Writer } from "../writer/writer.js";

const NOTHING = Buffer.alloc(0);

export interface Trial<Value> {
  readonly rendering: Rendering;
  /** Each attempt gets a scope below this one. */
  readonly scope: Scope;
  readonly depth: number;
  readonly draw: Draw<Value>;
  readonly value: Value;
  /** On a page: who hears of reads and slow renders, also once the content shows. */
  readonly waiter?: Waiter;
  readonly throws?: boolean;
}

function isWithin(scope: Scope | undefined, outer: Scope): boolean {
  while (scope && scope !== outer) scope = scope.parent;
  return scope !== undefined;
}

/** A static attempt notes the style sheets that it writes apart, since one that is thrown away has written none. */
function forAttempt(rendering: Rendering): Rendering {
  return rendering.page ? rendering : Object.assign(Object.create(rendering), { written: new Set(rendering.written) });
}

export function drawWhenLoaded<Value>(trial: Trial<Value>): Output<Buffer> {
  const { waiter, draw, value, depth } = trial;
  const rendering = forAttempt(trial.rendering);
  const isStatic = !rendering.page;
  const scope = new Scope(trial.scope);
  /** The loads that were read too early. Those that the attempt made itself would be made anew by another. */
  let early: { outer: Set<Load>; own: Set<Load> } | undefined = { outer: new Set(), own: new Set() };
  waiters.set(scope, {
    throws: trial.throws ?? false,
    ...(waiter?.hold && { hold: waiter.hold.bind(waiter) }),
    saw(load, reader) {
      waiter?.saw(load, reader);
      if (!early || !load.loading.peek() || !(load.isEmpty || isStatic)) return;
      early[isWithin(load.home, scope) ? "own" : "outer"].add(load);
    },
  });

  const { outer, own } = early;
  const settled = (loads: Set<Load>): Promise<unknown> =>
    Promise.all([...loads].map((load) => load.loading.peek() && load.settled()));
  const tryAgain = (): Promise<Buffer> => {
    scope.end();
    if (isStatic) rendering.over = true;
    const isOver = (): boolean | undefined => (isStatic ? trial.rendering.over : trial.scope.over);
    return settled(outer).then(() => (isOver() ? NOTHING : drawWhenLoaded(trial)));
  };
  const accept = (bytes: Buffer): Output<Buffer> => {
    if (outer.size > 0) return tryAgain();
    early = undefined;
    if (isStatic) trial.rendering.written = new Set([...(trial.rendering.written ?? []), ...(rendering.written ?? [])]);
    // The regions that read these are brought up to date in the frame that brings the content.
    return own.size > 0 && !isStatic ? settled(own).then(() => bytes) : bytes;
  };
  const refuse = (error: unknown): Promise<Buffer> => {
    if (outer.size > 0) return tryAgain();
    throw error;
  };

  let bytes: Output<Buffer>;
  try {
    bytes = Writer.bytes(rendering, scope, draw, value, depth);
  } catch (error) {
    return refuse(error);
  }
  if (!(bytes instanceof Promise)) return accept(bytes);
  if (outer.size === 0) return bytes.then(accept, refuse);
  bytes.catch(ignore);
  return tryAgain();
}

/** The same for a static render, at the writer's present place. */
export function writeWhenLoaded<Value>(w: Writer, draw: Draw<Value>, value: Value, throws = false): void {
  const bytes = drawWhenLoaded({ rendering: w.rendering, scope: w.scope, depth: w.depth, draw, value, throws });
  if (bytes instanceof Promise) w.insert(w.length, bytes);
  else w.writeBytes(bytes);
}
