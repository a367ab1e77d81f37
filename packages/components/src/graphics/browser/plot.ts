import type { Box, GraphicsSettings, Pair, PlotEvent } from "../model.js";
import { axisFont, drawAxes, insideAxes } from "./axes.js";
import { type Controlled, Gestures, type Target } from "./gestures.js";
import { isDrawable, isWhole } from "./interval.js";
import { drawFigure, PAINTERS } from "./painters.js";
import { Palette } from "./palette.js";
import { plotRange } from "./range.js";
import { resetButton } from "./reset-button.js";
import { Sender } from "./sender.js";
import { CHANGED, type Figure, figuresIn } from "./shape.js";
import { fitCanvas, setSize, watchDensity } from "./size.js";
import type { Surface } from "./surface.js";
import { Clock, Tween } from "./tween.js";
import { Viewport } from "./viewport.js";

const KEEP_THEIR_FORM = new Set(["Disk", "Circle", "Image"]);

/** One Graphics: draws its shapes, at most once a frame and only when something has changed. */
export class Plot implements Controlled {
  /** That of the last frame, or of a zoom since. */
  viewport: Viewport | undefined;
  readonly #root: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #scene: Element;
  readonly #tools: Element;
  readonly #palette: Palette;
  readonly #reset: HTMLButtonElement;
  readonly #sender = new Sender();
  readonly #ending = new AbortController();
  readonly #observers: (ResizeObserver | MutationObserver)[];
  readonly #rangeTween = new Tween();
  #settings: GraphicsSettings = { heard: [] };
  #range = new Float64Array();
  #zoom: Box | undefined;
  #surface: Surface | undefined;
  #figures: Figure[] = [];
  #frame = 0;
  #failed = false;

  constructor(root: HTMLElement) {
    const { signal } = this.#ending;
    const invalidate = (): void => this.#invalidate();
    this.#root = root;
    [this.#canvas, this.#tools, this.#scene] = root.children as unknown as [HTMLCanvasElement, Element, Element];
    this.#palette = new Palette(this.#tools, invalidate);
    this.#reset = resetButton(this.#tools, this.#canvas, () => this.zoomTo(undefined));
    new Gestures(this.#canvas, this, this.#sender, signal);

    const resizes = new ResizeObserver(() => this.#draw());
    const mutations = new MutationObserver(invalidate);
    resizes.observe(root);
    mutations.observe(this.#scene, { childList: true, characterData: true, subtree: true });
    this.#observers = [resizes, mutations];
    this.#scene.addEventListener(CHANGED, invalidate, { signal });
    document.fonts.addEventListener("loadingdone", invalidate, { signal });
    watchDensity(invalidate, signal);
  }

  get zoomable(): boolean {
    return this.#settings.Zoom ?? this.#settings.heard.includes("zoom");
  }

  get zoomed(): boolean {
    return this.#zoom !== undefined;
  }

  /** `settings` is `null` while the server cannot make them. */
  update(given: GraphicsSettings | null): void {
    const settings = given ?? this.#settings;
    this.#failed = !given;
    const sameRange = String(settings.PlotRange) === String(this.#settings.PlotRange);
    this.#settings = settings;
    // A range that the server has changed is one that it wants seen.
    if (!sameRange || !this.zoomable) this.#zoom = undefined;
    setSize(this.#root, settings);
    if (this.zoomable) this.#canvas.tabIndex = 0;
    else this.#canvas.removeAttribute("tabindex");
    this.#invalidate();
  }

  destroy(): void {
    this.#ending.abort();
    this.#sender.stop();
    for (const observer of this.#observers) observer.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#tools.replaceChildren();
    setSize(this.#root, {});
  }

  zoomTo(range: Box | undefined): void {
    if (!this.viewport || range === this.#zoom || range?.every(isDrawable) === false) return;
    this.#zoom = range;
    if (range) {
      this.viewport = new Viewport(range, this.viewport.frame);
      this.#invalidate();
    } else this.#draw();
    this.#sender.stream(this.#root, "zoom", { range: this.viewport.range, zoomed: range !== undefined });
  }

  targetAt(at: Pair, type: PlotEvent): Target | undefined {
    for (const figure of this.#figures.toReversed()) {
      const { kind, shape, lineage } = figure;
      const listener = lineage.find(({ settings }) => settings.heard.includes(type));
      const hit = listener && this.#surface && PAINTERS[kind].hit(this.#surface, shape.tween.shown, figure, at);
      if (hit) return { element: listener.element, ...(hit === true ? {} : hit) };
    }
    return this.#settings.heard.includes(type) ? { element: this.#root } : undefined;
  }

  #invalidate(): void {
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const canvas = this.#canvas;
    const { clientWidth: width, clientHeight: height } = this.#root;
    const context = canvas.getContext("2d");
    if (!context || width === 0 || height === 0) return;
    const density = devicePixelRatio;
    fitCanvas(canvas, width, height, density);

    const { AxesLabel, Axes = AxesLabel !== undefined } = this.#settings;
    const names = Axes ? (AxesLabel ?? (["", ""] as const)) : undefined;
    const { fontFamily } = getComputedStyle(canvas);
    const clock = new Clock(this.#settings);
    this.#figures = this.#failed ? [] : [...figuresIn(this.#scene)];
    context.clearRect(0, 0, canvas.width, canvas.height);
    if (this.#failed) return;
    context.save();
    context.scale(density, density);
    context.font = axisFont(fontFamily);

    const whole = new Viewport(this.#rangeAt(clock), { left: 0, top: 0, width, height });
    const frame = names ? insideAxes(context, this.#equalised(whole), names) : whole.frame;
    const viewport = this.#equalised(new Viewport(whole.range, frame));
    const surface = { context, viewport, palette: this.#palette, fontFamily, density };
    if (names) drawAxes(surface, names);
    context.beginPath();
    context.rect(viewport.frame.left, viewport.frame.top, viewport.frame.width, viewport.frame.height);
    context.clip();
    for (const figure of this.#figures) {
      drawFigure(surface, figure.shape.tween.toward(figure.shape.coordinates, clock), figure);
    }
    // Hit tests count on finding the context unscaled.
    context.restore();

    this.viewport = viewport;
    this.#surface = surface;
    this.#reset.hidden = !this.#zoom;
    if (clock.moving) this.#invalidate();
  }

  #rangeAt(clock: Clock): Box {
    if (this.#zoom) return this.#zoom;
    const range = plotRange(this.#figures, this.#settings.PlotRange).flat();
    if (range.some((end, i) => end !== this.#range[i])) this.#range = Float64Array.from(range);
    const [x0 = 0, x1 = 1, y0 = 0, y1 = 1] = this.#rangeTween.toward(this.#range, clock);
    return [
      [x0, x1],
      [y0, y1],
    ];
  }

  /** Under `EqualScales`, a range that was given whole is shown exactly, and any other may grow. */
  #equalised(viewport: Viewport): Viewport {
    const { PlotRange, EqualScales = this.#figures.some(({ kind }) => KEEP_THEIR_FORM.has(kind)) } = this.#settings;
    if (!EqualScales) return viewport;
    return PlotRange?.every(isWhole) ? viewport.narrowed() : viewport.widened();
  }
}
