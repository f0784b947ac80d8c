import { join } from "node:path";
import { notBuilt } from "../../lib/load/errors";
import { PACKAGE_ROOT } from "../paths";
import { UserError } from "../problems";
import { builtInLibraries, builtInLibrary, EFL } from "./bindings";
import { readIfPresent } from "./files";

/** A library to bind. Paths are absolute. */
export interface LibrarySpec {
  name: string;
  /** Folders of its .eo files. EFL itself has none here. */
  eo: string[];
  /** C files, or folders of them, to compile into the addon. */
  sources: string[];
  /** Folders of headers. */
  includes: string[];
  /** Headers that define its `@extern` structs. */
  headers: string[];
  pkgConfig: string[];
  /** Names as for `-l`, or paths. */
  libraries: string[];
  corrections: string[];
  /** TypeScript files, or folders of them. */
  overrides: string[];
  /** Set if it is bound from C headers: the files that say what those headers do not. */
  rules?: string[];
}

/** An npm package with addons: node-efl itself, or one that `efl-bindgen generate` wrote. */
export interface Project {
  root: string;
  libraries: LibrarySpec[];
}

export const isNodeEfl = (project: Project) => project.root === PACKAGE_ROOT;

export const outputFolder = (project: Project, { name }: LibrarySpec) =>
  join(project.root, "generated", name);

export const addonPath = (project: Project, library: LibrarySpec) =>
  join(outputFolder(project, library), `${library.name}.node`);

/** A file of the last build. */
export function readBuilt(project: Project, library: LibrarySpec, name: string): string {
  const text = readIfPresent(join(outputFolder(project, library), name));
  if (text === null) throw new UserError(notBuilt(addonPath(project, library)).message);
  return text;
}

/** Where a build prepares its output, so that a failure leaves the working one alone. */
export const inStaging = (project: Project, ...parts: string[]) =>
  join(project.root, "generated", ".staging", ...parts);

export const isEfl = ({ name }: LibrarySpec) => name === EFL;

/** The files that correct EFL's own .eo files, in the order in which they are merged. */
export const eflCorrectionFiles = (): string[] => builtInLibrary(EFL).corrections;

export const nodeEflProject = (): Project => ({
  root: PACKAGE_ROOT,
  libraries: builtInLibraries(),
});
