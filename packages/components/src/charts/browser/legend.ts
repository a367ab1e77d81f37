// The parts of a chart that are text. Each is made of text nodes, so no name from the data can be markup.

const THEME_COLORS = 12;

export interface Named {
  label: string;
  color?: string;
}

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = `wlx-chart-${className}`;
  made.append(...children);
  return made;
}

function named({ label, color }: Named): (Node | string)[] {
  const swatch = element("span", "swatch");
  swatch.style.backgroundColor = color ?? "";
  return color ? [swatch, label] : [label];
}

/** A button that shows and hides a series. */
export function legendEntry(series: Named, shown: boolean, toggle: () => boolean): HTMLElement {
  const button = Object.assign(element("button", "series", ...named(series)), { type: "button" });
  button.setAttribute("aria-pressed", `${shown}`);
  button.onclick = () => button.setAttribute("aria-pressed", `${toggle()}`);
  return button;
}

/** A line of the readout. The one that a pick would take stands out. */
export type Line = [name: Named, value: string, isActive?: boolean];

export function readoutOf(title: string, lines: Line[]): HTMLElement[] {
  const cells = lines.flatMap(([name, value, isActive]) => [
    element("span", isActive ? "active" : "", ...named(name)),
    element("b", "", value),
  ]);
  return [element("div", "", title), ...cells];
}

export const themeColor = (slot: number): string => `var(--wlx-series-${(slot % THEME_COLORS) + 1})`;

/** Gives names their colours. A name keeps its own, also while it is away, until a new one finds no other free. */
export class Colors {
  readonly #slots = new Map<string, number>();

  of(labels: string[]): string[] {
    const slots = this.#slots;
    const present = new Set(labels);
    const away = [...slots].filter(([label]) => !present.has(label));
    for (const label of labels) {
      if (slots.has(label)) continue;
      const free = slots.size >= THEME_COLORS ? away.shift() : undefined;
      if (free) slots.delete(free[0]);
      slots.set(label, free?.[1] ?? slots.size);
    }
    return labels.map((label) => themeColor(slots.get(label) as number));
  }
}
