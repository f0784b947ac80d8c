import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { PACKAGE_ROOT } from "../../generator/paths";
import { InputError, UserError } from "../../generator/problems";
import { accessing } from "../../generator/text";
import { findPackage } from "./packages";
import { sourceAt } from "./paths";

/** The real path of a program's first file. The program must use this very copy of node-efl. */
export function openEntry(path: string): string {
  const entry = accessing(path, () => realpathSync(path));
  if (sourceAt(entry) !== entry) {
    throw new InputError([{ path, message: "not a TypeScript or JavaScript file" }]);
  }
  const used = findPackage("node-efl", dirname(entry)) ?? PACKAGE_ROOT;
  if (used === PACKAGE_ROOT) return entry;
  throw new UserError(`The project has its own node-efl, in ${used}. Use that one's command.`);
}
