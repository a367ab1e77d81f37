// One .wlx file in the terms of TypeScript's content mapper protocol (typescript/schemas/contentmapper.schema.json).
import { type Origin, toTyped } from "#core/compiler";
import { CompileError } from "#core/errors";

const VERBATIM = 0;
const ATOM = 1;
const NO_EDITOR_FEATURES = 0;

type Segment = [generated: number, length: number, original: number, length: number, kind: number, features?: number];

/** Stands for a file that does not compile, so that those who place it get no errors of their own. */
const ANYTHING = "export default undefined as any;";

/** The compiler reads CRLF as one character, so copied code that holds one is not the same text: each line is apart. */
function toSegments(content: string, origins: Origin[]): Segment[] {
  const returns = [...content.matchAll(/\r\n/g)].map(({ index }, before) => index - before);
  const text = content.replace(/\r\n?/g, "\n");
  const inContent = (offset: number): number => {
    let low = 0;
    for (let high = returns.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((returns[middle] as number) < offset) low = middle + 1;
      else high = middle;
    }
    return offset + low;
  };
  return origins.flatMap(({ generated, original, copied }): Segment[] => {
    if (!copied) {
      const [start, end] = [inContent(original.start), inContent(original.end)];
      return [[generated.start, generated.end - generated.start, start, end - start, ATOM, NO_EDITOR_FEATURES]];
    }
    const pieces = text.slice(original.start, original.end).matchAll(content.includes("\r") ? /[^\n]+/g : /.+/gs);
    return [...pieces].map(({ index, 0: { length } }) => [
      generated.start + index,
      length,
      inContent(original.start + index),
      length,
      VERBATIM,
    ]);
  });
}

/** That a file does not use `$Options` or its like is no fault, and TypeScript passes over it in unmapped code. */
function declaresGivenName(code: string, { generated, copied }: Origin): boolean {
  return !copied && /\$(Options|Children|FirstChild)\b/.test(code.slice(generated.start, generated.end));
}

function offsetIn(content: string, { line, column }: CompileError): number {
  const lineStart = line > 1 ? [...content.matchAll(/\r\n?|\n/g)][line - 2] : undefined;
  return Math.min((lineStart ? lineStart.index + lineStart[0].length : 0) + column - 1, content.length);
}

export function transform(content: string, file: string): object {
  try {
    const { code, origins } = toTyped(content, file);
    const mapped = origins.filter((origin) => !declaresGivenName(code, origin));
    return { text: code, extension: ".ts", mappings: toSegments(content, mapped) };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const start = offsetIn(content, error);
    const length = Math.min(1, content.length - start);
    return {
      text: ANYTHING,
      extension: ".ts",
      diagnostics: [{ messageText: `${error.reason} ${error.hint}`, start, length, code: 1 }],
    };
  }
}
