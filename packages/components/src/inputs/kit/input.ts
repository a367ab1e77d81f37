import {
  EventFireHere,
  EventGuard,
  EventObject,
  onDestroy,
  perPage,
  Signal,
  signal,
  toView,
  untracked,
  type View,
} from "wlx";
import { choose, current, rootAttributes } from "../../shared/options.js";
import { anEvent, aString, checker, type Rule } from "../../shared/rules.js";
import { type Cell, Control, type Host } from "./control.js";
import type { InputOptions } from "./options.js";

/** What makes one kind of input. */
export interface Kind<Value> {
  readonly name: string;
  /** The value when `Value` is left out. */
  readonly start: () => Value;
  /** What the app may give as `Value`. */
  readonly rule: Rule;
  /** Whether a user may choose this value now. Default: the rule's test. */
  readonly accepts?: (value: unknown) => boolean;
  /** The pattern that is fired when the user is done, if the input has one. */
  readonly doneTopic?: () => string | undefined;
  /** Where the current page keeps the value when `Value` is left out. Default: a signal of its own. */
  readonly cell?: () => Cell<Value>;
  readonly view: (control: Control<Value>) => View;
}

/** A user's changes come through the input's controls, so its event takes nothing straight from a browser. */
const CLOSED = {
  "~standard": { validate: () => ({ issues: [{ message: "only the input itself fires an input's event" }] }) },
};

const inputs = new WeakMap<object, Input<unknown>>();

/** One input, which may be placed any number of times on any number of pages. */
export class Input<Value> {
  readonly kind: Kind<Value>;
  readonly options: InputOptions<Value>;
  readonly attributes: Record<string, unknown>;
  readonly event: EventObject<Value>;
  readonly start: Value;
  /** Without a signal to bind, each page keeps a value of its own: what one user types is no business of another's. */
  readonly #ownCell = perPage(() => signal(this.start));
  readonly #controls = perPage(() => new Set<Control<Value>>());

  constructor(kind: Kind<Value>, options: InputOptions<Value>) {
    const { Label, Description, Disabled, Event, Topic, Value, ...rest } = options;
    const check = checker(kind.name);
    const [wanted, test] = kind.rule;
    check("Value", Value, [wanted, (value) => value === null || test(value)]);
    this.kind = kind;
    this.options = {
      ...options,
      Event: check("Event", Event, anEvent),
      Topic: check("Topic", Topic, aString),
    };
    this.attributes = rootAttributes(kind.name, undefined, rest);
    const given = current(Value);
    this.start = given === undefined ? kind.start() : given;
    this.event = EventObject({ initial: this.start, schema: CLOSED, view: { [toView]: () => this.place() } });
    inputs.set(this.event, this as Input<unknown>);
    if (Event) this.#guardEvent();
  }

  /** The input that returned `event`, if one did. */
  static of(event: unknown): Input<unknown> | undefined {
    return inputs.get(event as object);
  }

  /** Where the current page keeps the value. */
  get cell(): Cell<Value> {
    const { Value } = this.options;
    if (Value instanceof Signal) return cellOf(Value);
    return Value === undefined && this.kind.cell ? this.kind.cell() : this.#ownCell();
  }

  get #topic(): string {
    return current(this.options.Topic) ?? "Default";
  }

  accepts(value: unknown): value is Value {
    return (this.kind.accepts ?? this.kind.rule[1])(value);
  }

  /** Settles when all the handlers are done. The bus reports their failures. */
  fire(data: unknown, pattern = this.#topic): Promise<unknown> {
    const events = [this.event, current(this.options.Event)].filter((event) => event !== undefined);
    return Promise.allSettled(events.map((event) => EventFireHere(event, pattern, data)));
  }

  place(host: Host<Value> = {}): View {
    const control = new Control(this, host);
    if (this.options.Event) {
      const controls = this.#controls().add(control);
      onDestroy(() => controls.delete(control));
    }
    return untracked(() => this.kind.view(control));
  }

  /** A browser can guess the id of the given event, so what it sends there meets the same checks. */
  #guardEvent(): void {
    const { kind, options } = this;
    const isDisabled = (): boolean | undefined => {
      const controls = [...this.#controls()];
      return controls.length > 0 ? controls.every((control) => control.disabled) : current(options.Disabled);
    };
    EventGuard({
      name: kind.name,
      patternsOn: (id) => (id === `${current(options.Event)}` ? [this.#topic, kind.doneTopic?.() ?? this.#topic] : []),
      accepts: (data) => !isDisabled() && this.accepts(data),
    });
  }
}

/** A computed value is shown and never written: the input's handlers decide what a change does. */
function cellOf<Value>(source: Signal<Value>): Cell<Value> {
  return {
    source,
    get value() {
      return source.value;
    },
    set value(value) {
      choose(source, value);
    },
  };
}

/** Makes an input of the given kind, and returns its event. */
export function defineInput<Value>(options: InputOptions<Value>, kind: Kind<Value>): EventObject<Value> {
  return untracked(() => new Input(kind, options).event);
}
