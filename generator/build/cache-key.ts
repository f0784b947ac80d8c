/** Tells which builds of node-efl are the same, wherever the package lies. */
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import type { WatchedFolder } from "../../lib/load/stamp";
import { inPackage, PACKAGE_ROOT, packageVersion } from "../paths";
import { BACKENDS } from "./backends";
import type { BuildOptions } from "./options";
import type { Context } from "./context";
import { filesUnder, hashOf } from "./files";
import { compileFlags, linkFlags } from "./flags";
import { attempt } from "./run";
import { compiler } from "./system";

/** The dependencies that shape the output. Each project can have other versions of them. */
const TOOLS = ["esbuild", "node-addon-api", "pngjs", "ts-morph"];

/** make, CMake and the compiler read these themselves. */
const VARIABLES = [
  ...["CFLAGS", "CXXFLAGS", "CPPFLAGS", "LDFLAGS", "GYP_DEFINES"],
  ...["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH", "LD_RUN_PATH"],
  "LD_LIBRARY_PATH",
];

/** Two packages of one version differ if they come from two commits. */
function packageHash(): string {
  const files = ["bindings", "dist", "lib", "native", "scripts"]
    .flatMap((folder) => filesUnder(inPackage(folder)))
    .concat(Object.values(BACKENDS).map(({ recipe }) => inPackage(recipe)));
  const hash = createHash("sha256");
  for (const path of files.filter((path) => !path.endsWith(".d.ts"))) {
    hash.update(`\0${relative(PACKAGE_ROOT, path)}\0`).update(readFileSync(path));
  }
  return hash.digest("hex");
}

function versionOf(dependency: string): string {
  const manifest = readFileSync(require.resolve(`${dependency}/package.json`), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

/** A distribution can patch a library and keep its version and its headers. */
function linkedFiles({ efl }: Context, flags: string[]) {
  const valuesOf = (option: string) =>
    flags.filter((flag) => flag.startsWith(option)).map((flag) => flag.slice(option.length));
  return [...valuesOf("-L"), efl.libraries].flatMap((folder) =>
    valuesOf("-l").map((name) => {
      const stats = statSync(join(folder, `lib${name}.so`), { throwIfNoEntry: false });
      return [stats?.size, stats?.mtimeMs];
    }),
  );
}

/** Node's version is not in it, since the addons use Node-API. */
export function cacheKey(context: Context, options: BuildOptions, folders: WatchedFolder[]) {
  const { efl, project } = context;
  const libraries = project.libraries.map((library) => {
    const link = linkFlags(context, library);
    return [compileFlags(efl, library.pkgConfig), link, linkedFiles(context, link)];
  });
  const compilers = [compiler("CC"), compiler("CXX")].map((command) => [
    command.filter((word) => word !== "ccache"),
    attempt([...command, "--version"], { env: { ...process.env, LC_ALL: "C" } }).stdout,
  ]);
  return hashOf(
    [packageVersion(), packageHash(), TOOLS.map(versionOf)],
    [efl, folders.map(({ path, fingerprint }) => [path, fingerprint]), libraries],
    [process.arch, compilers, options.backend, options.compileFlags, options.linkFlags],
    VARIABLES.map((name) => process.env[name] ?? ""),
  );
}
