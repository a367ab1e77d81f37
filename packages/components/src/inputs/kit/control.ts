import { isDeepStrictEqual } from "node:util";
import { CreateUUID, type View } from "wlx";
import { current } from "../../shared/options.js";
import type { InputOptions } from "./options.js";

/** Where a value is kept: a signal, or accessors that lead to the signal `source`. It is what `bind:` takes. */
export interface Cell<Value> {
  value: Value;
  readonly source?: object;
}

/** What a group or a table sets for an input that it holds. */
export interface Host<Value> {
  /** Takes the place of the input's own value. */
  readonly cell?: Cell<Value> | undefined;
  /** A name for screen readers alone. It takes the place of the label and the description. */
  readonly name?: () => string;
  readonly disabled?: () => boolean;
  readonly changed?: (() => void) | undefined;
}

/** What a control needs of the input that it is a placing of. */
interface Placed<Value> {
  readonly options: InputOptions<Value>;
  readonly attributes: Record<string, unknown>;
  readonly start: Value;
  readonly cell: Cell<Value>;
  accepts(value: unknown): value is Value;
  fire(data: unknown, pattern?: string): Promise<unknown>;
}

// biome-ignore lint/suspicious/noExplicitAny: a spread must fit any attribute or directive
type Attributes = Record<string, any>;

/** Attributes that mean something only on the element that takes the focus. */
const OF_CONTROL =
  /^(aria-(label|labelledby|describedby|invalid|required)|name|form|required|autofocus|autocomplete|autocapitalize|inputmode|enterkeyhint|tabindex)$/;

/** One placing of an input on one page. All that a user does passes through here. */
export class Control<Value> {
  readonly id = CreateUUID();
  readonly input: Placed<Value>;
  readonly cell: Cell<Value>;
  readonly #host: Host<Value>;

  constructor(input: Placed<Value>, host: Host<Value>) {
    this.input = input;
    this.cell = host.cell ?? input.cell;
    this.#host = host;
  }

  get value(): Value {
    const { value } = this.cell;
    // A cell of a table that has no value shows none.
    return value === undefined && !this.#host.name ? this.input.start : value;
  }

  /** Whether the app or a host has said where the value is, or what it starts as. */
  get holdsValue(): boolean {
    return this.#host.cell !== undefined || this.input.options.Value !== undefined;
  }

  /** The same for every placing that shows this value, however often it is rendered. */
  get source(): object {
    return this.cell.source ?? this.cell;
  }

  get disabled(): boolean {
    return Boolean(current(this.input.options.Disabled) || this.#host.disabled?.());
  }

  get label(): string | View | undefined {
    return this.#host.name ? undefined : current(this.input.options.Label);
  }

  get description(): string | View | undefined {
    return this.#host.name ? undefined : current(this.input.options.Description);
  }

  /** The attributes for the outermost element. A disabled input has none of the app's `on:` handlers. */
  root(className: unknown): Attributes {
    const given = this.#given((name) => !OF_CONTROL.test(name) && !(name.startsWith("on:") && this.disabled));
    return { ...given, class: [className, { "wlx-disabled": this.disabled }, given.class] };
  }

  /** The attributes for the element that takes the focus. */
  get attributes(): Attributes {
    const given = this.#given((name) => OF_CONTROL.test(name));
    const described = [this.description && `${this.id}-description`, current(given["aria-describedby"])];
    return {
      "aria-label": this.#host.name?.(),
      ...given,
      "aria-describedby": described.filter(Boolean).join(" ") || undefined,
      disabled: this.disabled,
    };
  }

  /** The same for an element that a `<label>` cannot name. */
  get labelled(): Attributes {
    return { "aria-labelledby": this.label ? `${this.id}-label` : undefined, ...this.attributes };
  }

  /** The same for an element that is no form control, and that a script works. */
  get surface(): Attributes {
    const { disabled, ...attributes } = this.labelled;
    return { tabindex: disabled ? undefined : 0, ...attributes, "aria-disabled": disabled };
  }

  #given(test: (name: string) => boolean): Attributes {
    return Object.fromEntries(Object.entries(this.input.attributes).filter(([name]) => test(name)));
  }

  /** Takes a value from the browser, if the user may choose it. */
  change(value: unknown): void {
    if (this.input.accepts(value) && !isDeepStrictEqual(value, this.value)) void this.commit(value);
  }

  /** Takes a value that the server has checked or made, and fires `data`. Settles when the handlers are done. */
  commit(value: Value, data: unknown = value): Promise<unknown> | undefined {
    if (this.disabled) return undefined;
    this.cell.value = value;
    const handled = this.input.fire(data);
    this.#host.changed?.();
    return handled;
  }

  /** Changes the value for the user without firing the input's events. */
  set(value: Value): void {
    if (this.disabled) return;
    this.cell.value = value;
    this.#host.changed?.();
  }

  /** A target for `bind:`. `show` gives what the element holds, and `take` gets what the user made of it. */
  bind<Held = Value>(
    show: () => Held = () => this.value as unknown as Held,
    take: (held: Held) => void = (held) => this.change(held),
  ): Cell<Held> {
    return {
      source: this.source,
      get value() {
        return show();
      },
      set value(held) {
        take(held);
      },
    };
  }
}
