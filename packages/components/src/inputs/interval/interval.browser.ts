// Two sliders lie on one track. Each takes its own keys, and this script gives the pointer to the nearer one.
import type { Env } from "wlx";
import { onDrag } from "../kit/surface.js";

/** The width of a thumb, whose centre stays half of it from each end of the track. */
const THUMB = 18;

type Thumbs = [from: HTMLInputElement, to: HTMLInputElement];

const thumbsIn = (track: Element): Thumbs => [...track.querySelectorAll("input")] as Thumbs;

function mount(_args: unknown[], { element: track }: Env): void {
  let held: HTMLInputElement | undefined;

  function move([x]: number[]): void {
    const [from, to] = thumbsIn(track);
    if (from.disabled) return;
    const part = ((x as number) * track.clientWidth - THUMB / 2) / (track.clientWidth - THUMB);
    const [min, max] = [Number(from.min), Number(from.max)];
    const value = min + (getComputedStyle(track).direction === "rtl" ? 1 - part : part) * (max - min);
    const [low, high] = [Number(from.value), Number(to.value)];
    // Where the thumbs meet, the direction of the drag tells which is meant.
    if (low === high && (Math.abs(value - low) / (max - min)) * track.clientWidth < THUMB / 2 && !held) return;
    held ??= value < (low + high) / 2 ? from : to;
    held.focus({ focusVisible: false } as FocusOptions);
    held.value = `${value}`;
    held.dispatchEvent(new Event("input", { bubbles: true }));
  }

  onDrag(track, move, () => {
    held?.dispatchEvent(new Event("change", { bubbles: true }));
    held = undefined;
  });
  // A press on the track would take the focus from the thumb again.
  track.addEventListener("mousedown", (event) => event.preventDefault());
}

// On the window, so that a thumb is stopped at the other before the client script reads it.
addEventListener(
  "input",
  ({ target }) => {
    if (!(target instanceof HTMLInputElement) || !target.matches(".wlx-interval > input")) return;
    const [from, to] = thumbsIn(target.parentElement as Element);
    if (Number(from.value) > Number(to.value)) target.value = (target === from ? to : from).value;
  },
  true,
);

core.wlxInterval = mount;
