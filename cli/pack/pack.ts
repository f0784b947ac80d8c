import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { nodeEflProject } from "../../generator/build/project";
import { PACKAGE_ROOT } from "../../generator/paths";
import { InputError, UserError } from "../../generator/problems";
import { accessing } from "../../generator/text";
import { ensureBuilt } from "./built";
import { checkDebTarget, debName, writeDeb } from "./deb";
import { relations } from "./depends";
import { addDesktopEntry } from "./desktop-entry";
import { checkFolderTarget, writeFolder } from "./folder";
import { launcher } from "./launcher";
import { addLibraries } from "./libraries";
import { licenses } from "./licenses";
import { findPackage } from "./packages";
import { addProgram } from "./program";
import { progress } from "./report";
import { readSettings, type Settings } from "./settings";
import { isFile, Tree } from "./tree";

export interface PackOptions {
  entry: string;
  format: "dir" | "deb";
  out?: string;
  withNode: boolean;
}

function targetOf({ format, out }: PackOptions, settings: Settings): string {
  const release = join(settings.root, "release");
  if (format === "dir") return resolve(out ?? join(release, settings.name));
  const name = debName(settings);
  return out?.endsWith(".deb") ? resolve(out) : resolve(out ?? release, name);
}

/** Resolves to the path of the folder or the .deb. */
export async function pack(options: PackOptions): Promise<string> {
  const { format, withNode } = options;
  const entry = accessing(options.entry, () => realpathSync(options.entry));
  if (!isFile(entry) || !/\.[cm]?[jt]sx?$/.test(entry)) {
    throw new InputError([{ path: options.entry, message: "not a TypeScript or JavaScript file" }]);
  }
  const settings = readSettings(entry);
  const { name, root } = settings;
  const used = findPackage("node-efl", root) ?? PACKAGE_ROOT;
  if (used !== PACKAGE_ROOT) {
    throw new UserError(`The project has its own node-efl, in ${used}. Pack with that one.`);
  }
  const target = targetOf(options, settings);
  (format === "dir" ? checkFolderTarget : checkDebTarget)(target);
  await ensureBuilt(nodeEflProject());

  const tree = new Tree();
  const program = await addProgram(tree, settings, entry, [target, join(root, "release")]);
  const { id, efl } = program.manifest;
  if (withNode) tree.copy(`lib/${name}/bin/node`, process.execPath);
  const libraries = addLibraries(tree, `lib/${name}/lib`, efl.libraries);
  const has = { node: withNode, libraries: tree.folders().includes(`lib/${name}/lib`) };
  tree.write(`bin/${name}`, launcher(name, has), true);
  addDesktopEntry(tree, settings, id);
  tree.write(`share/doc/${name}/copyright`, licenses(settings, program.packages, withNode));

  if (format === "dir") {
    writeFolder(tree, target);
    progress.step(`Packed ${settings.title} for EFL ${efl.version}. Start it with bin/${name} in:`);
  } else {
    writeDeb(tree, target, settings, relations(tree, program, libraries, withNode));
    progress.step(
      `Packed ${settings.title} for EFL ${efl.version}. Install it with "apt install" from:`,
    );
  }
  return target;
}
