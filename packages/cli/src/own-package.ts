import { dirname } from "node:path";
import { ownFolder, readManifest } from "#core/loader";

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
