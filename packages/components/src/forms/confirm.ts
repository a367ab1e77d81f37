import { Asset, type Client, FrontFetch, front, WlxError } from "wlx";
import { ButtonStyle } from "../inputs/button/button.wlx";
import { styles } from "../shared/base.js";
import { aBoolean, aString, expected } from "../shared/rules.js";

const assets = [
  ...styles(new URL("../layout/dialog.css", import.meta.url)),
  ...ButtonStyle.flat(),
  Asset(new URL("./confirm.css", import.meta.url)),
  Asset(new URL("./confirm.browser.ts", import.meta.url)),
];

export interface ConfirmOptions {
  /** The label of the button that agrees. Default: "OK". */
  ok?: string;
  /** Default: "Cancel". */
  cancel?: string;
  /** Whether agreeing destroys something. Its button is then red, and the other starts with the focus. Default: false. */
  danger?: boolean;
  /** The page to ask on. Default: the current one. */
  client?: Client;
}

/**
 * Asks the user in a dialog, from any handler or timer. Gives false unless they agree: also if they leave the page.
 * @example if (await confirm("Delete this run?", { ok: "Delete", danger: true })) remove(run);
 */
export async function confirm(text: string, options: ConfirmOptions = {}): Promise<boolean> {
  const { ok = "OK", cancel = "Cancel", danger = false, client, ...rest } = options;
  const [unknown] = Object.keys(rest);
  if (unknown)
    throw new TypeError(`confirm() has no option ${unknown}. Its options are ok, cancel, danger and client.`);
  for (const [name, given] of Object.entries({ "its text": text, ok, cancel }))
    expected("confirm()", name, given, aString);
  expected("confirm()", "danger", danger, aBoolean);
  try {
    return (
      (await FrontFetch(front.wlxConfirm(text, ok, cancel, danger), { client, assets, timeout: Infinity })) === true
    );
  } catch (error) {
    if (error instanceof WlxError && error.code === "page-closed") return false;
    throw error;
  }
}
