import type { Coordinates, Paint, Pixels, ShapeKind, ShapeSettings } from "../model.js";
import { Tween } from "./tween.js";

/** Tells a Graphics that one of its shapes looks different. */
export const CHANGED = "wlx-shape-changed";

const shapes = new WeakMap<Element, Shape>();

/** What the server has said of one primitive, or of one Style group. */
export class Shape {
  readonly element: HTMLElement;
  readonly tween = new Tween();
  kind: ShapeKind | "Style" = "Style";
  settings: ShapeSettings = { heard: [] };
  coordinates: Coordinates = new Float64Array();
  failed = false;
  picture: CanvasImageSource | undefined;
  readonly #scene: Element | null;
  #source: string | Pixels | undefined;

  constructor(element: HTMLElement) {
    this.element = element;
    this.#scene = element.closest(".wlx-graphics-scene");
    shapes.set(element, this);
  }

  /** An argument is `null` while the server cannot make it. */
  update(
    kind: Shape["kind"],
    settings: ShapeSettings | null,
    coordinates?: Coordinates | null,
    source?: string | Pixels | null,
  ): void {
    if (!this.#scene && this.element.isConnected) throw new Error(`<${kind}> must be inside <Graphics>.`);
    this.kind = kind;
    this.failed = [settings, coordinates, source].includes(null);
    if (settings) this.settings = settings;
    if (coordinates) this.coordinates = coordinates;
    if (source != null && source !== this.#source) this.#load(source);
    this.#changed();
  }

  destroy(): void {
    shapes.delete(this.element);
    this.#changed();
  }

  /** The old picture stays until the new one is ready, so that a stream of them does not flicker. */
  #load(source: string | Pixels): void {
    this.#source = source;
    if (typeof source !== "string") {
      const { width, height, data } = source;
      const canvas = new OffscreenCanvas(width, height);
      canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
      this.picture = canvas;
      return;
    }
    const image = new Image();
    image.onload = image.onerror = () => {
      if (this.#source !== source) return;
      this.picture = image.naturalWidth > 0 ? image : undefined;
      if (source && !this.picture) console.error(`<Image>: Src could not be loaded: ${source.slice(0, 200)}`);
      this.#changed();
    };
    image.src = source;
  }

  #changed(): void {
    this.#scene?.dispatchEvent(new Event(CHANGED));
  }
}

/** A primitive as it is to be drawn. */
export interface Figure {
  readonly kind: ShapeKind;
  readonly shape: Shape;
  /** The shape itself, and then the groups around it from the inside out. */
  readonly lineage: readonly Shape[];
  readonly paint: Omit<Required<Paint>, "Color"> & ShapeSettings;
}

const DEFAULTS: Figure["paint"] = { Opacity: 1, Thickness: 2, Dashing: [], PointSize: 6, FontSize: 13, heard: [] };

/** The primitives below `parent` in the order of the document, which is the order of drawing. */
export function* figuresIn(parent: Element, outer = DEFAULTS, groups: readonly Shape[] = []): Generator<Figure> {
  for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
    const shape = shapes.get(element);
    if (!shape) {
      yield* figuresIn(element, outer, groups);
      continue;
    }
    if (shape.failed) continue;
    const { kind, settings } = shape;
    const paint = { ...outer, ...settings, Opacity: outer.Opacity * (settings.Opacity ?? 1) };
    const lineage = [shape, ...groups];
    if (kind === "Style") yield* figuresIn(element, paint, lineage);
    else yield { kind, shape, lineage, paint };
  }
}
