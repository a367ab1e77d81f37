import { batch, computed, effect, type ReadonlySignal, signal } from "wlx";

export interface Asking<Answer> {
  /** The latest answer, or `undefined` before the first. While the latest question has failed, reading it throws. */
  readonly answer: ReadonlySignal<Answer | undefined>;
  /** Whether a question is under way, so that `answer` is out of date. */
  readonly busy: ReadonlySignal<boolean>;
}

/**
 * Keeps a view's question to a Source answered, until its owner ends. `ask` runs now, and again whenever a signal changes
 * that it read before its first `await`. The run that this overtakes is aborted, and its outcome is dropped.
 */
export function asking<Answer>(ask: (signal: AbortSignal) => Promise<Answer>): Asking<Answer> {
  const outcome = signal<{ answer?: Answer } | { error: unknown }>({});
  const busy = signal(true);
  effect(() => {
    const run = new AbortController();
    const settle = (result: typeof outcome.value): void =>
      batch(() => {
        if (run.signal.aborted) return;
        outcome.value = result;
        busy.value = false;
      });
    busy.value = true;
    ask(run.signal).then(
      (answer) => settle({ answer }),
      (error) => settle({ error }),
    );
    return () => run.abort();
  });
  const answer = computed(() => {
    if ("error" in outcome.value) throw outcome.value.error;
    return outcome.value.answer;
  });
  return { answer, busy };
}
