import type { Env } from "wlx";
import { ARROWS, isDisabled, onDrag, type Point, placeMarker } from "../kit/surface.js";
import { LONGEST, lengthOf, MOST_POINTS, type Stroke } from "./stroke.js";

const EAGER_MS = 100;
/** How far an arrow key moves the pen, in the image's pixels. With Shift it moves by one. */
const KEY_STEP = 8;

let lastId = 0;

/** Shows the server's image, and over it the strokes that the image does not have yet. */
class Pad {
  readonly #element: HTMLElement;
  #png: Uint8Array | undefined;
  #image: ImageBitmap | undefined;
  #sent: Stroke[] = [];
  #sentAt = 0;
  /** The stroke that is being drawn. It is empty while the pen is up. */
  #points: Point[] = [];
  /** The pen's place, from 0 to 1 across the image. */
  #pen: Point = [0.5, 0.5];

  constructor(element: HTMLElement) {
    this.#element = element;
    onDrag(
      element,
      (at) => this.#moveTo(at, true),
      () => this.#lift(),
    );
    element.addEventListener("keydown", (event) => this.#onKey(event));
    element.addEventListener("blur", () => this.#lift());
  }

  get #canvas(): HTMLCanvasElement {
    return this.#element.querySelector("canvas") as HTMLCanvasElement;
  }

  async show(png: Uint8Array<ArrayBuffer>, lastStroke: number): Promise<void> {
    if (png !== this.#png) {
      const image = await createImageBitmap(new Blob([png]));
      this.#image?.close();
      this.#image = image;
      this.#png = png;
    }
    this.#sent = this.#sent.filter(({ id }) => id > lastStroke);
    this.#draw();
  }

  #onKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const isDown = this.#points.length > 0;
    if (isDisabled(this.#element) || event.altKey || event.metaKey || !(arrow || event.key === " ")) return;
    event.preventDefault();
    if (arrow) {
      const { width, height } = this.#canvas;
      const step = event.shiftKey ? 1 : KEY_STEP;
      const within = (part: number): number => Math.min(Math.max(part, 0), 1);
      const [x, y] = this.#pen;
      this.#moveTo([within(x + (arrow[0] * step) / width), within(y + (arrow[1] * step) / height)], isDown);
    } else if (event.repeat) return;
    else if (isDown) this.#lift();
    else this.#moveTo(this.#pen, true);
  }

  #moveTo(at: Point, isDown: boolean): void {
    this.#pen = at;
    placeMarker(this.#element, at);
    if (!isDown) return;
    const point: Point = [at[0] * this.#canvas.width, at[1] * this.#canvas.height];
    const isDue = this.#element.dataset.eager === "true" && performance.now() - this.#sentAt > EAGER_MS;
    if (this.#points.push(point) === MOST_POINTS || lengthOf(this.#points) > LONGEST || isDue) {
      this.#lift();
      this.#points = [point];
    }
    this.#draw();
  }

  #lift(): void {
    if (this.#points.length === 0) return;
    const stroke: Stroke = { id: ++lastId, points: this.#points };
    this.#points = [];
    this.#sent.push(stroke);
    this.#sentAt = performance.now();
    this.#element.dispatchEvent(new CustomEvent("stroke", { detail: stroke }));
  }

  #draw(): void {
    const context = this.#canvas.getContext("2d") as CanvasRenderingContext2D;
    const { color, thickness } = this.#element.dataset;
    context.clearRect(0, 0, this.#canvas.width, this.#canvas.height);
    if (this.#image) context.drawImage(this.#image, 0, 0);
    Object.assign(context, { strokeStyle: color, lineWidth: Number(thickness), lineCap: "round", lineJoin: "round" });
    for (const points of [...this.#sent.map((stroke) => stroke.points), this.#points]) {
      context.beginPath();
      // A line of no length is not drawn, and a single point must show as a dot.
      if (points[0]) context.moveTo(points[0][0] - 0.01, points[0][1]);
      for (const point of points) context.lineTo(...point);
      context.stroke();
    }
  }
}

async function show(args: unknown[], env: Env): Promise<void> {
  env.local.pad ??= new Pad(env.element);
  await env.local.pad.show(...(await interpretate(args, env)));
}

core.wlxRaster = Object.assign(show, { update: show });
