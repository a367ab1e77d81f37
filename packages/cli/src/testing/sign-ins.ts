// Sign-ins for a mounted component. They are kept in memory, so that tests neither write nor lock the project's store.
import type { Site } from "#server/host";
import type { Records } from "#store/host";

function memoryRecords(): Records {
  const texts = new Map<string, string>();
  const watchers: Records["watchers"] = new Set();
  return {
    shared: false,
    watchers,
    add: async (key, text) => void texts.set(key, text),
    get: async (key) => texts.get(key),
    async remove(key) {
      texts.delete(key);
      for (const watcher of watchers) watcher(key);
    },
  };
}

export function keepSignInsInMemory(site: Site): void {
  const records = memoryRecords();
  site.sessions.accounts.open = async () => records;
}
