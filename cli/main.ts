import type { Command } from "../generator/cli/command";
import { BINDING_COMMANDS, bindingHelp } from "../generator/cli/main";
import { runProgram } from "../generator/cli/program";

const COMMANDS = new Map<string, Command>([...BINDING_COMMANDS]);

const HELP = `Usage: node-efl COMMAND [options]

${bindingHelp("node-efl")}`;

/** Runs the command node-efl, and resolves to its exit code. */
export function main(args: string[]): Promise<number> {
  return runProgram({ name: "node-efl", help: HELP, commands: COMMANDS }, args);
}
