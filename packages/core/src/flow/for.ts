import type { ReadonlySignal } from "@preact/signals-core";
import { problem } from "../errors/catalogue.js";
import { expectFunction } from "../errors/expect.js";
import { childValue, withLiveOptions } from "../render/component.js";
import { hole } from "../render/place.js";
import { unwrap } from "../render/text.js";
import { unbound } from "../scope/binding.js";
import { type Children, View } from "../writer/view.js";
import type { Writer } from "../writer/writer.js";
import { type Keyed, List } from "./list.js";
import type { RowView } from "./row.js";

export interface ForOptions<Item> {
  /** The items, or a signal of them. */
  Each: Iterable<Item> | ReadonlySignal<Iterable<Item> | null | undefined> | null | undefined;
  /** What tells one row from another. Default: the item itself. */
  Key?: (item: Item) => unknown;
}

function keyed<Item>({ Each, Key }: ForOptions<Item>): Keyed {
  const items = unwrap(Each) ?? [];
  if (typeof items !== "object" || !(Symbol.iterator in items)) {
    throw problem("bad-argument", "<For>'s Each", "an array or another iterable", items);
  }
  if (Key !== undefined) expectFunction("<For>'s Key", Key);
  const byKey: Keyed = new Map();
  for (const item of items as Iterable<Item>) {
    const key = Key ? Key(item) : item;
    if (!byKey.has(key)) byKey.set(key, item);
    else if (Key) throw problem("duplicate-key", key);
    // Without a Key, equal items are allowed; the later ones are new rows each time.
    else byKey.set(Symbol(), item);
  }
  return byKey;
}

function rowView(children: Children): RowView {
  const view = childValue(children[0]);
  if (children.length === 1 && typeof view === "function") return unbound(view) as RowView;
  throw problem("bad-argument", "<For>", "one child, a function such as {(item) => <li>…</li>}", view);
}

function drawRows<Item>(w: Writer, options: () => ForOptions<Item>, children: Children): void {
  const view = rowView(children);
  const read = (): Keyed => keyed(options());
  const { page, sensor } = w;
  const items = sensor ? sensor.sense(read) : read();
  const watcher = sensor?.toWatcher();
  if (page && watcher) w.scope.own(new List(page, read, view, watcher)).open(w, items);
  else for (const [index, item] of [...items.values()].entries()) hole(w, () => view(item as never, index));
}

/**
 * A list that renders and sends only the rows that changed.
 * @example <For Each={todos} Key={(todo) => todo.id}>{(todo) => <li>{todo.text}</li>}</For>
 */
// biome-ignore lint/suspicious/noExplicitAny: the item type when it cannot be inferred
export function For<Item = any>(
  options: ForOptions<Item>,
  children: readonly ((item: Item, index: number) => unknown)[],
): View {
  return new View((w) => drawRows(w, () => options, children));
}

// `Each={list.value}` keeps its rows just as `Each={list}` does.
Object.assign(For, { [withLiveOptions]: drawRows });
