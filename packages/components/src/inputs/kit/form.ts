// The server's side of form.browser.ts.
import { Asset, type DomEvent, FrontSubmit, front } from "wlx";
import type { Soon } from "./kind.js";

export const FormScript = Asset(new URL("./form.browser.ts", import.meta.url));

/**
 * The attributes for a field that can be ahead of the server. `finish` runs when the user is done with it, and answers
 * whether its form may be submitted.
 */
export function holdsForm(finish: (inForm: boolean) => Soon<boolean>) {
  return {
    "data-wlx-hold": "",
    async "on:wlx-done"({ detail }: DomEvent) {
      let isTaken = false;
      try {
        isTaken = await finish(detail?.inForm === true);
      } finally {
        if (Number.isInteger(detail?.question)) FrontSubmit(front.wlxFieldAnswer(detail.question, isTaken));
      }
    },
  };
}
