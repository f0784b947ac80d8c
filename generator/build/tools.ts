import { mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "../paths";
import { UserError } from "../problems";
import { filesIn, hashOf, holds, writeIfChanged } from "./files";
import { allOf, type Command, stream } from "./run";
import { compiler, type Efl, pkgConfig } from "./system";

type Tool = "reader" | "symbols";

const TOOLS_FOLDER = inPackage("generated", ".tools");

export const toolPath = (tool: Tool) => join(TOOLS_FOLDER, tool);

/** Changes whenever the programs of native/reader could behave differently. */
export function toolsKey(efl: Efl): string {
  const read = (name: string) => readFileSync(inPackage("native", "reader", name), "utf8");
  return hashOf(efl.version, process.arch, filesIn(inPackage("native", "reader")).map(read));
}

async function compileTool(tool: Tool, libraries: string[]): Promise<void> {
  const temporary = `${toolPath(tool)}.${process.pid}.tmp`;
  const source = inPackage("native", "reader", `${tool}.cc`);
  const command: Command = [
    ...compiler("CXX"),
    "-std=c++17",
    source,
    "-o",
    temporary,
    ...libraries,
  ];
  const lines: string[] = [];
  if (!(await stream(command, {}, (line) => lines.push(line)))) {
    throw new UserError(`Cannot compile ${source}:\n${lines.join("\n")}`);
  }
  renameSync(temporary, toolPath(tool));
}

/** Compiles the programs in native/reader, unless they are current. */
export async function ensureTools(efl: Efl): Promise<void> {
  const keyPath = join(TOOLS_FOLDER, "key");
  if (holds(keyPath, toolsKey(efl))) return;
  mkdirSync(TOOLS_FOLDER, { recursive: true });
  const eolian = [...pkgConfig("--cflags", ["eolian"]), ...pkgConfig("--libs", ["eolian"])];
  await allOf([compileTool("reader", withRunPaths(eolian)), compileTool("symbols", ["-ldl"])]);
  writeIfChanged(keyPath, toolsKey(efl));
}

export const runPath = (folder: string) => ["-Xlinker", "-rpath", "-Xlinker", folder];

/** Lets libraries outside the system's folders be found at run time too. */
export function withRunPaths(flags: string[]): string[] {
  return flags.flatMap((flag) => (/^-L./.test(flag) ? [flag, ...runPath(flag.slice(2))] : [flag]));
}
