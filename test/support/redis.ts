import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createClient } from "@redis/client";
import { describe, onTestFinished } from "vitest";
import { findProgram, freePort } from "./programs.ts";
import { folderWith } from "./server.ts";

export { freePort };

const program = findProgram({
  names: ["redis-server"],
  setting: "WLX_REDIS_SERVER",
  howToGet: "install Redis (on Debian: apt-get install redis-server)",
});

/** A group of tests that need Redis. */
export const describeWithRedis = describe.skipIf(!program);

/** Starts a Redis on a free loopback port, for the current test alone. It saves only when sent SAVE. */
export async function startRedis(...settings) {
  const folder = folderWith();
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  let server: ChildProcess;

  function start() {
    const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--dir", folder, "--save", "", ...settings];
    server = spawn(program, args, { stdio: ["ignore", "pipe", "inherit"] });
    return new Promise((resolve, reject) => {
      let log = "";
      server.stdout.on("data", (chunk) => {
        log += chunk;
        if (log.includes("Ready to accept connections")) resolve();
      });
      server.on("close", () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
  }

  async function kill() {
    if (server.kill("SIGKILL")) await once(server, "exit");
  }

  async function command(...args) {
    const client = await createClient({ url }).connect();
    return client.sendCommand(args).finally(() => client.destroy());
  }

  onTestFinished(kill);
  await start();
  return { url, port, start, kill, command, signal: (name) => server.kill(name) };
}
