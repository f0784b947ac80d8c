import { join } from "node:path";
import { findEfl } from "../../generator/build/system";
import { toolPath } from "../../generator/build/tools";
import { readModel } from "../../generator/model/read";
import { temporaryFolder, writeFiles } from "./process";

export const efl = findEfl();
const reader = toolPath("reader");

/** Eo's own four files are all that most cases need, and are read in no time. */
export const eoOnly = join(efl.eoFolder, "eo-1");

export const read = (own: string[], system = eoOnly) => readModel({ reader, system, own });

/** The model of some .eo files, which lie in a folder named `demo`. */
export const modelOf = (files: Record<string, string | Uint8Array>) =>
  read([writeFiles(join(temporaryFolder(), "demo"), files)]).model;

/** The text of demo_a.eo. */
export const withMethod = (method: string, head = "") =>
  `${head}class @beta Demo.A extends Efl.Object {\n  methods {\n    ${method}\n  }\n}\n`;
