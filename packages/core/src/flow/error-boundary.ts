import { signal } from "@preact/signals-core";
import { Part } from "../page/part.js";
import { readCauses, Watcher } from "../page/watcher.js";
import { place, read } from "../render/place.js";
import { Cleanup } from "../scope/lifetime.js";
import { report } from "../scope/report.js";
import { Scope } from "../scope/scope.js";
import { type Children, View } from "../writer/view.js";
import { type Output, Writer } from "../writer/writer.js";

type FallbackView = (error: Error, retry: () => void) => unknown;

export interface ErrorBoundaryOptions {
  /** What to show instead of the children: markup, or a function of the error and of a way to try again. */
  Fallback?: FallbackView | View | string | null;
}

/** Calls `retry` when a signal that led to `error` changes, for as long as `scope` lasts. */
function retryOnChange(scope: Scope, error: unknown, retry: () => void): void {
  const watcher = new Watcher();
  watcher.target = { invalidate: retry };
  watcher.run(() => readCauses(error, scope.root));
  scope.own(new Cleanup(() => watcher.dispose()));
}

function drawBoundary(w: Writer, { Fallback }: ErrorBoundaryOptions, children: Children): void {
  const fallbackFor = (error: unknown): View =>
    new View((to) => {
      if (to.page) retryOnChange(to.scope, error, retry);
      place(to, typeof Fallback === "function" ? Fallback(error as Error, retry) : Fallback);
    });

  const attempt = (): View =>
    new View((to) => {
      const { rendering, scope: outer, depth } = to;
      const scope = new Scope(outer);
      scope.catcher = (error) => {
        Part.blameAllIn(scope, error);
        scope.end();
        shown.value = fallbackFor(error);
      };
      const recover = (error: unknown): Output<Buffer> => {
        scope.end();
        report(error, outer);
        return Writer.bytes(rendering, outer, place, fallbackFor(error), depth);
      };
      // The children get a writer of their own, so that a failure leaves nothing half written.
      let bytes: Output<Buffer>;
      try {
        bytes = Writer.bytes(rendering, scope, place, children, depth);
        if (bytes instanceof Promise) {
          bytes = bytes.catch((error) => {
            if (Part.blameAllIn(scope, error)) retry();
            return recover(error);
          });
        }
      } catch (error) {
        bytes = recover(error);
      }
      if (bytes instanceof Promise) to.insert(to.length, bytes);
      else to.writeBytes(bytes);
    });

  const retry = (): void => {
    shown.value = attempt();
  };
  const shown = signal(attempt());
  read(w, () => shown.value);
}

/** Shows `Fallback` when its children fail, at first or in a later update, until a signal that they failed on changes. */
export function ErrorBoundary(options: ErrorBoundaryOptions, children: Children): View {
  return new View((w) => drawBoundary(w, options, children));
}
