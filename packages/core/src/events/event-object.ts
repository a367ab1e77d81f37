import { problem } from "../errors/catalogue.js";
import { currentScope } from "../scope/scope.js";
import { Declaration } from "./channel.js";
import { CreateUUID } from "./id.js";
import type { Schema } from "./schema.js";

export interface EventOptions<Data> {
  /** Default: a new random id. */
  id?: string;
  /** What `EventFire` sends when it is given no data. */
  initial?: Data;
  /** What the event shows when it is placed in markup: markup, or a front-end expression. */
  view?: unknown;
  /** Lets any browser reach all of the event's handlers. Default: false. */
  public?: boolean;
  /** Carries each firing to the other processes on the same Redis. Needs an `id`. Default: false. */
  cluster?: boolean;
  /** Checks what browsers send. */
  schema?: Schema<Data>;
}

export class BusEvent<Data = unknown> {
  readonly id: string;
  readonly initial: Data | undefined;
  view: unknown;

  constructor(id: string, initial?: Data, view?: unknown) {
    this.id = id;
    this.initial = initial;
    this.view = view;
  }

  toString(): string {
    return this.id;
  }

  toJSON(): string {
    return this.id;
  }
}

/** An event on the bus, typed by its payload. */
// biome-ignore lint/suspicious/noExplicitAny: an untyped event must accept a handler for any payload
export type EventObject<Data = any> = BusEvent<Data>;

/** An EventObject, or its id. */
// biome-ignore lint/suspicious/noExplicitAny: as above
export type EventLike<Data = any> = BusEvent<Data> | string;

/** Makes an event. What `options` declare holds until the current owner ends. */
// biome-ignore lint/suspicious/noExplicitAny: as above
export function EventObject<Data = any>(options: EventOptions<Data> = {}): EventObject<Data> {
  if (typeof options !== "object" || options === null) {
    throw problem("bad-argument", "EventObject", "options such as { id, initial }", options);
  }
  const { id = CreateUUID(), initial, view, schema, cluster } = options;
  if (typeof id !== "string" || id === "") throw problem("bad-argument", "EventObject's id", "a non-empty string", id);
  if (schema !== undefined && typeof schema?.["~standard"]?.validate !== "function") {
    throw problem("bad-argument", "EventObject's schema", "a Standard Schema, such as one of zod", schema);
  }
  if (cluster && options.id === undefined) {
    throw problem("bad-argument", "A cluster-wide event", "an id that is the same in every process", undefined);
  }
  if (initial !== undefined || schema || cluster || options.public) {
    new Declaration(id, { initial, schema, cluster, public: options.public }, currentScope());
  }
  return new BusEvent(id, initial, view);
}

// So that `value instanceof EventObject` tells an event.
EventObject.prototype = BusEvent.prototype;

export function idOf(taker: string, event: EventLike): string {
  if (event instanceof BusEvent) return event.id;
  if (typeof event === "string" && event !== "") return event;
  throw problem("bad-argument", taker, "an EventObject or its id", event);
}
