import type { Children, View } from "#core";
import { describe } from "#core/errors";
import { slotView } from "./injections.js";

export interface SlotOptions {
  /** The name that `TemplateInjection` knows it by. */
  Name: string;
  /** Any other option goes to each injected component. */
  [option: string]: unknown;
}

/** Shows all that was injected under `Name`, by priority. Its children show when nothing was. */
export function Slot({ Name, ...options }: SlotOptions, children: Children = []): View {
  if (typeof Name !== "string" || Name === "")
    throw new TypeError(`<Slot>: Name must be a name. It received ${describe(Name)}.`);
  return slotView(Name, options, children);
}
