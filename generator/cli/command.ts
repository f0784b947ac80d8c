import { parseArgs, type ParseArgsConfig } from "node:util";
import type { Reporter } from "../build/context";
import { UserError } from "../problems";

/** A wrong command line. */
export class UsageError extends UserError {}

export interface Command {
  /** A function gets the name that the program was called by. */
  help: string | ((program: string) => string);
  /** Resolves to the exit code. */
  run(args: string[], progress: Reporter): number | Promise<number>;
}

export const JSON_OPTION = { json: { type: "boolean" } } as const;

export function parse<Options extends ParseArgsConfig["options"]>(
  args: string[],
  options: Options,
  maxPositionals = 1,
) {
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    const extra = parsed.positionals[maxPositionals];
    if (extra !== undefined) throw new Error(`Unexpected argument '${extra}'`);
    return parsed;
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/, ""));
  }
}

/** Progress goes to stderr, which leaves stdout to the result. */
export const progressOf = (program: string): Reporter => ({
  step: (text) => console.error(`${program}: ${text}`),
  detail: (text) => console.error(`  ${text}`),
  warn: (text) => console.error(`${program}: warning: ${text}`),
});

export function printJson(result: object): void {
  console.log(JSON.stringify({ version: 1, ...result }, null, 2));
}
