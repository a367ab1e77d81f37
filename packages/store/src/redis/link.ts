import { createClient } from "@redis/client";
import type { Address } from "./address.js";
import type { Trying } from "./rights.js";

/**
 * One life of the two sockets to Redis: one sends commands, the other hears the channel. They live and die together,
 * so whoever can send knows that no message has been missed. The sockets keep no process alive; a call that waits does.
 */
export class Link {
  readonly #commands;
  readonly #subscriber;
  readonly #timeout: number;
  readonly #onBreak: (cause: unknown) => void;
  #heartbeat: NodeJS.Timeout | undefined;
  #cause: unknown;

  constructor(address: Address, timeout: number, onBreak: (cause: unknown) => void) {
    this.#timeout = timeout;
    this.#onBreak = onBreak;
    const makeClient = () => {
      // The client's own reconnection waits on timers that would keep a finished script alive.
      const socket = { reconnectStrategy: false, connectTimeout: timeout, servername: address.servername } as const;
      const client = createClient({
        url: address.url,
        socket,
        commandOptions: { timeout },
        maintNotifications: "disabled",
      });
      client.on("error", (error) => this.break(error)).unref();
      return client;
    };
    this.#commands = makeClient();
    this.#subscriber = makeClient();
  }

  /** `check` runs as soon as both sockets are connected, and may refuse the link. */
  async open(
    channel: string,
    hear: (message: string) => void,
    check?: (redis: Trying) => Promise<void>,
  ): Promise<void> {
    const steps = async () => {
      await Promise.all([this.#commands.connect(), this.#subscriber.connect()]);
      await check?.({
        send: (command) => this.#commands.sendCommand(command),
        subscribe: (name) => this.#subscriber.subscribe(name, hear),
      });
      // No key has the channel's name. This fails, as a write would, on a replica or a server that is still loading.
      await this.#commands.del(channel);
      await this.#subscriber.subscribe(channel, hear);
    };
    try {
      await this.#answer(steps(), false);
    } catch (error) {
      this.break(error);
    }
    if (this.#cause) throw this.#cause;
    // A link can die with no close, and a process that only listens would never learn of it.
    this.#heartbeat = setInterval(() => {
      const pongs = Promise.all([this.#commands.ping(), this.#subscriber.ping()]);
      this.#answer(pongs, false).catch((error) => this.break(error));
    }, this.#timeout).unref();
  }

  send(command: string[]): Promise<unknown> {
    return this.#answer(this.#commands.sendCommand(command), true);
  }

  /** Ends the link, and with it every command that has no answer yet. */
  break(cause: unknown): void {
    if (this.#cause) return;
    this.#cause = cause;
    clearInterval(this.#heartbeat);
    this.#commands.destroy();
    this.#subscriber.destroy();
    this.#onBreak(cause);
  }

  /** Breaks the link if there is no reply in time. */
  #answer<T>(reply: Promise<T>, keepAlive: boolean): Promise<T> {
    return new Promise((resolve, reject) => {
      let answered = false;
      const giveUp = () => {
        if (answered) return;
        this.break(new Error(`no answer within ${this.#timeout} ms`));
        reject(this.#cause);
      };
      // If it was this process that stalled, the reply is waiting in the socket, which is read before immediates run.
      const timer = setTimeout(() => setImmediate(giveUp), this.#timeout);
      if (!keepAlive) timer.unref();
      reply.then(resolve, reject).finally(() => {
        answered = true;
        clearTimeout(timer);
      });
    });
  }
}
