/**
 * Texts that expire, each under a key of hex digits: the records of sign-ins. Unlike persisted values they can be many,
 * so a store keeps none of them in memory, and asking for one that is not there leaves no trace.
 */
export interface Records {
  /** Whether another process may remove a record at any moment. */
  readonly shared: boolean;
  /** Resolves once `text` is stored under a new key, until the time `expires`. */
  add(key: string, text: string, expires: number): Promise<void>;
  get(key: string): Promise<string | undefined>;
  /** Tells this process's watchers at once, and resolves when no process can get the record any more. */
  remove(key: string): Promise<void>;
  /** Each hears the key of a record that was removed, or no key if removals may have been missed. */
  readonly watchers: Set<(key?: string) => void>;
}
