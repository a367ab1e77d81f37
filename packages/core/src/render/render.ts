import { problem } from "../errors/catalogue.js";
import { ignore } from "../events/deliver.js";
import { loadCount } from "../page/loads.js";
import { currentScope, Scope } from "../scope/scope.js";
import type { Children, Component, View } from "../writer/view.js";
import { type Draw, type Output, type Rendering, Writer } from "../writer/writer.js";
import { component, noChildren } from "./component.js";
import { writeWhenLoaded } from "./when-loaded.js";

function drawer(options: object, children: Children): Draw<unknown> {
  if (typeof options !== "object" || options === null)
    throw problem("bad-argument", "render", "an object of options", options);
  if (!Array.isArray(children)) throw problem("bad-argument", "render", "an array of children", children);
  return (w, tag) => {
    if (tag === undefined) throw problem("bad-argument", "render", "a component or markup", tag);
    component(w, tag, (tag as Component | null)?.name ?? "", options, children);
  };
}

/** While some resource is loading, the markup may read it, and must then wait for it. */
function waiting(draw: Draw<unknown>): Draw<unknown> {
  return loadCount.loading === 0 ? draw : (w, tag) => writeWhenLoaded(w, draw, tag);
}

/** Runs a static render in a scope that ends with it. */
async function inOwnScope<Result>(run: (rendering: Rendering, scope: Scope) => Output<Result>): Promise<Result> {
  const rendering: Rendering = { page: undefined, over: false };
  const scope = new Scope(currentScope());
  try {
    const output = run(rendering, scope);
    return output instanceof Promise ? await output : output;
  } finally {
    rendering.over = true;
    scope.end();
  }
}

/** Static HTML, with no markers and no client script. What the render started ends with it. */
export function render<Options extends object>(
  tag: Component<Options> | View,
  options?: Options,
  children: Children = noChildren,
): Promise<string> {
  return inOwnScope((rendering, scope) => Writer.text(rendering, scope, waiting(drawer(options ?? {}, children)), tag));
}

/** The same as `render`, as UTF-8 bytes. */
export function renderBytes<Options extends object>(
  tag: Component<Options> | View,
  options?: Options,
  children: Children = noChildren,
): Promise<Buffer> {
  return inOwnScope((rendering, scope) =>
    Writer.bytes(rendering, scope, waiting(drawer(options ?? {}, children)), tag),
  );
}

/** The same as `render`, for markup that holds no promise. */
export function renderSync<Options extends object>(
  tag: Component<Options> | View,
  options?: Options,
  children: Children = noChildren,
): string {
  const rendering: Rendering = { page: undefined, over: false };
  const scope = new Scope(currentScope());
  try {
    const html = Writer.text(rendering, scope, drawer(options ?? {}, children), tag);
    if (typeof html === "string") return html;
    html.catch(ignore);
    throw problem("async-in-render-sync");
  } finally {
    rendering.over = true;
    scope.end();
  }
}
