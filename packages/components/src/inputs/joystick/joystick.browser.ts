import type { Env } from "wlx";
import { ARROWS, isDisabled, onDrag, type Point, placeMarker } from "../kit/surface.js";

/** How far from the centre, as a part of the pad's width, the knob's centre can go. */
const REACH = 0.3;
const KEY_STEP = 0.1;

function mount(_args: unknown[], { element: pad, local }: Env): void {
  const field = (): HTMLInputElement => pad.querySelector("input") as HTMLInputElement;
  const tilt = (): Point => field().value.split(" ").map(Number) as Point;
  const springs = (): boolean => pad.dataset.spring === "true";
  const pressed = new Set<string>();

  function tiltTo(to: Point): void {
    const length = Math.max(Math.hypot(...to), 1);
    // Cut towards zero, so that rounding never leaves the circle.
    field().value = to.map((part) => Math.trunc(Number(((part / length) * 1000).toFixed(9))) / 1000).join(" ");
    field().dispatchEvent(new Event("input", { bubbles: true }));
    placeMarker(pad, tilt());
  }

  function letGo(): void {
    if (springs()) tiltTo([0, 0]);
  }

  function push(from: Point, keys: Iterable<string>, step: number): void {
    const directions = [...keys].map((key) => ARROWS[key] as Point);
    tiltTo(directions.reduce(([x, y], [right, down]) => [x + right * step, y - down * step], from));
  }

  onDrag(pad, ([x, y]) => tiltTo([(x - 0.5) / REACH, (0.5 - y) / REACH]), letGo);
  pad.addEventListener("keydown", (event) => {
    if (isDisabled(pad) || event.altKey || event.metaKey || !(event.key in ARROWS || event.key === "Home")) return;
    event.preventDefault();
    if (event.key === "Home") tiltTo([0, 0]);
    else if (springs()) push([0, 0], pressed.add(event.key), 1);
    else push(tilt(), [event.key], KEY_STEP);
  });
  pad.addEventListener("keyup", ({ key }) => pressed.delete(key) && push([0, 0], pressed, 1));
  pad.addEventListener("blur", () => {
    if (pressed.size > 0) letGo();
    pressed.clear();
  });

  local.show = () => placeMarker(pad, tilt());
  local.show();
  document.addEventListener("wlx:update", local.show);
}

core.wlxJoystick = Object.assign(mount, {
  destroy: (_args: unknown[], { local }: Env) => document.removeEventListener("wlx:update", local.show),
});
