import type { Command } from "../generator/cli/command";
import { BINDING_COMMANDS, bindingHelp } from "../generator/cli/main";
import { runProgram } from "../generator/cli/program";
import { createCommand } from "./create/command";
import { devCommand } from "./dev/command";
import { packCommand } from "./pack/command";

const COMMANDS = new Map<string, Command>([
  ["create", createCommand],
  ["dev", devCommand],
  ["pack", packCommand],
  ...BINDING_COMMANDS,
]);

const HELP = `Usage: node-efl COMMAND [options]

  create    write a new project
  dev       run a program from its sources, and update it on each save
  pack      pack a program as a folder or a .deb
${bindingHelp("node-efl")}`;

/** Runs the command node-efl, and resolves to its exit code. */
export function main(args: string[]): Promise<number> {
  return runProgram({ name: "node-efl", help: HELP, commands: COMMANDS }, args);
}
