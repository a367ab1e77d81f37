import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../language/support.ts";

/** The code blocks of a page of the docs whose first line names a file, by that name. */
export function filesOfGuide(page) {
  const fences = readFileSync(join(root, "docs", page), "utf8").matchAll(/^```\w+\n(\/\/ (\S+)\n.*?)^```/gms);
  return Object.fromEntries([...fences].map(([, content, path]) => [path, content]));
}
