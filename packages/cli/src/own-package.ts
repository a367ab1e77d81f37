import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { readManifest } from "#core/loader";

/** The installed package's dist/, with a separator at its end. */
export const ownFolder = fileURLToPath(new URL("../../../", import.meta.url));

export const packageFolder = dirname(ownFolder);

export interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export function manifestOf(folder: string): Manifest {
  return readManifest(folder);
}
