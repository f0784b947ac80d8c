import { existsSync } from "node:fs";
import { join } from "node:path";
import { nodeEflProject } from "../../generator/build/project";
import { type Command, parse, UsageError } from "../../generator/cli/command";
import { UserError } from "../../generator/problems";
import { ensureBuilt } from "../project/built";
import { openEntry } from "../project/entry";
import { findPackage } from "../project/packages";
import { projectRoot, readAppId } from "../project/settings";
import { BACKEND_PACKAGE } from "./devtools";

const OPTIONS = { devtools: { type: "boolean" } } as const;
const DEBUGGER_OPTION = /^--inspect(-brk|-wait)?(=|$)/;
const DEVTOOLS_PORT = 8097;

function devtoolsPort(root: string): number {
  if (!findPackage(BACKEND_PACKAGE, root)) {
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

  async run(args) {
    const end = args.includes("--") ? args.indexOf("--") : args.length;
    const own = args.slice(0, end);
    const { values, positionals } = parse(
      own.filter((arg) => !DEBUGGER_OPTION.test(arg)),
      OPTIONS,
    );
    if (!positionals[0]) throw new UsageError("Name the program's first file, such as src/main.ts");
    const entry = openEntry(positionals[0]);
    const root = projectRoot(entry);
    const launch = {
      entry,
      root,
      appId: readAppId(root) ?? null,
      args: args.slice(end + 1),
      nodeOptions: own.filter((arg) => DEBUGGER_OPTION.test(arg)),
      devtoolsPort: values.devtools ? devtoolsPort(root) : null,
      watched: ["package.json", "tsconfig.json"].map((name) => join(root, name)).filter(existsSync),
    };
    await ensureBuilt(nodeEflProject());
    const { Supervisor } = await import("./supervisor.js");
    return new Supervisor(launch).run();
  },
};
