import { readdirSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import { accessing } from "../text";
import type { Context } from "./context";
import { type LibrarySpec, outputFolder } from "./project";
import { type Efl, pkgConfig } from "./system";
import { runPath, withRunPaths } from "./tools";

/** Between them, these define every `@extern` struct of EFL. */
const EFL_HEADERS = ["Eina.h", "Eo.h", "Efl.h"];

export const headersOf = (library: LibrarySpec) => [...EFL_HEADERS, ...library.headers];

/** Include folders are passed with -isystem, which silences warnings in the system's headers. */
export function compileFlags(efl: Efl, packages: string[] = []): string[] {
  return pkgConfig("--cflags", [...efl.packages, ...packages])
    .filter((flag) => flag !== "-I/usr/include")
    .flatMap((flag) => (/^-I./.test(flag) ? ["-isystem", flag.slice(2)] : [flag]));
}

function linkOne(name: string, addonFolder: string): string[] {
  if (!isAbsolute(name)) return [`-l${name}`];
  accessing(name, () => statSync(name));
  // Nothing refers to an archive's functions at link time, so the linker would drop them.
  if (name.endsWith(".a")) return ["-Wl,--whole-archive", name, "-Wl,--no-whole-archive"];
  const folder = dirname(name);
  const nearby = `$ORIGIN/${relative(addonFolder, folder)}`;
  return [`-L${folder}`, `-l:${basename(name)}`, ...runPath(nearby), ...runPath(folder)];
}

/** Edje's flags name its Lua, which no addon calls, and which an upgrade of EFL may replace. */
function packageFlags(efl: Efl, library: LibrarySpec): string[] {
  const wantsLua = library.pkgConfig.some((name) => name.startsWith("lua"));
  return pkgConfig("--libs", [...library.pkgConfig, ...efl.packages]).filter(
    (flag) => wantsLua || !flag.startsWith("-llua"),
  );
}

export function linkFlags({ project, efl }: Context, library: LibrarySpec): string[] {
  return [
    // Symbols are looked up by name at run time, so the linker would drop libraries in use.
    "-Wl,--no-as-needed",
    ...library.libraries.flatMap((name) => linkOne(name, outputFolder(project, library))),
    ...withRunPaths(packageFlags(efl, library)),
    "-ldl",
  ];
}

const isSource = (name: string) => /^[^.].*(?<!\.eot?)\.(c|cc|cpp)$/.test(name);

/** The library's own C files, with each folder replaced by the files in it. */
export function sourceFiles(library: LibrarySpec): string[] {
  const files = library.sources.flatMap((path) =>
    accessing(path, () => statSync(path)).isDirectory()
      ? readdirSync(path)
          .filter(isSource)
          .sort()
          .map((name) => join(path, name))
      : [path],
  );
  return [...new Set(files)];
}

/** The folders in which the library's own headers are looked for. */
export function includeFolders(library: LibrarySpec): string[] {
  for (const folder of library.includes) accessing(folder, () => readdirSync(folder));
  return [...new Set([...sourceFiles(library).map(dirname), ...library.includes, ...library.eo])];
}
