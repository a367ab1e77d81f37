// source → tree (parse/) → TypeScript (generate/) → JavaScript (strip-types.ts)
import type { EncodedSourceMap } from "@jridgewell/gen-mapping";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { CompileError, type Diagnostic } from "../errors/compile-error.js";
import { readSource } from "./decode.js";
import { detachImports } from "./detach-imports.js";
import { print } from "./generate/code.js";
import { generateModule } from "./generate/module.js";
import { parse } from "./parse/index.js";
import { upperCaseError } from "./parse/upper-case.js";
import { maxDepth, type Source } from "./source.js";
import { stripTypes } from "./strip-types.js";

export interface Compiled {
  /** An ES module that imports its runtime from `wlx/internal`. */
  code: string;
  /** Maps `code` to the one source, `file`, whose text it holds with line ends normalised. */
  map: EncodedSourceMap;
  warnings: Diagnostic[];
}

/**
 * The first stage: a .wlx file as TypeScript, with its types and comments kept. Throws a `CompileError`.
 * @param content The file's bytes, or its text.
 * @param file Its path, for messages, for the source map and for the name of its component.
 */
export function toTypeScript(content: string | Uint8Array, file: string): Compiled {
  return translate(readSource(content, file), false);
}

/** Both stages: a .wlx file as JavaScript. Rejects with a `CompileError`. */
export async function compile(content: string | Uint8Array, file: string): Promise<Compiled> {
  const source = readSource(content, file);
  const typescript = translate(source, true);
  const input = withInlineMap({ ...typescript, map: { ...typescript.map, sourcesContent: [""] } });
  const { code, map } = await stripTypes(input, {}, (reason, line, column) => {
    const original = originalPositionFor(new TraceMap(typescript.map), { line, column });
    return source.error(source.offsetAt(original.line ?? 1, original.column ?? 0), "syntax-error", reason);
  });
  return {
    code,
    map: { ...JSON.parse(map), sources: [file], sourcesContent: [source.text] },
    warnings: source.warnings,
  };
}

/** A .ts file as JavaScript. As in a .wlx file, what its top level makes belongs to the app. */
export async function compileTypeScript(content: string | Uint8Array, file: string): Promise<Compiled> {
  const source = readSource(content, file);
  const banner =
    'import { detached as $wlxDetached, enterModule as $wlxEnterModule } from "wlx/internal"; $wlxEnterModule();';
  const { code, map } = await stripTypes(source.text, { banner }, (reason, line, column) =>
    source.error(source.offsetAt(line, column), "typescript-syntax", reason),
  );
  return { code: detachImports(code, "$wlxDetached"), map: { ...JSON.parse(map), sources: [file] }, warnings: [] };
}

export function withInlineMap({ code, map }: Pick<Compiled, "code" | "map">): string {
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}\n`;
}

function translate(source: Source, binds: boolean): Compiled {
  try {
    return { ...print(generateModule(source, parse(source), { binds }), source), warnings: source.warnings };
  } catch (error) {
    if (error instanceof CompileError) throw upperCaseError(source) ?? error;
    if (error instanceof RangeError && error.message.includes("call stack"))
      throw source.error(0, "too-deep", maxDepth, "Code");
    throw error;
  }
}
