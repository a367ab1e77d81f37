import type { Children, View } from "wlx";
import { slotView } from "#server/host";
import { badOption } from "../shared/options.js";

export interface SlotOptions {
  /** The name that `TemplateInjection` knows it by. */
  Name: string;
  /** Any other option goes to each injected component. */
  [option: string]: unknown;
}

/** Shows all that was injected under `Name`, by priority. Its children show when nothing was. */
export function Slot({ Name, ...options }: SlotOptions, children: Children = []): View {
  if (typeof Name !== "string" || Name === "") throw badOption("Slot", "Name", "a name", Name);
  return slotView(Name, options, children);
}
