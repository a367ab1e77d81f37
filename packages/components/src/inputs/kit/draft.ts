import { effect, signal } from "wlx";
import type { Cell, Control } from "./control.js";

/**
 * What a user has typed that is not a value yet, such as the "1" of "15" where 10 is the least. It stays in the field,
 * and the app does not hear of it.
 */
export class Draft<Value> {
  readonly binding: Cell<Value>;
  readonly #control: Control<Value>;
  readonly #typed = signal<{ held: Value; over: Value } | undefined>(undefined);

  /** `isValue` tells what to pass on at once. Default: all that the input accepts. */
  constructor(control: Control<Value>, isValue = (held: Value): boolean => control.input.accepts(held)) {
    this.#control = control;
    this.binding = control.bind(
      () => this.held,
      (held) => {
        const taken = isValue(held);
        this.#typed.value = taken ? undefined : { held, over: control.value };
        if (taken) control.change(held);
      },
    );
    // A value from elsewhere overrules the draft.
    effect(() => {
      if (!Object.is(control.value, this.#typed.peek()?.over)) this.drop();
    });
  }

  get pending(): boolean {
    return this.#typed.value !== undefined;
  }

  /** What the field shows. */
  get held(): Value {
    return this.#typed.value ? this.#typed.value.held : this.#control.value;
  }

  /** Ends the draft with the value that `mend` makes of it. If that is not accepted, the last value is back. */
  settle(mend: (held: Value) => unknown = (held) => held): void {
    if (!this.pending) return;
    const mended = mend(this.held);
    this.drop();
    this.#control.change(mended);
  }

  drop(): void {
    this.#typed.value = undefined;
  }
}
