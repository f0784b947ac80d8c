import { basename } from "node:path";
import { walkEoFolder } from "../../lib/load/eo-folder";
import { InputError } from "../problems";
import { accessing, inputSize } from "../text";

/** EFL itself has 400 files, of 1.1 MB in all. */
export const MAX_FILES = 10_000;
export const MAX_TOTAL_BYTES = 32 * 2 ** 20;

/** Finds the .eo and .eot files under some folders, by base name, which is how Eolian knows them. */
export function findEoFiles(folders: readonly string[]): Map<string, string> {
  const files = new Map<string, string>();
  const visited = new Set<string>();
  let bytes = 0;

  for (const folder of folders) {
    const add = (path: string, isFolder: boolean) => {
      if (isFolder) return;
      const other = files.get(basename(path));
      if (other) throw nameClash(path, other);
      files.set(basename(path), path);
      bytes += inputSize(path);
      if (files.size > MAX_FILES || bytes > MAX_TOTAL_BYTES) {
        const limit = `${MAX_FILES} .eo files and ${MAX_TOTAL_BYTES / 2 ** 20} MiB in all`;
        throw new InputError([{ path: folder, message: `over the limit of ${limit}` }]);
      }
    };
    accessing(folder, () => walkEoFolder(folder, add, visited));
  }
  return files;
}

export function nameClash(path: string, other: string): InputError {
  const message = `has the same name as ${other}, and Eolian tells files apart by name alone`;
  return new InputError([{ path, line: 1, message }]);
}
