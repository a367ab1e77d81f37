import { expectFunction, problem } from "#core/errors";
import { currentScope, onBehalfOf, report, runIn } from "#core/scope";
import { readCall } from "../session/literal.js";
import type { Session } from "../session/session.js";
import { Offers } from "./offers.js";

type Exposed = (...args: never[]) => unknown;

const exposed = new Offers<Exposed>();

/**
 * Lets browsers call `fn` with `server.kernel.ask(name, ...args)`: this page's alone, or every page's when called at a
 * module's top level. The arguments come from the browser, so check them.
 */
// biome-ignore lint/suspicious/noExplicitAny: unannotated parameters should be usable
export function expose(name: string, fn: (...args: any[]) => unknown): void {
  if (typeof name !== "string" || name === "") throw problem("bad-argument", "expose", "a name", name);
  expectFunction("expose", fn);
  exposed.add(currentScope(), name, fn);
}

export async function callExposed(session: Session, asked: string, given: unknown[]): Promise<unknown> {
  const written = given.length === 0 ? readCall(asked, session.host.limits.payloadDepth) : undefined;
  const { name, args } = written ?? { name: asked, args: given };
  const found = exposed.find(session, name);
  if (!found) throw problem("not-exposed", name);
  const [scope, fn] = found;
  try {
    return await runIn(onBehalfOf(session, scope), fn, ...(args as never[]));
  } catch (error) {
    report(error, session);
    throw error;
  }
}
