import { join } from "node:path";
import { output, temporaryFolder } from "../support/process";

/** Compiles a C file of this folder into a library for LD_PRELOAD, and gives its path. */
export async function preloadable(name: string, ...packages: string[]): Promise<string> {
  const library = join(temporaryFolder(), `${name}.so`);
  const flags =
    packages.length > 0 ? await output("pkg-config", ["--cflags", "--libs", ...packages]) : "";
  const source = join(__dirname, `${name}.c`);
  await output("cc", ["-shared", "-fPIC", source, "-o", library, ...(flags.match(/\S+/g) ?? [])]);
  return library;
}
