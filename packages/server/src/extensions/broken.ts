import { describe, problem } from "#core/errors";

/** The error that lays `cause` at an extension's door. */
export function broken(name: string, cause: unknown): Error {
  const error = problem("broken-extension", name, cause instanceof Error ? cause.message : describe(cause));
  return Object.assign(error, { cause });
}
