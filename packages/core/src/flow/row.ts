import { Region } from "../live/region.js";
import type { Page } from "../page/page.js";
import { Receiver } from "../page/receiver.js";
import { place } from "../render/place.js";
import type { Scope } from "../scope/scope.js";
import type { Writer } from "../writer/writer.js";
import { isComparable, type Outline, outlineOf, textEdits } from "./outline.js";

export type RowView = (item: never, index: number) => unknown;

interface Slot {
  item: unknown;
  index: number;
}

/** One row of a `<For>`. When a new render differs only in its texts, it sends those alone. */
export class Row extends Region {
  readonly slot: Slot;
  /** What the browser shows: as HTML until it is first compared. */
  #last: string | Outline | undefined = undefined;
  /** Hears from a browser that did not find a text to edit, as when a translator has replaced it. */
  #complaints: Receiver | undefined = undefined;

  constructor(page: Page, view: RowView, slot: Slot) {
    super(page, () => view(slot.item as never, slot.index), place);
    this.slot = slot;
  }

  protected override opened(w: Writer, start: number): void {
    const html = w.since(start);
    if (html !== undefined && isComparable(html)) this.#last = html;
  }

  protected override showText(scope: Scope, text: string): void {
    this.#last = undefined;
    super.showText(scope, text);
  }

  protected override showHtml(scope: Scope, html: string): void {
    const last = this.#last;
    this.#last = isComparable(html) ? html : undefined;
    if (!(last && this.#last && this.#edit(scope, typeof last === "string" ? outlineOf(last) : last, html))) {
      super.showHtml(scope, html);
    }
  }

  #edit(scope: Scope, old: Outline, html: string): boolean {
    const now = outlineOf(html);
    const edits = textEdits(old, now);
    if (!edits || JSON.stringify(edits).length > html.length) return false;
    const { patches, receivers } = this.page;
    for (const edit of edits) patches.retext(this.id, ...edit);
    if (edits.length > 0) this.#listenForComplaints();
    this.commit(scope);
    // The browser's elements keep their markers, so the new handlers take the old ids.
    const update = edits.length > 0 ? this.page.nextUpdate : undefined;
    for (const [i, id] of now.handlerIds.entries()) receivers.rename(id, old.handlerIds[i] as number, update);
    now.handlerIds = old.handlerIds;
    this.#last = now;
    return true;
  }

  #listenForComplaints(): void {
    this.#complaints ??= this.owner?.own(
      new Receiver(this.page.receivers.table, this.id, Row, () => {
        this.#last = undefined;
        this.invalidate();
      }),
    );
  }

  protected override release(): void {
    super.release();
    this.#complaints?.end();
  }
}
