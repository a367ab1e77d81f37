// What browsers have and happy-dom lacks or gets wrong, as far as a widget would fail on it.

/** happy-dom's window, which with its gaps filled passes for a browser's. */
export type TabWindow = Window & typeof globalThis;

/** An object whose every unknown member is a method that does nothing, and gives such an object. */
function inert(known: object = {}): object {
  return new Proxy(known, {
    get: (target, name) =>
      name in target || name === "then" || typeof name === "symbol" ? Reflect.get(target, name) : () => inert(),
  });
}

const contexts = new WeakMap<object, object>();

/** happy-dom's takes a page's array of pixels for a width, since it is of another realm. */
function ImageData(first: number | Uint8ClampedArray, second: number, third?: number): object {
  if (typeof first === "number") return ImageData(new Uint8ClampedArray(first * second * 4), first, second);
  return { data: first, width: second, height: third ?? first.length / 4 / second };
}

function blankContext(canvas: HTMLCanvasElement): object {
  return inert({
    canvas,
    measureText: () => ({ width: 0, actualBoundingBoxAscent: 0, actualBoundingBoxDescent: 0 }),
    createImageData: ImageData,
    getImageData: (_x: number, _y: number, width: number, height: number) => ImageData(width, height),
  });
}

function getContext(this: HTMLCanvasElement, kind: string): object | null {
  if (kind !== "2d") return null;
  if (!contexts.has(this)) contexts.set(this, blankContext(this));
  return contexts.get(this) ?? null;
}

function Path2D(): object {
  return inert();
}

const mended = new WeakSet<Element>();

function mendElements(prototype: Element): void {
  if (mended.has(prototype)) return;
  mended.add(prototype);
  const { closest, setAttribute, setAttributeNodeNS } = prototype;
  // A select or a form is a proxy, but finds the object behind that. Its children know the proxy.
  prototype.closest = function (this: Element, selector: string) {
    const found = closest.call(this, selector);
    return found?.firstChild?.parentElement ?? found;
  };
  // After a parsed attribute with a colon in its name is set anew, happy-dom goes on giving the old value.
  const clear = (element: Element, name: string): unknown => `${name}`.includes(":") && element.removeAttribute(name);
  prototype.setAttribute = function (name, value) {
    clear(this, name);
    setAttribute.call(this, name, value);
  };
  prototype.setAttributeNodeNS = function (attribute) {
    clear(this, attribute.name);
    return setAttributeNodeNS.call(this, attribute);
  };
}

/** Nothing is laid out, so a popover is in the page whether it is open or not. */
const POPOVER = { showPopover() {}, hidePopover() {}, togglePopover: (force = true) => force };

export function fillGaps(window: TabWindow): void {
  const { document } = window;
  const fonts = Object.assign(new window.EventTarget(), { ready: Promise.resolve() });
  for (const { prototype } of [window.HTMLCanvasElement, window.OffscreenCanvas])
    Object.assign(prototype, { getContext });
  mendElements(window.Element.prototype);
  Object.assign(window, { ImageData, createImageBitmap: async () => inert({ width: 1, height: 1 }) });
  if (!window.HTMLElement.prototype.showPopover) Object.assign(window.HTMLElement.prototype, POPOVER);
  if (!window.Path2D) Object.assign(window, { Path2D });
  if (!document.fonts) Object.assign(document, { fonts });
  // A form that no button has submitted has no submitter, but happy-dom names the form itself.
  const mendSubmitter = (event: SubmitEvent): void => {
    if (event.submitter?.localName === "form") Object.defineProperty(event, "submitter", { value: null });
  };
  window.addEventListener("submit", mendSubmitter, true);
}
