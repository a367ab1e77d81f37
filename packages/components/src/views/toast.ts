import { Asset, type Client, FrontSubmit, front } from "wlx";
import { styles } from "../shared/base.js";
import { aString, expected, oneOf, type Rule } from "../shared/rules.js";

const assets = [
  ...styles(new URL("./toast.css", import.meta.url)),
  Asset(new URL("./toast.browser.ts", import.meta.url)),
];

export interface ToastOptions {
  /** Default: "info". */
  tone?: "info" | "success" | "warning" | "error";
  /** How long it shows, in milliseconds. With Infinity it stays until it is closed. Default: 5,000. */
  duration?: number;
  /** The page to show it on. Default: the current one. */
  client?: Client;
}

const aTone = oneOf("info", "success", "warning", "error");
const aDuration: Rule = ["a number of milliseconds above 0", (value) => typeof value === "number" && value > 0];

/**
 * Shows a short message in a corner of the page. Call it from any handler or timer; the page needs no set-up.
 * @example toast("Saved", { tone: "success" });
 */
export function toast(text: string, { tone = "info", duration = 5000, client, ...rest }: ToastOptions = {}): void {
  const [unknown] = Object.keys(rest);
  if (unknown) throw new TypeError(`toast() has no option ${unknown}. Its options are tone, duration and client.`);
  expected("toast()", "its text", text, aString);
  expected("toast()", "tone", tone, aTone);
  expected("toast()", "duration", duration, aDuration);
  FrontSubmit(front.wlxToast(text, tone, duration), { client, assets, lingers: true });
}
