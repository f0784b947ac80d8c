/** What a library is generated from. */
import { readFileSync } from "node:fs";
import { fingerprint, HEADER_FILE } from "../../lib/load/eo-folder";
import { findEoFiles } from "../model/files";
import { readModel } from "../model/read";
import { inPackage } from "../paths";
import { readText } from "../text";
import { builtInLibrary, EFL, overrideFiles } from "./bindings";
import type { Context } from "./context";
import { filesUnder, hashOf } from "./files";
import { headersOf, linkFlags } from "./flags";
import {
  headerFolders,
  isFromHeaders,
  readHeaderLibrary,
  type HeaderLibrary,
} from "./header-library";
import { eflCorrectionFiles, isEfl, type LibrarySpec } from "./project";
import { toolPath, toolsKey } from "./tools";

/** The corrections that apply to a library, in the order in which they are merged. */
export const correctionFiles = (library: LibrarySpec) => [
  ...(isEfl(library) ? [] : eflCorrectionFiles()),
  ...library.corrections,
];

const generatorFiles = () => [
  // Declarations are written there after the build, and would make the next one generate again.
  ...filesUnder(inPackage("dist", "generator")).filter((path) => path.endsWith(".js")),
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
    // A manifest and the command line give the same keys in different orders.
    Object.entries(library).sort(),
    [...eoFiles.values()],
    [efl.eoFolder, ...library.eo].map((folder) => fingerprint(folder)),
    headerFolders(library).map((folder) => fingerprint(folder, HEADER_FILE)),
    isFromHeaders(library) && library.includes.map((folder) => fingerprint(folder, HEADER_FILE)),
    library.rules?.map(readText),
    correctionFiles(library).map(readText),
    [builtInLibrary(EFL), library].flatMap(overrideFiles).map((path) => [path, readText(path)]),
    linkFlags(context, library),
    toolsKey(efl),
    generatorFiles().map((path) => readFileSync(path, "utf8")),
  );
}

/** Reads a library's declarations, and those of EFL that they build on. */
export function readLibrary({ efl, reporter }: Context, library: LibrarySpec): HeaderLibrary {
  const fromHeaders = isFromHeaders(library);
  reporter.step(`Reading the ${fromHeaders ? "headers" : ".eo files"} of ${library.name}`);
  const read = readModel({ reader: toolPath("reader"), system: efl.eoFolder, own: library.eo });
  if (fromHeaders) return readHeaderLibrary(efl, library, read.model);
  return { ...read, headers: headersOf(library), corrections: { version: 1 }, leftOut: [] };
}
