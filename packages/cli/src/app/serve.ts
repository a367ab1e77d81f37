import { report } from "#core/scope";
import { appFor, Site } from "#server/host";
import { closeStore } from "#store";
import { paint } from "../terminal.js";
import type { Settings } from "./flags.js";
import { optionsOf } from "./open.js";
import type { Plan } from "./plan.js";

/** Resolves at the first Ctrl-C or SIGTERM. A second one ends the process at once, as usual. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

/** One page's forgotten `await`, or its plain `setTimeout` that throws, must not end everyone's pages. */
export function reportStrayErrors(): void {
  process.on("unhandledRejection", (error) => report(error));
  process.on("uncaughtException", (error) => report(error));
}

export function announce(url: string): void {
  console.log(paint("cyan", url));
}

export async function serveUntilStopped(plan: Plan, settings: Settings): Promise<undefined> {
  reportStrayErrors();
  try {
    const app = appFor(new Site(await optionsOf(plan, settings), plan.root));
    const { url } = await app.listen(settings);
    const stopped = stopRequested();
    announce(url);
    await stopped;
    await app.close();
  } finally {
    await closeStore();
  }
}
