// The async handlers of a page that are still running. Their elements have `aria-busy`, and an exclusive one refuses events.
//
// A user clicks Pay twice on a slow link. The second click may arrive after the handler has finished, so "meanwhile" is
// judged as the user saw it: each event names the last update that its browser showed, and an exclusive handler refuses
// those from before the update that took `aria-busy` away.
import type { Scope } from "../scope/scope.js";
import type { Handling } from "./heirs.js";
import type { Patches } from "./patches.js";

/** What is needed of a page. */
interface Host extends Scope {
  readonly patches: Patches;
  readonly nextUpdate: number;
  enqueue(part: Pending): void;
}

interface Run {
  readonly origin: Handling;
  /** The handlers in the page that it counts for: `origin`, or after a new render those that continue it. */
  holders: readonly Handling[];
  /** `new` until it has outlasted the tick that started it; `done` once it has finished after that. */
  stage: "new" | "slow" | "done";
  /** Whether the browser has been told that it runs. */
  shown: boolean;
  /** The update that tells the browser that it is done. */
  endsIn: number;
}

const UNTOLD = Number.POSITIVE_INFINITY;

export class Pending {
  /** Its turn comes after those of the regions, which may replace its elements. */
  readonly id = Number.MAX_SAFE_INTEGER;
  readonly owner: Host;
  stale = false;
  readonly #runs = new Set<Run>();
  /** The elements that have `aria-busy` from here. */
  #marked = new Set<number>();

  constructor(page: Host) {
    this.owner = page;
  }

  get ended(): boolean {
    return this.owner.ended;
  }

  /** Follows the run of a handler until `finished` resolves. */
  add(origin: Handling, holders: readonly Handling[], finished: Promise<unknown>): void {
    const run: Run = { origin, holders, stage: "new", shown: false, endsIn: UNTOLD };
    this.#runs.add(run);
    void finished.then(() => {
      const matters = run.stage === "slow" && (run.shown || origin.exclusive);
      run.stage = "done";
      if (matters) this.#invalidate();
      else this.#runs.delete(run);
    });
    // This comes after all the promise jobs of this tick, so a handler that awaits nothing slow costs no patch.
    queueMicrotask(() =>
      process.nextTick(() => {
        if (run.stage !== "new") return;
        run.stage = "slow";
        this.#invalidate();
      }),
    );
  }

  /** Whether an exclusive handler was running when a browser that showed the update `applied` sent it an event. */
  blocks(origin: Handling, holders: readonly Handling[], applied: number): boolean {
    for (const run of this.#runs) {
      if (run.endsIn <= applied || run.origin.directive !== origin.directive) continue;
      if (run.origin.element === origin.element) return true;
      if (run.holders.some(({ element }) => holders.some((holder) => holder.element === element))) return true;
    }
    return false;
  }

  /** An event has come from a browser that showed `applied`. Unlike an acknowledgement, it overtakes no earlier event. */
  forgetSeen(applied: number): void {
    for (const run of this.#runs) if (run.endsIn <= applied) this.#runs.delete(run);
  }

  /** The handlers `replaced` are gone from the page, and `follow` gives those that continue them. */
  handOn(replaced: Handling[], follow: (olds: readonly Handling[]) => readonly Handling[]): void {
    const gone = new Set(replaced.map(({ element }) => element));
    for (const run of this.#runs) {
      if (!run.holders.some(({ element }) => gone.has(element))) continue;
      const kept = run.holders.filter(({ element }) => !gone.has(element));
      run.holders = [...kept, ...follow(run.holders)];
      this.#invalidate();
    }
  }

  #invalidate(): void {
    if (this.stale) return;
    this.stale = true;
    this.owner.enqueue(this);
  }

  refresh(): void {
    this.stale = false;
    const { patches } = this.owner;
    const busy = new Set<number>();
    for (const run of this.#runs) {
      if (run.stage !== "slow") continue;
      run.shown = true;
      for (const { id, element } of run.holders) {
        if (!busy.has(element) && !this.#marked.has(element)) patches.attribute(id, "aria-busy", "true");
        busy.add(element);
      }
    }
    this.#marked = busy;
    for (const run of this.#runs) {
      if (run.stage !== "done" || run.endsIn !== UNTOLD) continue;
      const { exclusive } = run.origin;
      for (const { id, element, ownBusy } of run.holders) {
        if (exclusive || !busy.has(element)) patches.attribute(id, "aria-busy", busy.has(element) ? "true" : ownBusy);
      }
      if (exclusive && run.holders.length > 0) run.endsIn = this.owner.nextUpdate;
      else this.#runs.delete(run);
    }
  }
}
