// How live places are marked in HTML. The browser script reads these too, so this file imports nothing.

/** A region lies between the comments `[ID` and `]ID`. */
export const REGION_START = "[";
export const REGION_END = "]";

/** Every marker attribute starts so. The bare attribute `wlx:ID` names an element with a live attribute or content. */
export const MARKER = "wlx:";
/** `wlx:on:click.prevent="ID"`; the event's type follows the id if it has capitals, which HTML drops from names. */
export const ON = "wlx:on:";
/** `wlx:bind="ID KEY MODIFIERS"`. KEY is the same wherever the same signal is bound. */
export const BIND = "wlx:bind";
/** The bound value as JSON: on a select, whose option may come later, and beside PROPERTY. */
export const CHOSEN = "wlx:chosen";
/** `wlx:mount="ID"`: a front-end expression runs with this element. */
export const MOUNT = "wlx:mount";
export const IGNORE = "wlx:ignore";
/** `wlx:prop:name='["name",VALUE]'`: sets a property. Its name is given again, since HTML drops the capitals of names. */
export const PROP = "wlx:prop:";
/** Beside BIND, `wlx:property="NAME EVENT…"`: the property that is bound, and the events that announce its edits. */
export const PROPERTY = "wlx:property";
/** The event by which such an element tells the client script of an edit. */
export const EDITED = "wlx:edited";
/** On a link, or around links: they load their page, even under a layout. */
export const RELOAD = "wlx:reload";
