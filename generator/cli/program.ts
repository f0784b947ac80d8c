import { packageVersion } from "../paths";
import { InputError, UserError } from "../problems";
import { type Command, progressOf, UsageError } from "./command";

/** A command-line program that is made of commands. */
export interface Program {
  name: string;
  help: string;
  commands: Map<string, Command>;
}

const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

function helpOf(program: Program, command: string): string {
  const help = program.commands.get(command)?.help ?? program.help;
  return typeof help === "string" ? help : help(program.name);
}

async function dispatch(program: Program, [name, ...args]: string[]): Promise<number> {
  const command = program.commands.get(name);
  // What follows `--` belongs to the user's program.
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (command && !own.some(isHelp)) return command.run(args, progressOf(program.name));
  if (command) console.log(helpOf(program, name));
  else if (name === "help" || isHelp(name)) console.log(helpOf(program, args[0]));
  else if (name === "--version") console.log(packageVersion());
  else
    throw new UsageError(name === undefined ? "No command is given" : `Unknown command '${name}'`);
  return 0;
}

/** Resolves to the exit code. */
export async function runProgram(program: Program, args: string[]): Promise<number> {
  const { name, commands } = program;
  try {
    return await dispatch(program, args);
  } catch (error) {
    if (error instanceof UsageError) {
      const topic = commands.has(args[0]) ? `${args[0]} ` : "";
      console.error(`${name}: ${error.message}. See "${name} ${topic}--help".`);
      return 2;
    }
    // A failed system call, such as a write to a full disk, is no bug of ours either.
    if (!(error instanceof UserError) && !(error as NodeJS.ErrnoException).syscall) throw error;
    const { message } = error as Error;
    console.error(error instanceof InputError ? message : `${name}: ${message}`);
    return 1;
  }
}
