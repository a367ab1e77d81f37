import { Signal } from "#core";
import type { Page, Patches } from "#core/pages";
import { FrontExpression } from "#core/pages";
import type { Scope } from "#core/scope";
import { Cleanup } from "#core/scope";
import type { Packer } from "#core/wire";
import { Attachments, CALL_TAG, type Json, LIVE_TAG, Op, type Operation, pack } from "../protocol/index.js";
import { Kept } from "./front-end-object.js";
import type { Link } from "./link.js";
import { LiveValue } from "./live-value.js";

/** Gathers the operations of a page's next frame. Each is written out at once, so later changes to its values do not show. */
export class Outbox implements Patches {
  /** Hears the name of each front-end function before its call is written, and may push what that needs. */
  onCall: ((name: string) => void) | undefined = undefined;
  readonly #page: Page;
  #json = "";
  #attachments: Attachments | undefined = undefined;
  #liveValues: Map<Signal, LiveValue> | undefined = undefined;
  #maybeUnused: LiveValue[] | undefined = undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  get size(): number {
    return this.#json.length + (this.#attachments?.size ?? 0);
  }

  text(id: number, text: string): void {
    this.#append(`[${Op.Text},${id},${JSON.stringify(text)}]`);
  }

  html(id: number, html: string): void {
    this.#appendPlain([Op.Html, id, html]);
  }

  retext(id: number, old: string, nth: number, text: string): void {
    this.#appendPlain([Op.Retext, id, old, nth, text]);
  }

  attribute(id: number, name: string, value: string | null): void {
    this.#appendPlain([Op.Attribute, id, name, value]);
  }

  content(id: number, text: string): void {
    this.#appendPlain([Op.Content, id, text]);
  }

  value(id: number, value: unknown): void {
    this.#appendPlain([Op.Value, id, value]);
  }

  rows(id: number, removed: number[], placed: number[]): void {
    this.#appendPlain([Op.Rows, id, removed, placed]);
  }

  mount(id: number, expression: unknown, scope: Scope): void {
    this.push([Op.Mount, id, expression], scope);
  }

  /** Adds an operation that may hold any value. Its signals stay live while `scope` lasts; with none they are read once. */
  push(operation: Operation, scope?: Scope): void {
    const packer: Packer = {
      bytes: (bytes) => {
        this.#attachments ??= new Attachments();
        return this.#attachments.add(bytes);
      },
      instance: (value): Json | undefined => {
        if (value instanceof FrontExpression) {
          this.onCall?.(value.name);
          return { $: CALL_TAG, v: pack([value.name, ...value.args], packer) };
        }
        if (value instanceof Kept) return { $: LIVE_TAG, v: value.idOn(this.#page, this.push.bind(this)) };
        if (!(value instanceof Signal)) return undefined;
        return scope ? { $: LIVE_TAG, v: this.#use(value, scope) } : pack(value.value, packer);
      },
    };
    this.#append(JSON.stringify(pack(operation, packer)));
  }

  /** Sends what has gathered as one frame. */
  sendTo(link: Link): void {
    if (this.#json === "") return;
    link.send(this.#json, this.#attachments);
    this.#json = "";
    this.#attachments = undefined;
  }

  /** Frees the live values that no mount has taken up again since their last one ended. */
  forgetUnused(): void {
    if (!this.#maybeUnused) return;
    for (const live of this.#maybeUnused) {
      if (live.users > 0 || live.ended) continue;
      live.end();
      this.#liveValues?.delete(live.signal);
      this.#appendPlain([Op.Forget, live.id]);
    }
    this.#maybeUnused = undefined;
  }

  #use(signal: Signal, scope: Scope): number {
    this.#liveValues ??= new Map();
    const known = this.#liveValues.get(signal);
    const live = known ?? this.#page.own(new LiveValue(this.#page, signal, (operation) => this.push(operation)));
    if (!known) {
      this.#liveValues.set(signal, live);
      live.refresh();
    }
    live.users++;
    scope.own(
      new Cleanup(() => {
        if (--live.users > 0) return;
        this.#maybeUnused ??= [];
        this.#maybeUnused.push(live);
      }),
    );
    return live.id;
  }

  #appendPlain(operation: Operation): void {
    this.#append(JSON.stringify(operation));
  }

  #append(json: string): void {
    if (this.#page.ended) return;
    this.#json += `,${json}`;
    this.#page.schedule();
  }
}
