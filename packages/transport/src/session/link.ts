import type { WebSocket } from "ws";
import { type Attachments, Close, WINDOW, type Wire } from "../protocol/index.js";
import { Allowance } from "./allowance.js";
import { type Envelope, readEnvelope } from "./decode.js";
import type { Limits } from "./limits.js";

/** Updates pause at this many unacknowledged frames, however small. */
const MOST_UNACKNOWLEDGED = 256;
/** A browser that keeps to its window cannot get this far ahead of its rate, since its socket is then not read. */
const MOST_DEBT = 2 * WINDOW;
/** How long a socket that we close may take to say goodbye. */
const GOODBYE_MS = 1000;
/** WebSocket's code for an end without a goodbye. */
const CUT = 1006;

export interface LinkEnd {
  /** The last chance to send what was worked out without knowing of the next message. */
  beforeReceive(): void;
  /** Takes each of the browser's messages once, in order. */
  receive(envelope: Envelope): void;
  /** The browser has applied all frames up to `seq`. */
  acknowledged(seq: number): void;
  /** The socket is gone, for the reason `code`. */
  disconnected(code: number): void;
}

function terminateSoon(socket: WebSocket): void {
  setTimeout(() => socket.terminate(), GOODBYE_MS).unref();
}

export function closeSocket(socket: WebSocket, code: number, reason: string): void {
  socket.resume();
  socket.close(code, reason);
  terminateSoon(socket);
}

/** An ordered, exactly-once channel to one browser, over as many sockets as it takes. */
export class Link {
  /** The number of the last frame that was sent. */
  sent = 0;
  /** The number of the last message that was acted on. */
  #received = 0;
  #toldReceived = 0;
  #socket: WebSocket | undefined = undefined;
  /** The last frames sent, which a new socket may need again. */
  #unacknowledged: Wire[] = [];
  #queuedBytes = 0;
  /** How much had to be sent although the browser was behind. */
  bytesSentWhilePaused = 0;
  #missedHeartbeats = 0;
  readonly #allowance: Allowance;
  /** Set while the socket is not read, because the page is ahead of its rate. */
  #pause: NodeJS.Timeout | undefined = undefined;
  readonly #end: LinkEnd;
  readonly #limits: Limits;

  constructor(end: LinkEnd, limits: Limits) {
    this.#end = end;
    this.#limits = limits;
    this.#allowance = new Allowance(limits.eventsPerSecond);
  }

  get connected(): boolean {
    return this.#socket !== undefined;
  }

  /** Whether the browser keeps up. While it does not, changes wait in their signals, where only the newest survives. */
  get ready(): boolean {
    return (
      this.#socket !== undefined &&
      this.#unacknowledged.length < MOST_UNACKNOWLEDGED &&
      this.#queuedBytes < this.#limits.queuedBytes &&
      this.#socket.bufferedAmount < this.#limits.queuedBytes
    );
  }

  /** Takes a socket whose browser has all frames up to `has`. Answers whether the rest could be sent. */
  attach(socket: WebSocket, has: number): boolean {
    const firstKept = this.sent - this.#unacknowledged.length;
    if (!(Number.isInteger(has) && has >= firstKept && has <= this.sent)) return false;
    this.#socket?.terminate();
    this.#socket = socket;
    this.#missedHeartbeats = 0;
    socket.on(
      "message",
      (data: Buffer, binary) => socket === this.#socket && this.#read(binary ? data : data.toString()),
    );
    socket.on("close", (code) => socket === this.#socket && this.#lose(code));
    // `ws` has already begun to close a socket that it tells of an error on.
    socket.on("error", (error: NodeJS.ErrnoException) => {
      terminateSoon(socket);
      if (socket === this.#socket)
        this.#lose(error.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH" ? Close.TooLarge : CUT);
    });
    this.#pace();
    for (const wire of this.#unacknowledged.slice(has - firstKept)) socket.send(wire);
    this.#sendAck();
    return true;
  }

  /** Sends the next frame. `operations` is JSON, each operation after a comma. */
  send(operations: string, attachments: Attachments | undefined): void {
    const json = `[${++this.sent},${this.#received}${operations}]`;
    const wire = attachments ? attachments.toWire(json) : json;
    this.bytesSentWhilePaused = this.ready ? 0 : this.bytesSentWhilePaused + wire.length;
    this.#toldReceived = this.#received;
    this.#unacknowledged.push(wire);
    this.#queuedBytes += wire.length;
    this.#socket?.send(wire);
  }

  /** Acknowledges the messages that no frame has yet. */
  acknowledge(): void {
    if (this.#toldReceived < this.#received) this.#sendAck();
  }

  heartbeat(): void {
    const socket = this.#socket;
    if (!socket) return;
    if (this.#pause) this.#missedHeartbeats = 0;
    if (++this.#missedHeartbeats > 2) {
      socket.terminate();
      this.#lose(CUT);
      return;
    }
    this.#sendAck();
    if (this.#missedHeartbeats < 2) return;
    // A browser answers a ping by itself, even while alert() or a debugger keeps the page's scripts from running.
    socket.once("pong", () => {
      this.#missedHeartbeats = 0;
    });
    socket.ping();
  }

  close(code: number, reason: string): void {
    if (!this.#socket) return;
    closeSocket(this.#socket, code, reason);
    this.#lose(code);
  }

  #sendAck(): void {
    if (!this.#socket || this.#socket.bufferedAmount >= this.#limits.queuedBytes) return;
    this.#toldReceived = this.#received;
    this.#socket.send(`[0,${this.#received}]`);
  }

  #lose(code: number): void {
    this.#socket = undefined;
    this.#pace();
    this.#end.disconnected(code);
  }

  #read(wire: string | Uint8Array): void {
    this.#missedHeartbeats = 0;
    const envelope = readEnvelope(wire);
    if (!envelope || envelope.seq > this.#received + 1 || envelope.ack > this.sent) {
      this.close(Close.Malformed, "Malformed frame");
      return;
    }
    const { seq, ack } = envelope;
    const newlyAcknowledged = ack - (this.sent - this.#unacknowledged.length);
    // An acknowledgement that makes progress is the answer to our own sending, not an event.
    if ((seq > 0 || newlyAcknowledged <= 0) && !this.#spend()) {
      this.#sendAck();
      this.close(Close.TooFast, "Too many events a second");
      return;
    }
    if (seq > this.#received) {
      this.#end.beforeReceive();
      this.#received = seq;
      this.#end.receive(envelope);
    }
    if (newlyAcknowledged > 0) {
      for (const done of this.#unacknowledged.splice(0, newlyAcknowledged)) this.#queuedBytes -= done.length;
    }
    this.#end.acknowledged(ack);
  }

  /** Counts an event, and says whether it may be acted on. */
  #spend(): boolean {
    if (this.#allowance.debt() > MOST_DEBT) return false;
    this.#allowance.spend();
    if (!this.#pause && this.#allowance.debt() > 0) this.#pace();
    return true;
  }

  /** Leaves the socket unread until the page is back at its rate. A long queue is thus slowed, and none of it is lost. */
  #pace(): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    if (!this.#socket) return;
    const ms = (this.#allowance.debt() / this.#limits.eventsPerSecond) * 1000;
    if (ms > 0) {
      this.#socket.pause();
      this.#pause = setTimeout(() => this.#pace(), ms).unref();
    } else if (this.#socket.isPaused) this.#socket.resume();
  }
}
