import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findEoFiles } from "../model/files";
import { readText } from "../text";
import type { Context } from "./context";
import { filesIn, holds, remove, writeFolder, writeIfChanged } from "./files";
import { inStaging, type LibrarySpec } from "./project";
import { run } from "./run";

/** Writes the `.eo.h` and `.eo.c` files that a library's own C sources and headers include. */
export function writeCFiles(
  { project, efl, reporter }: Context,
  library: LibrarySpec,
  key: string,
) {
  const output = inStaging(project, library.name, "c");
  if (library.sources.length + library.headers.length === 0) return;
  if (existsSync(output) && holds(`${output}.key`, key)) return;
  reporter.step(`Running eolian_gen for ${library.name}`);

  const own = findEoFiles(library.eo);
  const scratch = inStaging(project, library.name, "eo");
  remove(scratch);
  mkdirSync(scratch, { recursive: true });
  try {
    // eolian_gen gets clean copies, since it fails on a byte-order mark.
    for (const [name, path] of [...findEoFiles([efl.eoFolder]), ...own]) {
      writeFileSync(join(scratch, name), `${readText(path)}\n`);
    }
    for (const [name, path] of own) {
      const args = ["-S", "-I", ".", "-g", "hc", `./${name}`];
      run(`eolian_gen fails on ${path}`, ["eolian_gen", ...args], { cwd: scratch });
    }
    const read = (name: string) => [name, readFileSync(join(scratch, name), "utf8")] as const;
    writeFolder(output, new Map(filesIn(scratch, /\.[ch]$/).map(read)));
    writeIfChanged(`${output}.key`, key);
  } finally {
    remove(scratch);
  }
}
