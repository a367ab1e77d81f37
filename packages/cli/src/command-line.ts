// Reads a command line against a description of the command, which also gives its help.
import { parseArgs } from "node:util";
import { similar } from "#core/errors";
import { UsageError } from "./failure.js";
import { manifestOf, packageFolder } from "./own-package.js";
import { exit, paint, printFailure } from "./terminal.js";

export interface Flag {
  /** What the help calls its value. A flag with none is a switch. */
  value?: string;
  short?: string;
  about: string;
}

export interface Given {
  operands: string[];
  /** The values of each flag that was given, in order. */
  flags: Record<string, string[] | undefined>;
}

export interface Command {
  name: string;
  about: string;
  /** The operands as the help shows them, and how many there may be. */
  operands?: { usage: string; least?: number; most: number };
  flags?: Record<string, Flag>;
  commands?: Record<string, Command>;
  /** Resolves, with the exit code if that is not 0, when the process may end. */
  run?(given: Given): Promise<number | undefined>;
}

const COMMON: Record<string, Flag> = {
  help: { short: "h", about: "Show this help" },
  version: { short: "v", about: "Show the version of wlx" },
};

function table(title: string, rows: [string, string][]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return [paint("bold", title), ...rows.map(([name, about]) => `  ${name.padEnd(width)}  ${about}`)].join("\n");
}

function usageOf({ name, commands, operands }: Command): string {
  return [name, commands ? "COMMAND" : operands?.usage, "[flags]"].filter(Boolean).join(" ");
}

function helpOf(command: Command): string {
  const commands = Object.entries(command.commands ?? {}).map(([name, { about }]): [string, string] => [name, about]);
  const flags = Object.entries({ ...command.flags, ...COMMON }).map(
    ([name, { short, value, about }]): [string, string] => [
      `${short ? `-${short},` : "   "} --${name} ${value ?? ""}`.trimEnd(),
      about,
    ],
  );
  return [
    `${command.about}.`,
    `${paint("bold", "Usage:")} ${usageOf(command)}`,
    ...(commands.length > 0 ? [table("Commands:", commands)] : []),
    table("Flags:", flags),
  ].join("\n\n");
}

function unknown(command: Command, kind: string, name: string, known: string[]): UsageError {
  const meant = similar(name.replace(/^-+/, ""), known);
  const hint = meant ? `Did you mean ${kind === "flag" ? "--" : ""}${meant}?` : `See ${command.name} --help.`;
  return new UsageError(`${command.name} has no ${kind} ${name}. ${hint}`);
}

function read(command: Command, args: string[]): Given {
  const known = { ...command.flags, ...COMMON };
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { value, short }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  // Not strict, so that each mistake can be worded here.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags: Given["flags"] = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(known, name)) throw unknown(command, "flag", rawName, Object.keys(known));
    const wanted = known[name]?.value;
    if (wanted && (!value || (!inlineValue && value.startsWith("--"))))
      throw new UsageError(`${rawName} needs a value: ${rawName} ${wanted}.`);
    if (!wanted && value !== undefined) throw new UsageError(`${rawName} takes no value, but got ${value}.`);
    flags[name] = [...(flags[name] ?? []), value ?? ""];
  }
  return { operands: positionals, flags };
}

async function dispatch(command: Command, args: string[]): Promise<number | undefined> {
  const [first, ...rest] = args;
  if (command.commands && first !== undefined && !first.startsWith("-")) {
    if (first === "help") return dispatch(command, [...rest, "--help"]);
    const inner = Object.hasOwn(command.commands, first) && command.commands[first];
    if (!inner) throw unknown(command, "command", first, Object.keys(command.commands));
    return dispatch(inner, rest);
  }
  const given = read(command, args);
  if (given.flags.version) console.log(manifestOf(packageFolder).version);
  else if (given.flags.help || !command.run) console.log(helpOf(command));
  else {
    const { least = 0, most = 0 } = command.operands ?? {};
    const usage = `Usage: ${usageOf(command)}`;
    if (given.operands.length < least) throw new UsageError(`${command.name} needs an argument. ${usage}`);
    if (given.operands.length > most)
      throw new UsageError(`${command.name} cannot use the argument ${given.operands[most]}. ${usage}`);
    return command.run(given);
  }
  return 0;
}

/** Runs a command and ends the process: with 1 and a message on standard error, if it fails. */
export async function runCommand(command: Command, args: string[]): Promise<never> {
  // A reader that has seen enough, as `head` has, is no failure.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") process.exit(1);
    });
  }
  const stalled = new Promise<never>((_, reject) =>
    process.once("beforeExit", () =>
      reject(new UsageError(`${command.name} cannot finish: the code awaits a promise that nothing will settle.`)),
    ),
  );
  try {
    return await exit((await Promise.race([dispatch(command, args), stalled])) ?? 0);
  } catch (error) {
    printFailure(error);
    return exit(1);
  }
}
