// On Windows, a virus scanner, an indexer or a backup opens a file that has just changed, and until it lets go nobody
// can replace or remove that file. It is no failure unless it lasts, so the operation is tried again.
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 10_000;
/** A process that is ending waits less, and can do nothing else meanwhile. */
const EXIT_PATIENCE_MS = 2000;
const PAUSE_MS = 25;

/** Throws `error`, unless it may mean that another program holds the file and there is time to wait for that. */
function expectHeld(error: unknown, deadline: number): void {
  const { code, syscall } = error as NodeJS.ErrnoException;
  const mayBeHeld = code === "EBUSY" || code === "EPERM" || (code === "EACCES" && syscall !== "open");
  if (!mayBeHeld || performance.now() > deadline) throw error;
}

/** Runs an operation on a file, again and again while another program holds that file. */
export async function whenFree<T>(operation: () => T | Promise<T>): Promise<T> {
  for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(PAUSE_MS)) {
    try {
      return await operation();
    } catch (error) {
      expectHeld(error, deadline);
    }
  }
}

export function whenFreeAtExit(operation: () => void): void {
  const never = new Int32Array(new SharedArrayBuffer(4));
  for (const deadline = performance.now() + EXIT_PATIENCE_MS; ; Atomics.wait(never, 0, 0, PAUSE_MS)) {
    try {
      operation();
      return;
    } catch (error) {
      expectHeld(error, deadline);
    }
  }
}
