// What a page shows of its own accord when something is slow or fails. Only then does it load the script for it.
import { type FrontExpression, front } from "#core";
import { FrontSubmit } from "#transport";
import type { Session } from "#transport/session";
import { Asset } from "../assets/asset.js";

const Code = Asset(new URL("./waiting.browser.ts", import.meta.url));

function submit(session: Session, expression: FrontExpression): void {
  if (!session.ended) FrontSubmit(expression, { client: session.client, assets: Code });
}

export function showFailure(session: Session, notice: string | boolean = true): void {
  if (notice) submit(session, front.wlxFailed(notice === true ? "Something went wrong." : notice));
}

export function showBusy(session: Session, region: number, busy: boolean): void {
  submit(session, front.wlxBusy(region, busy));
}
