import { report } from "../scope/report.js";
import { Owned, type Scope } from "../scope/scope.js";
import type { Page, Stale } from "./page.js";
import { blame, claim, probe, readCauses, Watcher, type Watching } from "./watcher.js";

/** A live place on a page: it watches signals, and patches the page when they change. */
export abstract class Part extends Owned implements Stale, Watching {
  readonly id: number;
  readonly page: Page;
  stale = false;
  #watcher: Watcher | undefined;

  constructor(page: Page, watcher?: Watcher, id = page.newId()) {
    super();
    this.id = id;
    this.page = page;
    this.#watcher = watcher;
    if (watcher) watcher.target = this;
  }

  /** Evaluates again, and patches what differs. */
  protected abstract update(): void;

  invalidate(): void {
    if (this.stale || this.ended) return;
    this.stale = true;
    this.page.enqueue(this);
  }

  refresh(): void {
    this.stale = false;
    try {
      this.update();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Runs `fn`, and from now on watches just the signals that it read. */
  protected track<Result>(fn: () => Result): Result {
    if (this.#watcher) return this.#watcher.run(fn);
    const result = probe(fn, this.page);
    this.#watcher = claim();
    if (this.ended) this.#watcher?.dispose();
    else if (this.#watcher) this.#watcher.target = this;
    return result;
  }

  /** Whether other parts can lie in this one, and so depend on what it read. */
  protected get holdsMarkup(): boolean {
    return false;
  }

  /**
   * For an error that did not pass through the parts around its origin, as a rejection does not: all in `scope` that
   * could be among those take the blame. Answers whether one of them is already out of date.
   */
  static blameAllIn(scope: Scope, error: unknown): boolean {
    let outdated = false;
    scope.walk((item) => {
      if (!(item instanceof Part && item.holdsMarkup)) return;
      item.blame(error);
      outdated ||= item.stale;
    });
    return outdated;
  }

  /** Adds what this part reads to the causes of `error`. */
  protected blame(error: unknown): void {
    blame(error, this.#watcher, this.page);
  }

  /** Reports `error` and hands it to the nearest ErrorBoundary. Without one, the page stays as it is until a cause changes. */
  protected fail(error: unknown): void {
    report(error, this.page);
    if (this.ended) return;
    this.blame(error);
    let scope: Scope | undefined = this.owner;
    while (scope && !scope.catcher) scope = scope.parent;
    if (scope) scope.catcher?.(error);
    else if (typeof error === "object" && error) {
      this.#watcher ??= new Watcher();
      this.#watcher.target = this;
      this.#watcher.run(() => readCauses(error, this.page));
    }
  }

  protected release(): void {
    this.#watcher?.dispose();
  }
}
