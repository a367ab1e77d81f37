export { ErrorBoundary, For, Suspense } from "wlx";
export { WebUIContainer, WebUIContainerChild } from "./container.wlx";
export { WebUIJSBind } from "./js-bind.wlx";
export { WebUIEventListener, WebUIKeyListener, WebUIOnLoad } from "./listeners.wlx";
export { HTMLView, WLJS } from "./mounting.wlx";
export { WebUILazyLoad, WebUIRefresh } from "./reloading.wlx";
export { WLJSTransportScript } from "./transport-script.js";
