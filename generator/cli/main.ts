import { buildCommand } from "./build";
import type { Command } from "./command";
import { diffCommand } from "./diff";
import { doctorCommand } from "./doctor";
import { generateCommand } from "./generate";
import { lookupCommand } from "./lookup";
import { runProgram } from "./program";
import { reportCommand } from "./report";

export const BINDING_COMMANDS = new Map<string, Command>([
  ["generate", generateCommand],
  ["build", buildCommand],
  ["diff", diffCommand],
  ["report", reportCommand],
  ["lookup", lookupCommand],
  ["doctor", doctorCommand],
]);

/** The end of the help of a program that has these commands. */
export const bindingHelp = (program: string): string => `\
  generate  write an npm package that binds your own Eo library
  build     regenerate and compile what has changed
  diff      tell how the TypeScript API of what is installed differs from the last build's
  report    tell what is bound, and why the rest is not
  lookup    tell what a C function is in TypeScript
  doctor    check the packages, the compiler, the display and the build

PACKAGE is a folder that "generate" wrote. Without it, a command works on the current folder if that
is one, or else on node-efl itself. "${program} COMMAND --help" lists a command's options.

Exit codes: 0 success, 1 failure, 2 wrong usage, 3 a breaking change under "diff --check".`;

/** Runs efl-bindgen, or its commands under another name, and resolves to the exit code. */
export function main(args: string[], name = "efl-bindgen"): Promise<number> {
  const help = `Usage: ${name} COMMAND [options]\n\n${bindingHelp(name)}`;
  return runProgram({ name, help, commands: BINDING_COMMANDS }, args);
}
