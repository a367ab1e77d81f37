// Runs extensions' server modules. Like all modules they run once in a process, however many apps it has.
import { ImportComponent } from "#core";
import { problem } from "#core/errors";
import { isInside } from "#core/loader";
import type { Extension } from "./manifest.js";

const PATIENCE_SECONDS = 60;

const started = new Map<string, Promise<void>>();

/** The extensions whose modules have all run, by folder. */
export const working = new Map<string, Extension>();

async function importInTime(file: string): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const tooSlow = new Promise((_, reject) => {
    timer = setTimeout(() => reject(problem("extension-too-slow", file, PATIENCE_SECONDS)), PATIENCE_SECONDS * 1000);
  });
  await Promise.race([ImportComponent(file), tooSlow]).finally(() => clearTimeout(timer));
}

async function importAll(extension: Extension): Promise<void> {
  for (const file of extension.modules) await importInTime(file);
  working.set(extension.folder, extension);
}

export function runModules(extension: Extension): Promise<void> {
  const done = started.get(extension.folder) ?? importAll(extension);
  started.set(extension.folder, done);
  return done;
}

/** The folder of the innermost extension that holds `file`, be it working or not. */
export function extensionFolderOf(file: string): string | undefined {
  return [...started.keys()].filter((folder) => isInside(file, folder)).sort((a, b) => b.length - a.length)[0];
}
