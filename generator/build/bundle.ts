/** Joins lib/, bindings/ and EFL's generated module into the one file that a program loads. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { build, type Plugin } from "esbuild";
import { readCodeCache } from "../../lib/load/bundle";
import { BUNDLE } from "../../lib/load/errors";
import { inPackage, PACKAGE_ROOT } from "../paths";
import { UserError } from "../problems";
import { classNames, ESBUILD_OPTIONS } from "./esbuild";
import { filesUnder } from "./files";
import { runtimeCore } from "./runtime-core";

const GENERATED = join(dirname(BUNDLE), "index.js");

/** lib/load loads the bundle. The legacy API must cost nothing to a program that does not use it. */
const UNBUNDLED = /^(lib|bindings)\/(load|legacy)\//;

/** A module that is `require`d in a function runs only when that function is called. */
function moduleTable(): string {
  return ["lib", "bindings"]
    .flatMap((folder) => filesUnder(inPackage(folder)))
    .map((path) => relative(PACKAGE_ROOT, path))
    .filter((path) => /(?<!\.d)\.tsx?$/.test(path) && !UNBUNDLED.test(path))
    .map((path) => [path.replace(/\.tsx?$/, ""), `./${path}`].map((text) => JSON.stringify(text)))
    .map(([name, source]) => `exports[${name}] = () => require(${source});`)
    .join("\n");
}

/** Leads the package's own names to the sources, and EFL's generated module to the staged one. */
function ownModules(staged: string): Plugin {
  const external = { external: true };
  return {
    name: "node-efl",
    setup(bundler) {
      bundler.onResolve({ filter: /^#(generated|exports)\// }, ({ path }) =>
        basename(path) === "efl" ? { path: GENERATED } : external,
      );
      bundler.onResolve({ filter: /^(#|node-efl(\/|$))/ }, ({ path, kind }) => {
        if (path.endsWith(".json")) return external;
        const stub = path === "node-efl" ? inPackage("dist/lib/index.js") : require.resolve(path);
        const source = `./${relative(inPackage("dist"), stub).replace(/\.js$/, "")}`;
        return bundler.resolve(source, { kind, resolveDir: PACKAGE_ROOT });
      });
      // The generated files that it loads on demand lie beside the bundle.
      bundler.onResolve({ filter: /^\.\/.*\.js$/ }, ({ importer }) =>
        importer === GENERATED ? external : undefined,
      );
      bundler.onLoad({ filter: /\.js$/ }, ({ path }) =>
        path === GENERATED ? { contents: readFileSync(join(staged, "index.js")) } : undefined,
      );
    },
  };
}

/** The bundle and its source map, by name. `staged` is the folder of EFL's generated files. */
export async function bundle(staged: string): Promise<[string, Buffer][]> {
  const { outputFiles } = await build({
    ...ESBUILD_OPTIONS,
    stdin: { contents: moduleTable(), resolveDir: PACKAGE_ROOT, sourcefile: "modules.js" },
    outfile: BUNDLE,
    bundle: true,
    packages: "external",
    plugins: [runtimeCore, ownModules(staged), classNames],
    sourcemap: true,
  }).catch((error: Error) => {
    throw new UserError(error.message);
  });
  return outputFiles.map(({ path, contents }) => [basename(path), Buffer.from(contents)]);
}

export function ensureTheme(): void {
  const env = { ...process.env, NODE_OPTIONS: "" };
  const script = inPackage("scripts", "build-theme.js");
  const { status, stderr } = spawnSync(process.execPath, [script], { env, encoding: "utf8" });
  if (status !== 0) throw new UserError(`Compiling the theme failed:\n${stderr}`);
}

/** The cache only makes the start quicker, so the build succeeds even if this fails. */
export function ensureCodeCache(): void {
  if (readCodeCache()) return;
  const env = { ...process.env, NODE_OPTIONS: "", ECORE_NO_SYSTEM_MODULES: "1" };
  const script = inPackage("scripts", "record-start.js");
  spawnSync(process.execPath, [script], { env, stdio: "ignore", timeout: 60_000 });
}
