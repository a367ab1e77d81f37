import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/**
 * A TCP proxy on loopback in front of `port`, with a round trip of `latency` ms. It passes Host on unchanged.
 * `bytesPerSecond` slows each direction; `passed` then counts what got through, as what waits at a cut is lost.
 * `cut` drops all connections and refuses new ones, `freeze` swallows their data without closing, and `restore` ends both.
 */
export async function startProxy(port, { latency = 0, idleMs = 0, blockUpgrades = false, bytesPerSecond = 0 } = {}) {
  const sockets = new Set();
  const frozen = new WeakSet();
  const state = {
    refusing: false,
    port,
    latency,
    bytesPerSecond,
    bytesUp: 0,
    bytesDown: 0,
    passed: { up: 0, down: 0 },
  };

  async function trickle(data, to, direction) {
    for (let at = 0; at < data.length && to.writable; at += 4096) {
      const part = data.subarray(at, at + 4096);
      to.write(part);
      state.passed[direction] += part.length;
      await new Promise((resolve) => setTimeout(resolve, (part.length / state.bytesPerSecond) * 1000));
    }
  }

  function forward(from, to, counter) {
    sockets.add(from);
    // One queue for data and for the close keeps their order whatever the delay.
    let queue = Promise.resolve();
    const later = (action) => {
      const due = state.latency > 0 && new Promise((resolve) => setTimeout(resolve, state.latency / 2));
      queue = queue.then(() => due).then(() => frozen.has(from) || action());
    };
    from.setNoDelay(true).setTimeout(idleMs, () => from.destroy());
    from.on("data", (data) => {
      state[counter] += data.length;
      if (blockUpgrades && /^upgrade: websocket/im.test(data.toString("latin1")))
        from.end("HTTP/1.1 400 Bad Request\r\n\r\n");
      else if (state.bytesPerSecond > 0) later(() => trickle(data, to, counter === "bytesUp" ? "up" : "down"));
      else later(() => to.write(data));
    });
    from.on("error", () => {});
    from.on("close", () => later(() => to.end()));
    from.on("close", () => sockets.delete(from));
  }

  const server = createServer((browser) => {
    if (state.refusing) return browser.destroy();
    const upstream = connect(state.port, "127.0.0.1");
    forward(browser, upstream, "bytesUp");
    forward(upstream, browser, "bytesDown");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

  const cut = () => {
    state.refusing = true;
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    cut();
    server.close();
  });
  return Object.assign(state, {
    url: `http://127.0.0.1:${server.address().port}/`,
    cut,
    freeze() {
      state.refusing = true;
      for (const socket of sockets) frozen.add(socket);
    },
    restore() {
      state.refusing = false;
    },
  });
}
