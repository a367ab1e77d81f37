// A large frame travels as several WebSocket messages, its pieces. A browser sees nothing of a message until all of it
// has come, so a 2 MB frame on a slow link would look like a dead socket, and start again after each cut. Pieces show
// that the link lives, and the receiver keeps them, so that a new socket goes on from the next one.
//
// They need no header. A binary message of exactly PIECE_BYTES is continued by the next binary one, and a shorter one,
// even an empty one, ends its frame. A frame of 40,000 bytes is thus sent as 16,384, 16,384 and 7,232.
import { Attachments, type Wire } from "./frame.js";

export const PIECE_BYTES = 16_384;

/** Sends a frame, in pieces if it is large, and without the first `skip` of them. */
export function sendInPieces(socket: { send(wire: Wire): void }, wire: Wire, skip = 0): void {
  if (wire.length < PIECE_BYTES) socket.send(wire);
  else {
    const bytes = typeof wire === "string" ? new Attachments().toWire(wire) : wire;
    for (let at = skip * PIECE_BYTES; at <= bytes.length; at += PIECE_BYTES)
      socket.send(bytes.subarray(at, at + PIECE_BYTES));
  }
}
