// Serves a script that its author has built, byte for byte.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { isFile, isInside } from "#core/loader";
import type { Bundle } from "../assets/bundle.js";

const RELATIVE_PATH = /(?:\bimport\s*\(?|\bfrom|\bnew URL\()\s*["'`](\.\.?\/[^"'`]+)["'`]/g;

/** `entry`, and the files below `folder` that it leads to. The rest of the folder is the server's, and stays private. */
export function minifiedFiles(entry: string, folder: string): string[] {
  const files = new Set([entry]);
  for (const file of files) {
    if (!/\.m?js$/.test(file)) continue;
    for (const [, path] of readFileSync(file, "utf8").matchAll(RELATIVE_PATH)) {
      const target = resolve(dirname(file), path as string);
      if (isInside(target, folder) && isFile(target)) files.add(target);
    }
  }
  return [...files];
}

/** The files keep their names and their places, so the hash of their content names a folder around them. */
export function minifiedBundle(entry: string, folder: string): Bundle {
  const contents = minifiedFiles(entry, folder).map((file) => [file, readFileSync(file, "base64")] as const);
  const hash = createHash("sha256")
    .update(contents.map(([, content]) => content).join())
    .digest("hex")
    .slice(0, 16);
  const nameOf = (file: string): string => encodeURI([hash, ...relative(folder, file).split(sep)].join("/"));
  return {
    entries: [nameOf(entry)],
    files: Object.fromEntries(contents.map(([file, content]) => [nameOf(file), content])),
  };
}
