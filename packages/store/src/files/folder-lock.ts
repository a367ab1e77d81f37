import { createHash, randomBytes } from "node:crypto";
import {
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { problem } from "#core/errors";
import { whenFree } from "./held.js";

const HEARTBEAT_MS = 500;
/** How long a claim that can be judged only by its heartbeat must be still before it counts as abandoned. */
const SILENCE_MS = 5000;
/** How long to wait for a holder to leave, since a restarted process often overlaps the old one. */
const GRACE_MS = 1000;
const CLAIM = /^lock\.(?<machine>\w+)\.(?<pid>\d+)\.(?<started>\d+)\.\w+$/;

/**
 * Keeps a folder to one process. Each contender makes a claim of its own, an empty file whose name says who made it,
 * and then looks for others: of two that overlap, at least one sees the other and withdraws. No claim is ever
 * replaced, so clearing a dead one cannot race with anything.
 */
export class FolderLock {
  readonly #folder: string;
  readonly #machine = machineId();
  readonly #name =
    `lock.${this.#machine}.${process.pid}.${status(process.pid)?.started ?? 0}.${randomBytes(4).toString("hex")}`;
  readonly #path: string;
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(folder: string) {
    this.#folder = folder;
    this.#path = join(folder, this.#name);
  }

  async acquire(): Promise<void> {
    const deadline = performance.now() + GRACE_MS;
    for (;;) {
      writeFileSync(this.#path, "");
      this.#heartbeat = setInterval(() => attempt(() => utimesSync(this.#path, new Date(), new Date())), HEARTBEAT_MS);
      this.#heartbeat.unref();
      const holder = await this.#findHolder();
      if (!holder) return;
      this.release();
      if (performance.now() > deadline) throw problem("store-locked", this.#folder, holder);
      await sleep(20 + Math.random() * 80);
    }
  }

  get held(): boolean {
    return existsSync(this.#path);
  }

  release(): void {
    clearInterval(this.#heartbeat);
    attempt(() => rmSync(this.#path));
  }

  /** Describes a living process with a claim, and clears the claims of dead ones. */
  async #findHolder(): Promise<string | undefined> {
    for (const name of readdirSync(this.#folder)) {
      const { machine, pid, started } = CLAIM.exec(name)?.groups ?? {};
      if (!pid || name === this.#name) continue;
      const path = join(this.#folder, name);
      const local = machine === this.#machine;
      const alive = (local ? isRunning(Number(pid), started) : undefined) ?? (await hasHeartbeat(path));
      if (alive) return local ? `process ${pid}` : `process ${pid} of another machine or container`;
      await whenFree(() => rmSync(path, { force: true }));
    }
    return undefined;
  }
}

/** The same for two processes only if a process id means the same to both. */
function machineId(): string {
  const boot = attempt(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8"));
  const namespace = attempt(() => readlinkSync("/proc/self/ns/pid"));
  return createHash("sha256").update(`${hostname()} ${boot} ${namespace}`).digest("hex").slice(0, 12);
}

/** Undefined when the id is in use, but the system cannot say whether by the same process: ids are given out again. */
function isRunning(pid: number, started: string | undefined): boolean | undefined {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ESRCH") return false;
  }
  const now = status(pid);
  return now && !now.zombie && now.started === started;
}

/** Fields 3 and 22 of Linux's /proc/PID/stat. They follow the command's name, which may hold any character. */
function status(pid: number): { zombie: boolean; started: string | undefined } | undefined {
  const line = attempt(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
  const fields = line?.slice(line.lastIndexOf(")") + 2).split(" ");
  return fields && { zombie: fields[0] === "Z", started: fields[19] };
}

/** Watches for a change rather than comparing with the time, since the holder's clock may not be ours. */
async function hasHeartbeat(path: string): Promise<boolean> {
  const touched = () => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  const first = touched();
  for (let waited = 0; waited < SILENCE_MS; waited += 100) {
    await sleep(100);
    const now = touched();
    if (now === undefined) return false;
    if (now !== first) return true;
  }
  return false;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
