// The importing side of the hooks.
import Module from "node:module";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { CompileError, type Diagnostic } from "../errors/compile-error.js";
import { WlxError } from "../errors/wlx-error.js";
import { detached } from "../scope/scope.js";
import { compileBlocking } from "./compile-blocking.js";
import { Hooks } from "./hooks.js";
import { type HookData, type Request, received, toSpecifier } from "./messages.js";

export type Exports = Record<string, unknown>;

const files = new Set<string>();
let port: MessagePort | undefined;
let requests = 0;

/** Lets this thread import .wlx and .ts files, with stack traces that point into them. Later calls do nothing. */
export function registerHooks(): void {
  if (port) return;
  const { port1, port2 } = new MessageChannel();
  port = port1;
  process.setSourceMapsEnabled(true);
  // Node 22.15 brought this, and 26 warns of the older way.
  const { registerHooks: inThisThread } = Module as { registerHooks?: (hooks: Hooks) => void };
  if (inThisThread) inThisThread(new Hooks(port2, compileBlocking));
  else
    Module.register<HookData>("./hooks-thread.js", import.meta.url, { data: { port: port2 }, transferList: [port2] });
}

/**
 * The paths of the user's files that have been imported so far, with those that failed to compile or were not found.
 * Files in node_modules are left out.
 */
export function loadedFiles(): string[] {
  for (const file of received<string>(port)) files.add(file);
  return [...files];
}

export function noteMissing(paths: string[]): void {
  for (const path of paths) files.add(path);
}

/** Imports the newest version of a file. What its top level makes belongs to the app. */
export async function importThroughHooks(request: Omit<Request, "serial">): Promise<Exports> {
  registerHooks();
  const serial = requests++;
  try {
    return await detached(() => import(toSpecifier({ ...request, serial })));
  } catch (error) {
    throw revived(error);
  } finally {
    if (request.waiter) port?.postMessage(serial);
  }
}

/** An error from the hooks' thread keeps its fields but not its class. */
function revived(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof WlxError) return error;
  if (error.name === "CompileError") return new CompileError(error as Error & Diagnostic);
  return error.name === "WlxError" ? new WlxError((error as WlxError).code, error.message) : error;
}
