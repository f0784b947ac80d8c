/** Finds node-efl's own libraries: each folder of bindings/ is one, with a folder for each topic. */
import { readdirSync, statSync } from "node:fs";
import { relative } from "node:path";
import { inPackage } from "../paths";
import { InputError } from "../problems";
import { accessing } from "../text";
import { filesUnder } from "./files";
import { installedPackages, RULES_FILE } from "./header-rules";
import type { LibrarySpec } from "./project";

/** The library of the installed .eo files, which every other library builds on. */
export const EFL = "efl";

const TYPESCRIPT = /(?<!\.d|[./]c-api)\.ts$/;

const filesLike = (folder: string, pattern: RegExp) =>
  filesUnder(folder).filter((path) => pattern.test(path));

export function builtInLibrary(name: string): LibrarySpec {
  const folder = inPackage("bindings", name);
  const rules = filesLike(folder, RULES_FILE);
  // The headers of such a library's own C code are read as the installed ones are.
  const ownHeaders = rules.length > 0 ? filesLike(folder, /\.h$/) : [];
  return {
    name,
    eo: filesLike(folder, /\.eot?$/).length > 0 ? [folder] : [],
    sources: filesLike(folder, /\.c$/),
    includes: rules.length > 0 ? [folder] : [],
    headers: ownHeaders.map((path) => relative(folder, path)),
    pkgConfig: installedPackages(rules),
    libraries: [],
    corrections: filesLike(folder, /\.jsonc$/),
    overrides: [folder],
    rules,
  };
}

export function builtInLibraries(): LibrarySpec[] {
  const others = readdirSync(inPackage("bindings"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== EFL)
    .map((entry) => entry.name);
  return [EFL, ...others.sort()].map(builtInLibrary);
}

/** The topics' C++. It uses the runtime's insides, so it is compiled into runtime.node. */
export const runtimeExtensions = (): string[] => filesLike(inPackage("bindings"), /\.cc$/);

/** A library's hand-written TypeScript, with each folder replaced by the files under it. */
export function overrideFiles({ overrides }: LibrarySpec): string[] {
  const files = overrides.flatMap((path) => {
    if (accessing(path, () => statSync(path)).isDirectory()) return filesLike(path, TYPESCRIPT);
    if (TYPESCRIPT.test(path)) return [path];
    throw new InputError([{ path, message: "overrides must be a .ts file or a folder of them" }]);
  });
  return [...new Set(files)];
}
