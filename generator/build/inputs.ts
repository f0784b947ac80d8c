/** What a library is generated from. */
import { readFileSync } from "node:fs";
import { fingerprint } from "../../lib/load/eo-folder";
import { findEoFiles } from "../model/files";
import { readModel } from "../model/read";
import type { Model } from "../model/types";
import { inPackage } from "../paths";
import { readText } from "../text";
import { builtInLibrary, EFL, overrideFiles } from "./bindings";
import type { Context } from "./context";
import { filesUnder, hashOf } from "./files";
import { linkFlags } from "./flags";
import { eflCorrectionFiles, isEfl, type LibrarySpec } from "./project";
import { toolPath, toolsKey } from "./tools";

/** The corrections that apply to a library, in the order in which they are merged. */
export const correctionFiles = (library: LibrarySpec) => [
  ...(isEfl(library) ? [] : eflCorrectionFiles()),
  ...library.corrections,
];

const generatorFiles = () => [
  ...filesUnder(inPackage("dist", "generator")),
  inPackage("dist", "lib", "load", "stamp.js"),
  inPackage("dist", "corrections.schema.json"),
  inPackage("package.json"),
];

/**
 * A library is generated again whenever this hash changes. Its C files are not in it, because make
 * decides what to compile.
 */
export function inputsHash(context: Context, library: LibrarySpec): string {
  const { efl } = context;
  // This refuses input over the limits before any of it is read.
  const eoFiles = findEoFiles(isEfl(library) ? [efl.eoFolder] : library.eo);
  return hashOf(
    efl,
    library,
    [...eoFiles.values()],
    [efl.eoFolder, ...library.eo].map(fingerprint),
    correctionFiles(library).map(readText),
    [builtInLibrary(EFL), library].flatMap(overrideFiles).map((path) => [path, readText(path)]),
    linkFlags(context, library),
    toolsKey(efl),
    generatorFiles().map((path) => readFileSync(path, "utf8")),
  );
}

/** Reads a library's declarations, and those of EFL that they build on. */
export function readLibrary(
  { efl, reporter }: Context,
  library: LibrarySpec,
): { model: Model; warnings: string[] } {
  reporter.step(`Reading the .eo files of ${library.name}`);
  return readModel({ reader: toolPath("reader"), system: efl.eoFolder, own: library.eo });
}
