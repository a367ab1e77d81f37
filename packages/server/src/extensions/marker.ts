import { type FrontExpression, front } from "#core";
import { problem } from "#core/errors";

/**
 * Among the arguments of a mounted expression, names its instance. `FrontSubmit` and `FrontFetch` with that name as
 * their `marker` run in the instance's `env`. The function itself does not get it as an argument.
 * @example front.Player(url, MetaMarker("intro"))
 */
export function MetaMarker(name: string): FrontExpression {
  if (typeof name !== "string" || name === "") throw problem("bad-argument", "MetaMarker", "a name", name);
  return front.MetaMarker(name);
}
