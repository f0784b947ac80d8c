import { existsSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { buildCommand } from "../../generator/cli/build";
import { type Command, parse, UsageError } from "../../generator/cli/command";
import { inPackage } from "../../generator/paths";
import { UserError } from "../../generator/problems";
import { EFL_ADDON } from "../../lib/load/errors";
import { changedFolders, isSameEfl, readStamp } from "../../lib/load/stamp";
import { BACKEND_PACKAGE } from "./devtools";

const OPTIONS = { devtools: { type: "boolean" } } as const;
const DEBUGGER_OPTION = /^--inspect(-brk|-wait)?(=|$)/;
const DEVTOOLS_PORT = 8097;

function findEntry(path: string | undefined): string {
  if (path === undefined) throw new UsageError("No entry file is given");
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new UserError(`${path} ${found ? "is no file" : "does not exist"}`);
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(path)) {
    throw new UserError(`${path} is no TypeScript or JavaScript file`);
  }
  return realpathSync(path);
}

function resolveFrom(entry: string, name: string): string | null {
  try {
    return createRequire(entry).resolve(name);
  } catch {
    return null;
  }
}

/** Two copies of node-efl cannot share a process. */
function requireSameCopy(entry: string): void {
  const theirs = resolveFrom(entry, "node-efl/package.json");
  if (theirs === inPackage("package.json")) return;
  throw new UserError(
    theirs
      ? `The program uses the node-efl in ${dirname(theirs)}. Run that one's command.`
      : `node-efl is not installed for ${entry}. Install the project's packages first.`,
  );
}

function needsBuild(): boolean {
  const stamp = existsSync(EFL_ADDON) && readStamp(EFL_ADDON);
  return !stamp || !isSameEfl(stamp) || changedFolders(EFL_ADDON, stamp).length > 0;
}

/** The package.json and tsconfig.json that decide how the entry is read. */
function settingsFiles(folder: string): string[] {
  const files = ["package.json", "tsconfig.json"].map((name) => join(folder, name));
  return existsSync(files[0]) || folder === "/" ? files : settingsFiles(dirname(folder));
}

function devtoolsPort(entry: string): number {
  if (!resolveFrom(entry, BACKEND_PACKAGE)) {
    throw new UserError(`--devtools needs ${BACKEND_PACKAGE} among the project's packages`);
  }
  const port = process.env.REACT_DEVTOOLS_PORT || String(DEVTOOLS_PORT);
  if (/^\d+$/.test(port) && Number(port) < 2 ** 16) return Number(port);
  throw new UserError(`REACT_DEVTOOLS_PORT must be a port's number, not '${port}'`);
}

export const devCommand: Command = {
  help: `Usage: node-efl dev ENTRY [options] [-- ARGUMENT...]

Runs a TypeScript, TSX or JavaScript program from its sources. Saving a React component updates the
open windows, and saving another file restarts the program. Ctrl+Shift+I opens the inspector.

  --inspect[=PORT]      let a debugger attach, as Node does
  --inspect-brk[=PORT]  the same, and wait for it
  --devtools            connect to React DevTools`,

  async run(args, progress) {
    const end = args.includes("--") ? args.indexOf("--") : args.length;
    const own = args.slice(0, end);
    const { values, positionals } = parse(
      own.filter((arg) => !DEBUGGER_OPTION.test(arg)),
      OPTIONS,
    );
    const entry = findEntry(positionals[0]);
    requireSameCopy(entry);
    const launch = {
      entry,
      args: args.slice(end + 1),
      nodeOptions: own.filter((arg) => DEBUGGER_OPTION.test(arg)),
      devtoolsPort: values.devtools ? devtoolsPort(entry) : null,
      watched: settingsFiles(dirname(entry)).filter(existsSync),
    };
    if (needsBuild()) await buildCommand.run([inPackage()], progress);
    const { Supervisor } = await import("./supervisor.js");
    return new Supervisor(launch).run();
  },
};
