// What the importing code and the hooks say to each other. They may be in different threads.
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";

export interface HookData {
  /** The hooks post the path of each user's file that is imported; the importing side, the serial of each settled request. */
  port: MessagePort;
}

/** An import made at run time. It travels to the hooks as a specifier. */
export interface Request {
  /** Makes each specifier new, so that Node asks the hooks again. */
  serial: number;
  file: string;
  /** The file whose top level made the request, and so cannot finish loading until it is settled. */
  waiter?: string;
  /** The source in base64, if it is not on disk. */
  content?: string;
}

const scheme = "wlx-import:";

export function toSpecifier(request: Request): string {
  return scheme + encodeURIComponent(JSON.stringify(request));
}

export function fromSpecifier(specifier: string): Request | undefined {
  return specifier.startsWith(scheme) ? JSON.parse(decodeURIComponent(specifier.slice(scheme.length))) : undefined;
}

/** Takes the messages that have arrived. No listener is needed, so the port keeps no process alive. */
export function* received<Message>(port: MessagePort | undefined): Generator<Message> {
  if (!port) return;
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) yield next.message;
}
