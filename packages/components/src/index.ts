export * from "./forms/index.js";
export * from "./graphics/index.js";
export * from "./inputs/index.js";
export * from "./layout/index.js";
export * from "./live/index.js";
export * from "./notebook/index.js";
export { current, type Live } from "./shared/options.js";
export { checkOption } from "./shared/rules.js";
export * from "./views/index.js";
