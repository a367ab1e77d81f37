// What `module.register` runs in a thread of its own, where Node has no `module.registerHooks`.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { compileFile } from "./compile-file.js";
import { Hooks } from "./hooks.js";
import type { HookData } from "./messages.js";

let hooks: Hooks;

export const initialize: InitializeHook<HookData> = ({ port }) => {
  hooks = new Hooks(port, compileFile);
};

export const resolve: ResolveHook = (...args) => hooks.resolve(...args);

export const load: LoadHook = (...args) => hooks.load(...args);
