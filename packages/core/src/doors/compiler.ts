// The compiler. It is slow to load, so nothing that only serves pages imports this.
export { childrenOf } from "../compiler/analyse/walk.js";
export { type Compiled, compile, compileTypeScript, toTypeScript, withInlineMap } from "../compiler/index.js";
export { type Origin, toTyped } from "../compiler/typed/index.js";
