// Prints, as JSON, the declarations whose C side no longer is what a built library assumes. The
// loader runs this when .eo files or headers have changed. It leaves the build as it is.
//
// usage: incompatible.js PACKAGE LIBRARY
import { dirname, join, resolve } from "node:path";
import { readStamp } from "../../lib/load/stamp";
import { builtInLibrary } from "../build/bindings";
import { readNote } from "../build/files";
import { readHeaderLibrary } from "../build/header-library";
import { findEfl } from "../build/system";
import { toolPath } from "../build/tools";
import { type Abi, abiOf, incompatible } from "../model/abi";
import { readModel } from "../model/read";
import type { Model } from "../model/types";

const [root, library] = process.argv.slice(2);
const addon = join(root, "generated", library, `${library}.node`);
const { folders } = readStamp(addon)!;
const { abi } = readNote<{ abi: Abi }>(join(dirname(addon), "abi.json"))!;

function installedModel(): Model {
  const reader = toolPath("reader");
  if (!folders.some(({ headers }) => headers)) {
    const [system, ...own] = folders.map(({ path }) => resolve(dirname(addon), path));
    return readModel({ reader, system, own }).model;
  }
  const efl = findEfl();
  const base = readModel({ reader, system: efl.eoFolder, own: [] }).model;
  return readHeaderLibrary(efl, builtInLibrary(library), base).model;
}

const installed = () => abiOf(installedModel(), () => true);
console.log(JSON.stringify(Object.keys(abi).length > 0 ? incompatible(abi, installed()) : []));
