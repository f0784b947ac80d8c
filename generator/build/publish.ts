import { cpSync, existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { readStamp, type Stamp, stampPath } from "../../lib/load/stamp";
import { UserError } from "../problems";
import { filesIn, holds, json, remove, writeIfChanged } from "./files";
import { addonPath, inStaging, type LibrarySpec, outputFolder, type Project } from "./project";

export interface Output {
  library: LibrarySpec;
  files: ReadonlyMap<string, Buffer>;
  stamp: Stamp;
}

export function isPublished(project: Project, library: LibrarySpec, files: Output["files"]) {
  const folder = outputFolder(project, library);
  return [...files].every(([name, content]) => holds(join(folder, name), content));
}

/** Prepares a library's new folder, and returns what puts it in place. */
function prepare(project: Project, { library, files, stamp }: Output): () => void {
  const folder = outputFolder(project, library);
  const addon = addonPath(project, library);
  const stampName = basename(stampPath(addon));
  const [next, old] = ["next", "old"].map((name) => inStaging(project, library.name, name));
  const present = filesIn(folder);
  // The folder of another version has a stamp, although it may be one that cannot be read.
  const ours = present.includes(stampName) ? (readStamp(addon)?.files ?? present) : [];
  const foreign = present.filter((name) => name !== stampName && !ours.includes(name));
  const clash = foreign.find((name) => files.has(name));
  if (clash) throw new UserError(`${join(folder, clash)} is not a generated file. Move it away.`);

  for (const leftover of [next, old]) remove(leftover);
  mkdirSync(next, { recursive: true });
  for (const [name, content] of files) writeFileSync(join(next, name), content);
  writeFileSync(join(next, stampName), json(stamp));
  for (const name of foreign) {
    const options = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true };
    cpSync(join(folder, name), join(next, name), options);
  }
  return () => {
    if (existsSync(folder)) renameSync(folder, old);
    renameSync(next, folder);
  };
}

/** Puts a finished build in the place of the last one. Returns the libraries that changed. */
export function publish(project: Project, outputs: Output[], runtime: Buffer | null): string[] {
  const changed = outputs.filter(({ library, files }) => {
    const before = readStamp(addonPath(project, library))?.files;
    return before?.length !== files.size || !isPublished(project, library, files);
  });
  const swaps = changed.map((output) => prepare(project, output));
  const names = changed.map(({ library }) => library.name);

  const runtimePath = join(project.root, "generated", "runtime.node");
  if (runtime && !holds(runtimePath, runtime)) {
    const next = inStaging(project, "runtime.node");
    writeFileSync(next, runtime);
    swaps.push(() => renameSync(next, runtimePath));
    names.unshift("runtime");
  }
  // Ctrl-C cannot cut these renames in half: the lock handles signals, which waits for this code.
  for (const swap of swaps) swap();

  for (const { library, stamp } of outputs) {
    remove(inStaging(project, library.name, "old"));
    writeIfChanged(stampPath(addonPath(project, library)), json(stamp));
  }
  return names;
}
