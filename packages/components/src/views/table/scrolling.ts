// Where a table is scrolled to. The browser tells of its scrolls, and is told of those that the keys' cursor needs.
import { computed, type DomEvent, type ReadonlySignal, signal } from "wlx";
import { current, type Live } from "../../shared/options.js";
import { ROW_HEIGHT, scrollFor, type Viewport, viewport } from "./viewport.js";

/** Counts for all tables, since an element outlives a table that is rendered anew. */
let turns = 0;

export type Scrolling = ReturnType<typeof scrolling>;

/** A position holds for one `order` only: with another sort or search, the table starts from its top. */
export function scrolling(order: ReadonlySignal<string>, visible: Live<number>) {
  const scroll = signal({ order: "", top: 0 });
  const move = signal({ order: "", top: 0, turn: 0 });
  const viewOf = (count: number): Viewport =>
    viewport(count, current(visible), scroll.value.order === order.value ? scroll.value.top : 0);
  return {
    order,
    visible,
    viewOf,
    frame: computed(() => ({
      order: order.value,
      height: (current(visible) + 1) * ROW_HEIGHT,
      move: move.value.order === order.value && move.value,
    })),
    hear({ detail }: DomEvent): void {
      if (Number.isFinite(detail?.top)) scroll.value = { order: detail.order, top: detail.top };
    },
    /** Scrolls no further than brings the row at `index` into view. */
    reveal(index: number, count: number): void {
      const [{ first }, rows] = [viewOf(count), current(visible)];
      if (index > first && index < first + rows) return;
      const top = scrollFor(count, rows, index <= first ? index : index - rows + 1);
      move.value = { order: order.value, top, turn: ++turns };
      scroll.value = move.value;
    },
  };
}
