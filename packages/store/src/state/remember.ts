/** The promise kept under `key`, made first if there is none. One that rejects is forgotten, so the next call retries. */
export function remember<T>(kept: Map<string, Promise<unknown>>, key: string, make: () => Promise<T>): Promise<T> {
  let promise = kept.get(key);
  if (!promise) {
    promise = make();
    kept.set(key, promise);
    promise.catch(() => kept.delete(key));
  }
  return promise as Promise<T>;
}
