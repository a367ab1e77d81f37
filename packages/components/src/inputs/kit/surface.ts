// For the browser scripts of inputs that are worked by dragging and by the arrow keys.

export type Point = [x: number, y: number];

/** The direction of each arrow key on the screen. */
export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function isDisabled(element: Element): boolean {
  return element.ariaDisabled === "true";
}

/** Follows one pointer from its press to its release. `move` gets its place, from 0 to 1 across the element. */
export function onDrag(element: HTMLElement, move: (at: Point) => void, end: () => void): void {
  let pointer: number | undefined;
  const follow = (event: PointerEvent): void => {
    if (event.pointerId !== pointer) return;
    const { left, top, width, height } = element.getBoundingClientRect();
    move([(event.clientX - left) / width, (event.clientY - top) / height]);
  };
  element.addEventListener("pointerdown", (event) => {
    if (pointer !== undefined || event.button !== 0 || isDisabled(element)) return;
    pointer = event.pointerId;
    element.setPointerCapture(pointer);
    follow(event);
  });
  element.addEventListener("pointermove", follow);
  for (const type of ["pointerup", "pointercancel", "lostpointercapture"] as const) {
    element.addEventListener(type, (event) => {
      if (event.pointerId !== pointer) return;
      pointer = undefined;
      end();
    });
  }
}

/** Shows a marker at `[x, y]`, through variables that the element's style sheet uses. */
export function placeMarker(element: HTMLElement, [x, y]: Point): void {
  element.style.setProperty("--x", `${x}`);
  element.style.setProperty("--y", `${y}`);
}
