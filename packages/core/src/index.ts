// What core offers to users. The other packages reach the rest through doors/.
export { batch, computed, type ReadonlySignal, Signal, signal, untracked } from "@preact/signals-core";
export type { DomEvent } from "./directives/directives.js";
export { type FrontExpression, front, Offload } from "./directives/front.js";
export { WlxError } from "./errors/wlx-error.js";
export { EventClone, EventFire, EventHandler, EventJoin, EventRemove } from "./events/bus.js";
export type { Client, PageRequest } from "./events/client.js";
export { type EventLike, EventObject } from "./events/event-object.js";
export { EventFireHere, EventGuard } from "./events/from-widget.js";
export { CreateUUID } from "./events/id.js";
export { Then } from "./events/then.js";
export { CacheControl, ImportComponent } from "./loader/index.js";
export { render, renderBytes, renderSync } from "./render/render.js";
export { effect, onDestroy } from "./scope/lifetime.js";
export { perPage } from "./scope/per-page.js";
export { SetInterval, SetTimeout, type Task, TaskRemove } from "./scope/timers.js";
export { type Children, type Component, raw, toView, View } from "./writer/view.js";
