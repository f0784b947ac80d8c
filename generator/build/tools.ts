import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { inPackage } from "../paths";
import { filesIn, hashOf, holds, writeIfChanged } from "./files";
import { run } from "./run";
import { compiler, type Efl, pkgConfig } from "./system";

type Tool = "reader" | "symbols";

export const toolPath = (tool: Tool) => inPackage("generated", ".tools", tool);

/** Changes whenever the programs of native/reader could behave differently. */
export function toolsKey(efl: Efl): string {
  const read = (name: string) => readFileSync(inPackage("native", "reader", name), "utf8");
  return hashOf(efl.version, process.arch, filesIn(inPackage("native", "reader")).map(read));
}

/** Compiles one of the programs in native/reader, unless it is current, and returns its path. */
export function ensureTool(tool: Tool, efl: Efl): string {
  const path = toolPath(tool);
  const key = toolsKey(efl);
  if (existsSync(path) && holds(`${path}.key`, key)) return path;

  const libraries =
    tool === "reader"
      ? [...pkgConfig("--cflags", ["eolian"]), ...withRunPaths(pkgConfig("--libs", ["eolian"]))]
      : ["-ldl"];
  const temporary = `${path}.${process.pid}.tmp`;
  const source = inPackage("native", "reader", `${tool}.cc`);
  mkdirSync(inPackage("generated", ".tools"), { recursive: true });
  run(`Cannot compile ${source}`, [
    ...compiler("CXX"),
    ...["-std=c++17", source, "-o", temporary, ...libraries],
  ]);
  renameSync(temporary, path);
  writeIfChanged(`${path}.key`, key);
  return path;
}

export const runPath = (folder: string) => ["-Xlinker", "-rpath", "-Xlinker", folder];

/** Lets libraries outside the system's folders be found at run time too. */
export function withRunPaths(flags: string[]): string[] {
  return flags.flatMap((flag) => (/^-L./.test(flag) ? [flag, ...runPath(flag.slice(2))] : [flag]));
}
