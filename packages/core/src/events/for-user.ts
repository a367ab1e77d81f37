// A user who clicks and sees nothing happen should learn that it failed. So code that a user's input sets off runs in a
// context that says so, and hands that on to the events that it fires, but not to its timers and effects.
import { isThenable, report } from "../scope/report.js";
import { type Context, runIn } from "../scope/scope.js";

/** `context`, for code that the user of its page has set off. */
export function setOffByUser({ scope, root }: Context): Context {
  return { scope, root, byUser: true };
}

/** Reports the failure of a handler, and shows the user who set it off that something failed. */
export function reportHandler(error: unknown, context: Context): void {
  report(error, context);
  if (context.byUser) context.root.showFailure?.();
}

/** Runs the handler of a user's input. If it is async, gives a promise that resolves when it has finished or failed. */
export function runForUser<Input>(
  owner: Context,
  handler: (input: Input) => unknown,
  input: Input,
): Promise<unknown> | undefined {
  const context = setOffByUser(owner);
  try {
    const result = runIn(context, handler, input);
    if (isThenable(result)) return Promise.resolve(result).catch((error) => reportHandler(error, context));
  } catch (error) {
    reportHandler(error, context);
  }
  return undefined;
}
