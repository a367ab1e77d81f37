import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { applyPatch, parsePatch, reversePatch } from "diff";

/** Applies `patches/NAME.patch` to the package NAME. pnpm has done so already, but npm builds a git dependency without. */
export function ensurePatched() {
  for (const name of readdirSync("patches")) {
    for (const patch of parsePatch(readFileSync(join("patches", name), "utf8"))) {
      const file = join("node_modules", basename(name, ".patch"), patch.newFileName.replace(/^b\//, ""));
      const code = readFileSync(file, "utf8");
      if (applyPatch(code, reversePatch(patch)) !== false) continue;
      const patched = applyPatch(code, patch);
      if (patched === false) throw new Error(`patches/${name} does not fit ${file}.`);
      writeFileSync(file, patched);
    }
  }
}
