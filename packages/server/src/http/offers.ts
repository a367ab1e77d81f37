// Some HTTP clients offer an upgrade with every request (`Upgrade: h2c`, `Upgrade: TLS/1.2`), and expect the plain
// answer if it is not wanted. Node gives all such requests to the `upgrade` event, where they would get none.
import { IncomingMessage, type Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { ignore } from "#core/pages";

const UPGRADE = Symbol("upgrade");

/** For a server of our own: Node reads `upgrade` to choose the event, so all but WebSockets become plain requests. */
export class WebSocketsOnly extends IncomingMessage {
  // Not a private field, since Node's constructor sets `upgrade` before there are any.
  declare [UPGRADE]: boolean;

  get upgrade(): boolean {
    return this[UPGRADE] && (this.method === "CONNECT" || /\bwebsocket\b/i.test(this.headers.upgrade ?? ""));
  }

  set upgrade(upgrade: boolean) {
    this[UPGRADE] = upgrade;
  }
}

/**
 * For a server of the user's: hands such an offer back as a plain request, and says whether it did. Node has let go of
 * the connection by now, so this works only without a body.
 */
export function declineOffer(request: IncomingMessage): boolean {
  const { upgrade = "", "content-length": length = "0", "transfer-encoding": encoding } = request.headers;
  const socket: Socket & { server?: Server } = request.socket;
  if (!/^(h2c|TLS\/)/i.test(upgrade) || length !== "0" || encoding || !socket.server) return false;
  const response = new ServerResponse(request);
  response.shouldKeepAlive = false;
  response.assignSocket(socket.on("error", ignore));
  response.once("finish", () => socket.destroySoon());
  socket.server.emit("request", request, response);
  return true;
}
