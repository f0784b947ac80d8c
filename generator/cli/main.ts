import { packageVersion } from "../paths";
import { InputError, UserError } from "../problems";
import { buildCommand } from "./build";
import { type Command, UsageError } from "./command";
import { diffCommand } from "./diff";
import { doctorCommand } from "./doctor";
import { generateCommand } from "./generate";
import { lookupCommand } from "./lookup";
import { reportCommand } from "./report";

const COMMANDS = new Map<string, Command>([
  ["generate", generateCommand],
  ["build", buildCommand],
  ["diff", diffCommand],
  ["report", reportCommand],
  ["lookup", lookupCommand],
  ["doctor", doctorCommand],
]);

const HELP = `Usage: efl-bindgen COMMAND [options]

  generate  write an npm package that binds your own Eo library
  build     regenerate and compile what has changed
  diff      tell how the TypeScript API of what is installed differs from the last build's
  report    tell what is bound, and why the rest is not
  lookup    tell what a C function is in TypeScript
  doctor    check the packages, the compiler, the display and the build

PACKAGE is a folder that "generate" wrote. Without it, a command works on the current folder if that
is one, or else on node-efl itself. "efl-bindgen COMMAND --help" lists a command's options.

Exit codes: 0 success, 1 failure, 2 wrong usage, 3 a breaking change under "diff --check".`;

async function dispatch([name, ...args]: string[]): Promise<number> {
  const command = COMMANDS.get(name);
  const isHelp = (arg: string) => arg === "--help" || arg === "-h";
  if (command && !args.some(isHelp)) return command.run(args);
  if (command) console.log(command.help);
  else if (name === "help" || isHelp(name)) console.log(COMMANDS.get(args[0])?.help ?? HELP);
  else if (name === "--version") console.log(packageVersion());
  else
    throw new UsageError(name === undefined ? "No command is given" : `Unknown command '${name}'`);
  return 0;
}

/** Runs efl-bindgen, and resolves to its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof UsageError) {
      const topic = COMMANDS.has(args[0]) ? `${args[0]} ` : "";
      console.error(`efl-bindgen: ${error.message}. See "efl-bindgen ${topic}--help".`);
      return 2;
    }
    // A failed system call, such as a write to a full disk, is no bug of ours either.
    if (!(error instanceof UserError) && !(error as NodeJS.ErrnoException).syscall) throw error;
    const { message } = error as Error;
    console.error(error instanceof InputError ? message : `efl-bindgen: ${message}`);
    return 1;
  }
}
