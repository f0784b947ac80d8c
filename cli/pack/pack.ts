import { join, resolve } from "node:path";
import { nodeEflProject } from "../../generator/build/project";
import { ensureBuilt } from "../project/built";
import { checkDebTarget, debName, writeDeb } from "./deb";
import { relations } from "./depends";
import { addDesktopEntry } from "./desktop-entry";
import { checkFolderTarget, writeFolder } from "./folder";
import { launcher } from "./launcher";
import { addLibraries } from "./libraries";
import { licenses } from "./licenses";
import { openEntry } from "../project/entry";
import { addProgram } from "./program";
import { progress } from "../progress";
import { readSettings, type Settings } from "../project/settings";
import { Tree } from "./tree";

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
  const entry = openEntry(options.entry);
  const settings = readSettings(entry);
  const { name, root } = settings;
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
