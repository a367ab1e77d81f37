import { onDestroy, perPage } from "wlx";

/** What is to be undone when the current page ends, by any key. */
export const leftToUndo = perPage(() => {
  const undos = new Map<unknown, () => void>();
  onDestroy(() => {
    for (const undo of undos.values()) undo();
  });
  return undos;
});
