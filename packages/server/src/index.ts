// What the server offers to users. The other packages reach the rest through doors/.
export { signIn, signOut } from "./accounts/sign-in.js";
export { Asset } from "./assets/asset.js";
export { type ExtensionInfo, loadedExtensions } from "./extensions/extensions.js";
export { TemplateInjection } from "./extensions/injections.js";
export { MetaMarker } from "./extensions/marker.js";
export { Slot } from "./extensions/slot.js";
export type { RouteHandler } from "./http/methods.js";
export type { PageResponse } from "./http/response.js";
export { navigate } from "./navigation/navigate.js";
export { pageEndpoint } from "./page/endpoint.js";
export { queryParam } from "./page/query-param.js";
export { WebUIClose, WebUILocation } from "./page/window.js";
export { type App, createApp } from "./serve/app.js";
export type { AppOptions } from "./site/options.js";
