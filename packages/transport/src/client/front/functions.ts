// Finds front-end functions in `core`, by name.
import type { FrontFunction } from "../api.js";
import { doc } from "../dom.js";
import { host } from "./host.js";

/** A module that awaits at its top level defines its functions after the browser counts it as run. */
const GRACE_MS = 2000;
const POLL_MS = 25;

function lookUp(name: string): FrontFunction | undefined {
  const found =
    core[name] ??
    name
      .split(".")
      .reduce<unknown>(
        (holder, key) => (holder && Object.hasOwn(holder, key) ? holder[key as never] : undefined),
        core,
      );
  return typeof found === "function" ? (found as FrontFunction) : undefined;
}

/** What `find` gives. While that is nothing, waits for the page's scripts, and only then fails with `lack`. */
export async function eventually<Found>(find: () => Found | undefined, lack: string): Promise<Found> {
  for (let waited = 0; waited < GRACE_MS; waited += doc.readyState === "complete" ? POLL_MS : 0) {
    const found = find();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    await host.scriptsRun();
  }
  throw new ReferenceError(lack);
}

export function functionNamed(name: string): Promise<FrontFunction> {
  return eventually(() => lookUp(name), `The front-end function core.${name} is not defined.`);
}
