import { readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { fingerprint, HEADER_FILE, walkEoFolder } from "../../lib/load/eo-folder";
import type { Stamp, WatchedFolder } from "../../lib/load/stamp";
import { findEoFiles } from "../model/files";
import { inPackage, packageVersion } from "../paths";
import { accessing } from "../text";
import { overrideFiles } from "./bindings";
import type { Context } from "./context";
import { filesIn, hashOf } from "./files";
import { sourceFiles } from "./flags";
import { headerFolders } from "./header-library";
import { isEfl, isNodeEfl, type LibrarySpec, outputFolder } from "./project";

const textsIn = (folder: string, pattern: RegExp) =>
  filesIn(folder, pattern).map((name) => readFileSync(join(folder, name), "utf8"));

/** Addons work together only if they agree on this. */
export function runtimeIdentity(): string {
  return `${packageVersion()}+${hashOf(textsIn(inPackage("native", "glue"), /\.h$/))}`;
}

export function sourcesHash(library: LibrarySpec): string {
  const files = [
    ...sourceFiles(library),
    ...library.corrections,
    ...overrideFiles(library),
    ...(library.rules ?? []),
  ];
  return hashOf(files.map((path) => accessing(path, () => readFileSync(path, "utf8"))));
}

function watch(folder: string, path: string, filesToo: boolean): WatchedFolder {
  findEoFiles([folder]); // Refuses input over the limits before any of it is read.
  const times: Record<string, number> = {};
  walkEoFolder(folder, (entry, isFolder) => {
    if (isFolder || filesToo) times[relative(folder, entry) || "."] = statSync(entry).mtimeMs;
  });
  return { path, fingerprint: fingerprint(folder), times };
}

function watchHeaders(path: string): WatchedFolder {
  const times: Record<string, number> = {};
  walkEoFolder(path, (entry, isFolder) => {
    if (isFolder) times[relative(path, entry) || "."] = statSync(entry).mtimeMs;
  });
  return { path, headers: true, fingerprint: fingerprint(path, HEADER_FILE), times };
}

/** Call it before reading the .eo files, so that an edit during the build is noticed later. */
export function watchedFolders({ project, efl }: Context, library: LibrarySpec): WatchedFolder[] {
  // Package managers replace files, which touches their folders. People edit them in place.
  const system = watch(efl.eoFolder, efl.eoFolder, false);
  if (isNodeEfl(project))
    return isEfl(library) ? [system] : headerFolders(library).map(watchHeaders);
  const from = outputFolder(project, library);
  return [system, ...library.eo.map((folder) => watch(folder, relative(from, folder), true))];
}

export function makeStamp(
  { efl }: Context,
  library: LibrarySpec,
  facts: Pick<Stamp, "backend" | "folders">,
  files: ReadonlyMap<string, Buffer>,
): Stamp {
  const glue = [...files].filter(([name]) => /\.(cc|h)$/.test(name));
  return {
    version: 1,
    library: library.name,
    runtime: runtimeIdentity(),
    glue: hashOf(glue.map(([, content]) => content.toString())),
    sources: sourcesHash(library),
    efl: efl.version,
    libraries: efl.libraries,
    ...facts,
    files: [...files.keys()],
  };
}
