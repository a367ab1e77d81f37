import { readFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { type Diagnostic, DiagnosticCategory, type Program } from "typescript/async";
import { toTypeScript } from "#core/compiler";
import { CompileError, codeFrame, formatDiagnostic, shortPath } from "#core/errors";
import { ownFolder } from "#core/loader";
import { UsageError } from "../failure.js";

export interface Findings {
  files: string[];
  errors: string[];
  warnings: string[];
}

const MAPPER_DID_NOT_START = 18099;
const NOT_SHOWABLE = /^Argument of type (.*) is not assignable to parameter of type 'Showable'\.$/;

/** What to do about the mistakes that people bring from other frameworks, by the checker's words for them. */
const HINTS: [RegExp, string][] = [
  [
    /^(Property '\w+' does not exist on type|Operator .* cannot be applied to .*) '(Readonly)?Signal</,
    "Read the signal's .value.",
  ],
  [/^Type 'Signal<.*Symbol\.iterator/, "A signal is one object: read and assign its .value."],
  [/parameter of type 'Bindable</, "Bind the signal itself, not its .value."],
  [
    /^Property '(target|currentTarget)' does not exist on type 'DomEventFields'/,
    "Use the event's own value or checked.",
  ],
  [
    /^Property '(preventDefault|stopPropagation)' does not .* 'DomEventFields'/,
    "Write on:click.prevent or on:click.stop.",
  ],
  [/^Property 'children' is missing in type/, "A component gets its children as its second argument."],
];

function linesOf({ text, messageChain = [] }: Diagnostic, indent = ""): string[] {
  return [indent + text, ...messageChain.flatMap((inner) => linesOf(inner, `${indent}  `))];
}

/** The checker sees a hole as a call, which is not how its author sees it. */
function wordingOf(diagnostic: Diagnostic): string[] {
  const lines = linesOf(diagnostic);
  const type = lines.map((line) => NOT_SHOWABLE.exec(line.trim())?.[1]).find(Boolean);
  if (type) return [`A value of type ${type} cannot be shown. Show one of its fields, or turn it into text.`];
  const hint = HINTS.find(([words]) => words.test(diagnostic.text))?.[1];
  return hint ? lines.with(0, `${lines[0]} ${hint}`) : lines;
}

function format(diagnostic: Diagnostic): string {
  const { fileName, startPosition, sourceLines = [], code } = diagnostic;
  const [headline, ...details] = wordingOf(diagnostic);
  const message = `${headline} (TS${code})`;
  if (!fileName || !startPosition) return [message, ...details].join("\n");
  const [line, column] = [startPosition.line + 1, startPosition.character + 1];
  const text = sourceLines.find((each) => each.line === startPosition.line)?.text.trimEnd();
  const frame = text === undefined ? [] : [codeFrame(undefined, text, line, column)];
  return [`${shortPath(join(fileName))}:${line}:${column} ${message}`, ...details, ...frame].join("\n");
}

function isUsers(file: string): boolean {
  return !file.startsWith(ownFolder) && !file.includes(`${sep}node_modules${sep}`) && /\.(wlx|[cm]?tsx?)$/.test(file);
}

/** The compiler's own errors and warnings are taken from it directly, to read as they do everywhere else. */
function compile(file: string, findings: Findings): boolean {
  try {
    findings.warnings.push(...toTypeScript(readFileSync(file), file).warnings.map(formatDiagnostic));
    return true;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    findings.errors.push(error.message);
    return false;
  }
}

export async function findingsIn(program: Program): Promise<Findings> {
  const names = (await program.getSourceFileNames()).map((name) => join(name));
  const files = names.filter((file) => isUsers(file) && !file.endsWith("wlx-check.d.ts")).sort();
  const findings: Findings = { files, errors: [], warnings: [] };
  const broken = files.filter((file) => file.endsWith(".wlx") && !compile(file, findings));
  // A file that does not compile seems to export nothing, which is no fault of its importers.
  const isEcho = ({ text }: Diagnostic) => broken.some((file) => text.includes(`/${basename(file)}"`));
  const add = (diagnostics: readonly Diagnostic[]): void => {
    const errors = diagnostics.filter((each) => each.category === DiagnosticCategory.Error && !isEcho(each));
    findings.errors.push(...errors.toSorted((a, b) => a.pos - b.pos).map(format));
  };
  add(await program.getConfigFileParsingDiagnostics());
  const general = await program.getProgramDiagnostics();
  // Without the mapper every .wlx file seems empty, and all other errors would mislead.
  const noMapper = general.find(({ code }) => code === MAPPER_DID_NOT_START);
  if (noMapper) throw new UsageError(format(noMapper));
  add(general);
  for (const file of files.filter((each) => !broken.includes(each))) {
    const syntax = await program.getSyntacticDiagnostics(file);
    add(syntax.length > 0 ? syntax : await program.getSemanticDiagnostics(file));
  }
  add(await program.getGlobalDiagnostics());
  return findings;
}
