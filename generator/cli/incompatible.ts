// Prints, as JSON, the declarations whose C side no longer is what a built library assumes. The
// loader runs this when .eo files have changed. It compiles and writes nothing.
//
// usage: incompatible.js PACKAGE LIBRARY
import { dirname, join, resolve } from "node:path";
import { readStamp } from "../../lib/load/stamp";
import { readNote } from "../build/files";
import { toolPath } from "../build/tools";
import { type Abi, abiOf, incompatible } from "../model/abi";
import { readModel } from "../model/read";

const [root, library] = process.argv.slice(2);
const addon = join(root, "generated", library, `${library}.node`);
const [system, ...own] = readStamp(addon)!.folders.map(({ path }) => resolve(dirname(addon), path));
const { abi } = readNote<{ abi: Abi }>(join(dirname(addon), "abi.json"))!;
const installed = () =>
  abiOf(readModel({ reader: toolPath("reader"), system, own }).model, () => true);
console.log(JSON.stringify(Object.keys(abi).length > 0 ? incompatible(abi, installed()) : []));
