import type { Entries } from "./entry.js";

const shorten = (text: string) => (text.length > 80 ? `${text.slice(0, 80)}…` : text);
const quote = (key: string) => JSON.stringify(shorten(key));

export const storeErrors = {
  // Unlike bad-argument, it never quotes what it received, which may be a URL with a password.
  "store-argument": (call: string, wanted: string, received: string) => [
    `${call} takes ${wanted}, but received ${received}.`,
    "See docs/stores.md for examples.",
  ],
  "store-unstorable": (key: string, path: string, found: string) => [
    `The value for ${quote(key)} cannot be stored, and nothing was changed: ${shorten(path)} is ${found}.`,
    "Store JSON data, undefined, bigint, Date, Map, Set or typed arrays.",
  ],
  "store-update-result": (key: string, received: string) => [
    `The function given to update() of ${quote(key)} returned ${received}, and nothing was changed.`,
    "Return the new value, synchronously. To store undefined, assign it to .value.",
  ],
  "store-in-use": (current: string, wanted: string) => [
    `This process already uses the store ${current}, so it cannot use ${wanted}.`,
    "Imports run before the lines of the file that imports them: name the store in the environment variable WLX_STORE, or call useStore() in a module that is imported first.",
  ],
  "store-closed": (key: string, store: string) => [
    `${quote(key)} cannot change, because its store ${store} has been closed.`,
    "Finish all changes before shutting down.",
  ],
  "store-damaged": (place: string, reason: string) => [
    `${place} is damaged (${reason}), and was left as it is.`,
    "Mend it, restore it from a backup, or delete it to start from the initial value.",
  ],
  "store-newer": (place: string, found: number, known: number) => [
    `${place} has store format ${found}, and this version of wlx reads format ${known}. It was left as it is.`,
    "Upgrade wlx.",
  ],
  "store-locked": (folder: string, holder: string) => [
    `The store folder ${folder} is in use by ${holder}, and a folder serves one process.`,
    "Stop that process, choose another folder with WLX_STORE, or share state through Redis (wlx/redis).",
  ],
  "store-lock-lost": (folder: string) => [
    `This process no longer holds the lock of the store folder ${folder}, so it has stopped writing there.`,
    "The folder was deleted, or another process took it over while this one was suspended. Restart this process.",
  ],
  "store-unreadable": (path: string, reason: string) => [
    `The store cannot open ${path}: ${reason}.`,
    "Check that path and its permissions, or choose another folder with WLX_STORE.",
  ],
  "store-unwritable": (path: string, reason: string) => [
    `The store cannot write ${path}: ${reason}.`,
    "Check the free space and the permissions. A persisted signal keeps its new value, and writes it when it can.",
  ],
  "redis-unreachable": (store: string, reason: string) => [
    `Redis at ${store} cannot be used: ${reason}.`,
    "Check that Redis is running, and that the URL and its credentials are right.",
  ],
  "redis-uncertain": (store: string) => [
    `Redis at ${store} went away before it confirmed a change, which was applied either once or not at all.`,
    "Read the value when Redis is back, before repeating the change.",
  ],
  "redis-unsaved": (store: string, key: string) => [
    `The process ended before Redis at ${store} confirmed the last change to ${quote(key)}, which may be lost.`,
    "Await update(), or close the app, before exiting.",
  ],
  "redis-rights": (store: string, missing: string[]) => [
    `The user of Redis at ${store} lacks rights that the store needs: ${missing.join(" ")} (NOPERM).`,
    "Grant them with ACL SETUSER. docs/stores.md lists all that are needed.",
  ],
  "redis-refused": (store: string, reason: string) => [
    `Redis at ${store} refused a command: ${reason}.`,
    "wlx needs a writable Redis 6 or later with free memory, and a user who may run scripts, publish and subscribe.",
  ],
} satisfies Entries;
