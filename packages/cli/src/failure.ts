import { readFileSync } from "node:fs";
import { isAbsolute, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { codeFrame, shortPath } from "#core/errors";
import { ownFolder } from "#core/loader";

/** A mistake in how the command was called, or in what it was pointed at. Its message says all there is to say. */
export class UsageError extends Error {}

export interface Place {
  file: string;
  line: number;
  column: number;
}

// A built-in component's error can arise more than Node's ten frames below the user's own line.
Error.stackTraceLimit = 50;

const STACK_LINE = /^\s+at (?:async )?(?:.*? \()?(.+?)(?:\?[^:]*)?:(\d+):(\d+)\)?$/;

/** The place that a line of a stack names, if it is in the user's own code. */
function userPlace(stackLine: string): Place | undefined {
  const [, name = "", line, column] = STACK_LINE.exec(stackLine) ?? [];
  const file = name.startsWith("file:") ? fileURLToPath(name) : name;
  if (!isAbsolute(file) || file.startsWith(ownFolder) || file.includes(`${sep}node_modules${sep}`)) return undefined;
  return { file, line: Number(line), column: Number(column) };
}

function frameAt({ file, line, column }: Place): string | undefined {
  try {
    const lines = readFileSync(file, "utf8").split(/\r?\n/);
    const current = lines[line - 1];
    return current === undefined ? undefined : codeFrame(lines[line - 2], current, line, column);
  } catch {
    return undefined;
  }
}

/** A message with `file:line:column` before it, and the code around that place below it. */
export function located(place: Place, message: string): string {
  return [`${shortPath(place.file)}:${place.line}:${place.column} ${message}`, frameAt(place)]
    .filter(Boolean)
    .join("\n");
}

/** An error as people are shown it: where in their code it arose, and none of the framework's own stack. */
export function explainFailure(error: unknown, depth = 0): string {
  if (!(error instanceof Error)) return inspect(error);
  if (error instanceof UsageError || error.name === "CompileError") return error.message;
  const isOurs = error.name === "WlxError";
  const message = isOurs ? error.message : `${error.name}: ${error.message}`;
  const [first, ...callers] = (error.stack ?? "").split("\n").filter(userPlace);
  const place = userPlace(first ?? "");
  if (!place && !isOurs && !("code" in error)) return inspect(error);
  const cause = error.cause !== undefined && depth < 5 ? [`Caused by: ${explainFailure(error.cause, depth + 1)}`] : [];
  return [place ? located(place, message) : message, ...callers, ...cause].join("\n");
}
