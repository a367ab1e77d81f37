// For whoever hosts pages: rendering them, patching them and passing them events.
export { FrontExpression } from "../directives/front.js";
export { Listener } from "../events/channel.js";
export { ignore } from "../events/deliver.js";
export { BusEvent } from "../events/event-object.js";
export { fireFromBrowser, type Unheard } from "../events/from-browser.js";
export { isGeneratedId, isSharedId } from "../events/id.js";
export { receiveRelayed, setRelay } from "../events/relay.js";
export { Page } from "../page/page.js";
export { Part } from "../page/part.js";
export type { Patches } from "../page/patches.js";
export { Receiver } from "../page/receiver.js";
export { Watcher } from "../page/watcher.js";
export { safeUrl } from "../render/attribute-value.js";
export { component, noChildren } from "../render/component.js";
export { place } from "../render/place.js";
export { escapeHtml, unwrap } from "../render/text.js";
export { View } from "../writer/view.js";
export { Writer } from "../writer/writer.js";
