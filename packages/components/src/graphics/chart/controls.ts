// Keys and fingers, which uPlot leaves alone.
import type uPlot from "uplot";
import type { Pair } from "../model.js";
import type { Content } from "./content.js";

const ZOOM_KEYS: Record<string, number> = { "+": 0.5, "=": 0.5, "-": 2 };

/** The arrow keys, Home and End move the cursor from row to row; + and - zoom around it, and 0 undoes the zoom. */
export function handleKey(
  event: KeyboardEvent,
  plot: uPlot,
  row: number | undefined,
  moveTo: (row: number) => void,
  zoomTo: (range: Pair | undefined) => void,
): void {
  const { min, max } = plot.scales.x ?? {};
  if (min == null || max == null || event.ctrlKey || event.metaKey || event.altKey) return;
  const xs = plot.data[0];
  const [first = 0, last = 0] = plot.series[0]?.idxs ?? [];
  const moves: Record<string, number> = {
    ArrowLeft: (row ?? last + 1) - 1,
    ArrowRight: (row ?? first - 1) + 1,
    Home: first,
    End: last,
  };
  const move = moves[event.key];
  const factor = ZOOM_KEYS[event.key];
  if (move !== undefined) {
    moveTo(Math.max(first, Math.min(last, move)));
  } else if (factor) {
    const centre = xs[row ?? -1] ?? (min + max) / 2;
    zoomTo([centre + (min - centre) * factor, centre + (max - centre) * factor]);
  } else if (event.key === "0") zoomTo(undefined);
  else return;
  event.preventDefault();
}

/** The row of the mark nearest to the pointer: in x alone, but for scattered points and rows that share an x. */
export function rowAtCursor(plot: uPlot, { xs, ys, series }: Content): number | undefined {
  const { idx, left = 0, top = 0 } = plot.cursor;
  const [first = 0, last = 0] = plot.series[0]?.idxs ?? [];
  let [row, least] = [idx ?? undefined, Infinity];
  for (const [i, { type }] of series.entries()) {
    if (idx == null || !plot.series[i + 1]?.show) continue;
    for (let at = first; at <= last; at++) {
      const y = ys[i]?.[at];
      if (y == null || (type !== "scatter" && xs[at] !== xs[idx])) continue;
      const distance = Math.hypot(plot.valToPos(xs[at] as number, "x") - left, plot.valToPos(y, "y") - top);
      if (distance < least) [row, least] = [at, distance];
    }
  }
  return row;
}

/** A finger that moves sideways selects a span, as the mouse does. */
export function selectByTouch(plot: uPlot): void {
  const { over } = plot;
  let start = 0;
  const follow = ({ pointerType, isPrimary, type, offsetX }: PointerEvent): void => {
    if (pointerType !== "touch" || !isPrimary) return;
    const now = Math.max(0, Math.min(over.clientWidth, offsetX));
    if (type === "pointerdown" || type === "pointercancel") start = now;
    const span = { left: Math.min(start, now), width: Math.abs(now - start), top: 0, height: over.clientHeight };
    plot.setSelect(span, type === "pointerup");
  };
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
    over.addEventListener(type, follow);
  }
}
