import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";

const EO_FILE = /\.eot?$/;
export const HEADER_FILE = /\.h$/;

/** Visits each folder and each .eo or .eot file, or other such file, under a folder in a fixed order. */
export function walkEoFolder(
  folder: string,
  visit: (path: string, isFolder: boolean) => void,
  visited = new Set<string>(),
  files = EO_FILE,
): void {
  const real = realpathSync(folder);
  if (visited.has(real)) return;
  visited.add(real);
  visit(folder, true);
  for (const name of readdirSync(folder).sort()) {
    if (name.startsWith(".") || name === "node_modules") continue;
    const path = join(folder, name);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      walkEoFolder(path, visit, visited, files);
    } else if (files.test(name)) {
      visit(path, false);
    }
  }
}

/** A hash of the names and texts of a folder's .eo files or other such files, or null if it has none. */
export function fingerprint(folder: string, files = EO_FILE): string | null {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most starts do not need it
  const hash = (require("node:crypto") as typeof import("node:crypto")).createHash("sha256");
  let found = false;
  const add = (path: string, isFolder: boolean): void => {
    if (isFolder) return;
    found = true;
    const text = readFileSync(path, "utf8").replace(/^\uFEFF|\r/g, "");
    hash.update(`${basename(path)}\0${text}\0`);
  };
  walkEoFolder(folder, add, new Set(), files);
  return found ? hash.digest("hex").slice(0, 16) : null;
}
