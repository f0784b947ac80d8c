import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findEoFiles } from "../model/files";
import { NOT_CODE } from "../model/heading";
import { readText } from "../text";
import type { Context } from "./context";
import { filesIn, remove, writeFolder } from "./files";
import { inStaging, type LibrarySpec } from "./project";
import { run } from "./run";

/** eolian_gen's default macro, EAPI, is one that EFL's headers undefine. */
const EXPORT = `#define EO_EXPORTED __attribute__((visibility("default")))
#define EO_EXPORTED_WEAK
`;

/** eolian_gen puts docs into C comments as they are, even text that would end one. */
const withSafeDocs = (text: string) =>
  text.replace(NOT_CODE, (part) =>
    part.startsWith("[[") ? part.replace(/\*(?=\/)|\/(?=\*)/g, "$& ") : part,
  );

/** Writes the `.eo.h` and `.eo.c` files that a library's own C sources and headers include. */
export function writeCFiles({ project, efl, reporter }: Context, library: LibrarySpec) {
  if (library.eo.length === 0 || library.sources.length + library.headers.length === 0) return;
  reporter.step(`Running eolian_gen for ${library.name}`);

  const own = findEoFiles(library.eo);
  const scratch = inStaging(project, library.name, "eo");
  remove(scratch);
  mkdirSync(scratch, { recursive: true });
  try {
    // eolian_gen gets clean copies, since it fails on a byte-order mark.
    for (const [name, path] of [...findEoFiles([efl.eoFolder]), ...own]) {
      writeFileSync(join(scratch, name), `${withSafeDocs(readText(path))}\n`);
    }
    for (const [name, path] of own) {
      const args = ["-S", "-I", ".", "-e", "EO_EXPORTED", "-g", "hc", `./${name}`];
      run(`eolian_gen fails on ${path}`, ["eolian_gen", ...args], { cwd: scratch });
    }
    const read = (name: string) =>
      [name, EXPORT + readFileSync(join(scratch, name), "utf8")] as const;
    const output = inStaging(project, library.name, "c");
    writeFolder(output, new Map(filesIn(scratch, /\.[ch]$/).map(read)));
  } finally {
    remove(scratch);
  }
}
