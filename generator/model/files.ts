import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../problems";
import { accessing, inputSize } from "../text";

/** EFL itself has 400 files, of 1.2 MB in all. */
export const MAX_FILES = 20_000;
export const MAX_TOTAL_BYTES = 64 * 2 ** 20;

/** Finds the .eo and .eot files under some folders, by base name, which is how Eolian knows them. */
export function findEoFiles(folders: readonly string[]): Map<string, string> {
  const files = new Map<string, string>();
  const visited = new Set<string>();
  let bytes = 0;

  const add = (path: string, root: string) => {
    const other = files.get(basename(path));
    if (other) throw nameClash(path, other);
    files.set(basename(path), path);
    bytes += inputSize(path);
    if (files.size > MAX_FILES || bytes > MAX_TOTAL_BYTES) {
      const limit = `${MAX_FILES} .eo files and ${MAX_TOTAL_BYTES / 2 ** 20} MiB in all`;
      throw new InputError([{ path: root, message: `over the limit of ${limit}` }]);
    }
  };

  const visit = (folder: string, root: string) => {
    const real = accessing(folder, () => realpathSync(folder));
    if (visited.has(real)) return;
    visited.add(real);
    for (const name of accessing(folder, () => readdirSync(folder)).sort()) {
      if (name.startsWith(".") || name === "node_modules") continue;
      const path = join(folder, name);
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) visit(path, root);
      else if (/\.eot?$/.test(name)) add(path, root);
    }
  };

  for (const folder of folders) visit(folder, folder);
  return files;
}

export function nameClash(path: string, other: string): InputError {
  const message = `has the same name as ${other}, and Eolian tells files apart by name alone`;
  return new InputError([{ path, line: 1, message }]);
}
