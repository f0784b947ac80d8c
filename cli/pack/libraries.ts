/** The shared libraries that a packed program links. */
import { closeSync, openSync, readSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { linkedLibraries } from "../../generator/build/runtime-packages";
import { UserError } from "../../generator/problems";
import type { Tree } from "./tree";

/** For an ELF file, its word size and processor. */
function machineOf(file: string): string | undefined {
  const head = Buffer.alloc(20);
  const descriptor = openSync(file, "r");
  readSync(descriptor, head);
  closeSync(descriptor);
  if (head.toString("latin1", 0, 4) !== "\x7fELF") return undefined;
  return `${head[4]} ${head.toString("hex", 18)}`;
}

const isBinary = (file: string) => machineOf(file) === machineOf(process.execPath);

/** Packages often hold an addon for each system. Those for musl or BSD ask for another C library. */
export function isForThisSystem(file: string): boolean {
  if (!file.endsWith(".node")) return true;
  return (
    isBinary(file) && linkedLibraries(file).every(({ name, path }) => path || !/^libc\./.test(name))
  );
}

/**
 * Copies into `folder` the libraries that are no part of the system, such as a project's own, and
 * returns the paths of the others. EFL is never copied, since it needs its modules and data too.
 */
export function addLibraries(tree: Tree, folder: string, eflFolder: string): string[] {
  const copies = tree.copies().filter(([path]) => /\.(node|so[.\d]*)$|\/bin\/[^/]+$/.test(path));
  const binaries = new Set(copies.map(([, source]) => realpathSync(source)).filter(isBinary));
  const packed = new Set(binaries);
  const system = new Set<string>();
  for (const binary of binaries) {
    for (const { name, path } of linkedLibraries(binary)) {
      if (path === null) {
        // The addon that loads this library may tell the linker where to look.
        if ([...packed].some((other) => basename(other) === name)) continue;
        throw new UserError(`${binary} needs the library ${name}, which is not installed.`);
      }
      if (/^(\/usr)?\/lib(32|64)?\//.test(path) || dirname(path) === eflFolder) system.add(path);
      else if (!isInPackage(path, packed)) {
        tree.copy(join(folder, name), path);
        binaries.add(realpathSync(path));
      }
    }
  }
  return [...system].sort();
}

/** An npm package's addon finds a library of its package by a relative path, which still holds. */
function isInPackage(library: string, packed: Set<string>): boolean {
  return library.includes("/node_modules/") && packed.has(realpathSync(library));
}
