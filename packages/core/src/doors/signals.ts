// Our copy of the signals library, as `wlx/internal/signals`: the plugins put it in the place of an app's own.
export * from "@preact/signals-core";
