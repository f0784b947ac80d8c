import { existsSync } from "node:fs";
import { join } from "node:path";
import { notBuilt } from "../../lib/load/errors";
import { inPackage, PACKAGE_ROOT } from "../paths";
import { UserError } from "../problems";
import { filesIn, readIfPresent } from "./files";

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
  extrasModule: string | null;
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

/** The files that correct EFL's own .eo files, in the order in which they are merged. */
export function eflCorrectionFiles(): string[] {
  const folder = inPackage("generator", "corrections", "efl");
  return filesIn(folder, /\.json$/).map((name) => join(folder, name));
}

export function nodeEflProject(): Project {
  const none = { eo: [], sources: [], includes: [], headers: [], pkgConfig: [], libraries: [] };
  const libraries: LibrarySpec[] = [
    { ...none, name: "efl", corrections: [], extrasModule: "#extras" },
  ];
  const widgets = inPackage("native", "widgets");
  if (existsSync(widgets)) {
    const hasExtras = existsSync(inPackage("dist", "lib", "widgets", "extras.js"));
    libraries.push({
      ...none,
      name: "widgets",
      eo: [widgets],
      sources: [widgets],
      corrections: filesIn(widgets, /^corrections.*\.json$/).map((name) => join(widgets, name)),
      extrasModule: hasExtras ? "#widget-extras" : null,
    });
  }
  return { root: PACKAGE_ROOT, libraries };
}
