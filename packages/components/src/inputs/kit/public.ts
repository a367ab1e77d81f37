// `defineInput` as users get it.
import type { EventObject } from "wlx";
import { defineInput as define } from "./input.js";
import { checkKind, type InputKind } from "./kind.js";
import type { InputOptions } from "./options.js";

/**
 * Makes an input of the given kind, and returns its event, which shows the input when it is placed.
 * @example defineInput(options, { name: "Code", start: "", view: (control) =>
 *   <Field Of={control}><input {...control.attributes} bind:value={control}></Field> })
 */
export function defineInput<Value>(options: InputOptions<NoInfer<Value>>, kind: InputKind<Value>): EventObject<Value> {
  checkKind(kind);
  return define(options ?? {}, kind);
}
