import { Palette } from "../../graphics/browser/palette.js";
import { Sender } from "../../graphics/browser/sender.js";
import { element } from "./legend.js";

/** The browser's side of frame.wlx: the parts of a chart, and when it must be drawn again. */
export abstract class Frame {
  protected readonly root: HTMLElement;
  protected readonly stage: HTMLElement;
  protected readonly tools: Element;
  protected readonly legend: Element;
  protected readonly note: Element;
  protected readonly palette: Palette;
  protected readonly sender = new Sender();
  /** The text alternative, and what shows the values under the cursor. */
  protected readonly description = Object.assign(element("span", ""), { hidden: true, id: `wlx-${Math.random()}` });
  protected readonly readout = Object.assign(element("div", "readout"), { hidden: true });
  protected readonly ending = new AbortController();
  readonly #resizes = new ResizeObserver(() => this.redraw());

  constructor(root: HTMLElement) {
    const redraw = (): void => this.redraw();
    this.root = root;
    [this.stage, this.tools, this.legend, this.note] = root.children as unknown as [
      HTMLElement,
      Element,
      Element,
      Element,
    ];
    this.palette = new Palette(this.tools, redraw);
    this.tools.append(this.readout, this.description);
    this.stage.setAttribute("aria-describedby", this.description.id);
    this.#resizes.observe(this.stage);
    document.fonts.addEventListener("loadingdone", redraw, { signal: this.ending.signal });
    this.on("keydown", (event) => {
      // Read aloud only while the keys move the cursor, or a stream of rows would never let a screen reader rest.
      this.readout.ariaLive = "polite";
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.key(event)) event.preventDefault();
    });
    this.on("blur", () => {
      this.readout.ariaLive = "off";
      this.leave();
    });
  }

  /** After a change of size, theme or font. */
  protected abstract redraw(): void;
  /** Answers whether the key was taken. */
  protected abstract key(event: KeyboardEvent): boolean;
  /** Hides the cursor. */
  protected abstract leave(): void;

  destroy(): void {
    this.ending.abort();
    this.sender.stop();
    this.#resizes.disconnect();
    for (const part of [this.stage, this.tools, this.legend, this.note]) part.replaceChildren();
    this.setHeight(undefined);
  }

  protected on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    this.stage.addEventListener(type, listener, { signal: this.ending.signal });
  }

  /** The `Height` that was given, and what the drawing needs if there is none. */
  protected setHeight(height: number | undefined, needed?: number): void {
    this.root.style.setProperty("--wlx-plot-height", height ? `${height}px` : "");
    this.root.style.setProperty("--wlx-plot-basis", needed ? `${needed}px` : "");
  }

  protected get font(): string {
    return `12px ${getComputedStyle(this.stage).fontFamily}`;
  }
}
