// The legend, and the readout that follows the cursor.
import type uPlot from "uplot";
import { areYears } from "../browser/ticks.js";
import type { Content, Drawn } from "./content.js";
import { amountText, type Times } from "./formats.js";

/** From the cursor to the readout, in pixels. */
const DISTANCE = 12;

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...children: (Node | string)[]) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function named({ label, color }: Drawn): (Node | string)[] {
  const swatch = Object.assign(element("span"), { className: "wlx-chart-swatch" });
  swatch.style.backgroundColor = color;
  return [swatch, label];
}

/** A button that shows and hides a series. */
export function legendEntry(series: Drawn, shown: boolean, show: (shown: boolean) => void): HTMLElement {
  const button = Object.assign(element("button", ...named(series)), { type: "button", className: "wlx-chart-series" });
  button.setAttribute("aria-pressed", `${shown}`);
  button.addEventListener("click", () => {
    const pressed = button.getAttribute("aria-pressed") !== "true";
    button.setAttribute("aria-pressed", `${pressed}`);
    show(pressed);
  });
  return button;
}

export function readoutIn(parent: Element): HTMLElement {
  return parent.appendChild(Object.assign(element("div"), { className: "wlx-chart-readout", hidden: true }));
}

/** Shows the row under the cursor, on the side of it that has more room. */
export function showReadout(
  readout: HTMLElement,
  plot: uPlot,
  row: number | undefined,
  content: Content,
  times: Times,
): void {
  const { left = -1 } = plot.cursor;
  const x = content.xs[row ?? -1];
  readout.hidden = x === undefined || left < 0;
  if (x === undefined || readout.hidden) return;
  const title = {
    number: () => (Number.isInteger(x) && areYears(content.xs) ? `${x}` : amountText(x)),
    time: () => times.full(x, content.step),
    day: () => times.full(x, Math.max(content.step, 86_400_000)),
    category: () => content.categories[x],
  };
  const lines = content.series.flatMap((series, i) => {
    const y = content.ys[i]?.[row as number];
    const text = y == null ? "–" : amountText(y) + (content.settings.Unit ?? "");
    return plot.series[i + 1]?.show ? [element("span", ...named(series)), element("b", text)] : [];
  });
  readout.replaceChildren(element("div", title[content.xKind]() ?? ""), ...lines);
  const cursor = plot.over.offsetLeft + left;
  const start = cursor > plot.width / 2 ? cursor - DISTANCE - readout.offsetWidth : cursor + DISTANCE;
  readout.style.left = `${Math.max(0, Math.min(start, plot.width - readout.offsetWidth))}px`;
  readout.style.top = `${plot.over.offsetTop + 36}px`;
}
