// Talks to an app without a browser: plain HTTP, and the protocol of docs/protocol.md over a bare socket.
import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";

export const Say = { Dom: 0, Edit: 1, Emit: 2, Fire: 3, Request: 4, Ask: 5, Answer: 6 };
export const Op = { Text: 0, Run: 10, Reply: 11, Load: 12 };

/** Sends `path` and `headers` exactly as given, which `fetch` would not, and follows no redirect. */
export async function request(port, path, { body = undefined, ...options } = {}) {
  const sent = httpRequest({ host: "127.0.0.1", port, path, agent: false, ...options });
  const [response] = await once(sent.end(body), "response");
  const bytes = await buffer(response);
  return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
}

/** Has `server` listen on loopback until the test ends. */
export async function listenOn(server) {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const { port } = server.address();
  return { port, url: `http://127.0.0.1:${port}/` };
}

/** What a page's HTML tells the client script. */
export function settingsOf(html) {
  return JSON.parse(/data-wlx="([^"]*)"/.exec(html)[1].replaceAll("&quot;", '"'));
}

/** Opens a socket to a page. Rejects with the HTTP status if the upgrade is refused. */
export async function join(
  port,
  { socket: path, token },
  { tab = "one", has = 0, more = "", acks = true, ...options } = {},
) {
  const origin = `http://127.0.0.1:${port}`;
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}?page=${token}&tab=${tab}&has=${has}${more}`, {
    origin,
    ...options,
  });
  onTestFinished(() => socket.terminate());
  const peer = {
    socket,
    acks,
    sent: 0,
    received: has,
    acknowledged: 0,
    operations: [],
    closed: new Promise((resolve) => socket.on("close", resolve)),
    say(...message) {
      socket.send(JSON.stringify([++peer.sent, peer.acks ? peer.received : has, message]));
      return peer.sent;
    },
    /** The server's reply to message `seq`, as `[ok, value]`. */
    async replyTo(seq) {
      const find = () => peer.operations.find(([op, to]) => op === Op.Reply && to === seq);
      await expect.poll(find).toBeDefined();
      return find().slice(2);
    },
    ask: (name, ...args) => peer.replyTo(peer.say(Say.Ask, name, args)),
    texts: () => peer.operations.filter(([op]) => op === Op.Text).map((operation) => operation[2]),
  };
  socket.on("message", (data, binary) => {
    const [seq, ack, ...operations] = JSON.parse(binary ? data.subarray(4, 4 + data.readUInt32BE()) : data);
    peer.acknowledged = ack;
    peer.operations.push(...operations);
    if (seq === 0) return;
    peer.received = seq;
    if (peer.acks) socket.send(`[0,${seq}]`);
  });
  await once(socket, "open");
  socket.on("error", () => {});
  return peer;
}

/** Loads a page and joins it. */
export async function visit(port, path = "/", options = {}) {
  const { text: html } = await request(port, path, { headers: options.headers });
  const settings = settingsOf(html);
  return Object.assign(await join(port, settings, options), { html, settings });
}

export function codesOf(errors) {
  return errors.map((error) => error.code);
}

/** The bytes that the process holds after its garbage is collected. */
export async function heldBytes() {
  for (let i = 0; i < 3; i++) {
    await new Promise(setImmediate);
    gc();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
