import { writeSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { CompileError, type Diagnostic, formatDiagnostic } from "../errors/compile-error.js";
import { isWlx } from "./paths.js";

/** What compiling a file comes to, as plain data that can cross to another thread. */
export type Outcome = { source: string } | { diagnostic: Diagnostic } | { error: unknown };

/** Compiles a .wlx or .ts file, and prints its warnings. It never rejects. */
export async function compileFile(content: Uint8Array, file: string): Promise<Outcome> {
  try {
    // Loaded late: an app of JavaScript files compiles nothing.
    const { compile, compileTypeScript, withInlineMap } = await import("../compiler/index.js");
    const { code, map, warnings } = await (isWlx(file) ? compile : compileTypeScript)(content, file);
    // This thread's console goes through the main thread, which may exit first.
    for (const warning of warnings) writeSync(2, `Warning: ${formatDiagnostic(warning)}\n`);
    return { source: withInlineMap({ code, map: { ...map, sources: [pathToFileURL(file).href] } }) };
  } catch (error) {
    if (!(error instanceof CompileError)) return { error };
    const { code, reason, hint, file, line, column, frame } = error;
    return { diagnostic: { code, reason, hint, file, line, column, frame } };
  }
}
