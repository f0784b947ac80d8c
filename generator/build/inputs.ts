import { readFileSync } from "node:fs";
import { fingerprint } from "../../lib/load/eo-folder";
import { findEoFiles } from "../model/files";
import { readModel } from "../model/read";
import type { Model } from "../model/types";
import { inPackage } from "../paths";
import type { Context } from "./context";
import { filesIn, hashOf, readNote, writeIfChanged } from "./files";
import { inStaging, type LibrarySpec } from "./project";
import { ensureTool, toolsKey } from "./tools";

/** What a library's .eo files say. */
export interface Reading {
  /** Changes whenever the model could. */
  key: string;
  model: Model;
  warnings: string[];
}

function readerCode(): string[] {
  const folder = inPackage("dist", "generator", "model");
  return filesIn(folder, /\.js$/).map((name) => readFileSync(`${folder}/${name}`, "utf8"));
}

/** Reads the .eo files, unless the last reading still holds. */
export function readLibrary({ project, efl, reporter }: Context, library: LibrarySpec): Reading {
  // This refuses input over the limits before any of it is read.
  const files = findEoFiles(library.eo.length > 0 ? library.eo : [efl.eoFolder]);
  const key = hashOf(
    [efl.eoFolder, ...library.eo].map(fingerprint),
    [...files.values()],
    toolsKey(efl),
    readerCode(),
  );
  const note = inStaging(project, library.name, "model.json");
  const last = readNote<Reading>(note);
  if (last?.key === key) return last;

  reporter.step(`Reading ${files.size} .eo files of ${library.name}`);
  const reader = ensureTool("reader", efl);
  const reading = { key, ...readModel({ reader, system: efl.eoFolder, own: library.eo }) };
  // JSON.stringify would turn an infinite default into null.
  const text = JSON.stringify(reading, (_, value: unknown) =>
    value === Infinity || value === -Infinity ? `\0${value}` : value,
  );
  writeIfChanged(note, text.replace(/"\\u0000(-?)Infinity"/g, "$11e999"));
  return reading;
}
