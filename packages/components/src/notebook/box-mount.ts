import {
  Asset,
  CreateUUID,
  type EncodedFront,
  EventFireHere,
  FrontExpression,
  front,
  MetaMarker,
  onDestroy,
} from "wlx";
import { Theme } from "../shared/theme.js";

export const EditorAssets = [
  Theme,
  Asset(new URL("./editor.css", import.meta.url)),
  Asset(new URL("./editor.browser.ts", import.meta.url)),
];

/**
 * The directives that run a box's view until the current owner ends. `place` is the key of a box in the enclosing
 * editor, or the source of a box that stands by itself.
 */
export function mountBox(place: number | string, { expression, event }: EncodedFront) {
  const marker = CreateUUID();
  const marked = new FrontExpression(expression.name, [...expression.args, MetaMarker(marker)]);
  const fire = (pattern: string) => event && EventFireHere(event, pattern, marker);
  let state: "coming" | "mounted" | "ended" = "coming";
  onDestroy(() => {
    if (state === "mounted") fire("Destroy");
    state = "ended";
  });
  return {
    "wlx:mount": front.wlxBox(place, marked),
    // The browser's word may arrive after a new render has replaced the box.
    "on:wlx-mounted": () => {
      if (state !== "coming") return;
      state = "mounted";
      fire("Mounted");
    },
  };
}
