/**
 * Joins the modules in the folders of lib/runtime into one that runs all at once. In a module that
 * runs on demand esbuild turns each constant into a variable, which V8 then reads anew at every call.
 */
import { dirname, join, relative } from "node:path";
import { build, type Plugin } from "esbuild";
import { inPackage, PACKAGE_ROOT } from "../paths";
import { classNames, ESBUILD_OPTIONS } from "./esbuild";
import { filesUnder } from "./files";

const FOLDER = inPackage("lib/runtime");

/** It is no file. Its place decides where its imports and its source map lead. */
const CORE = join(FOLDER, "core.js");

/** The names that each module exports, by its path. */
async function exportedNames(): Promise<Map<string, string[]>> {
  const { metafile } = await build({
    ...ESBUILD_OPTIONS,
    entryPoints: filesUnder(FOLDER).filter((path) => dirname(path) !== FOLDER),
    outdir: FOLDER,
    format: "esm",
    metafile: true,
  });
  const outputs = Object.values(metafile.outputs);
  return new Map(outputs.map(({ entryPoint, exports }) => [inPackage(entryPoint!), exports]));
}

const keyOf = (path: string, name: string): string =>
  JSON.stringify(`${relative(FOLDER, path)} ${name}`);

/** The loader is shared with the rest of the bundle. */
const sharedLoader: Plugin = {
  name: "shared-loader",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.\/\.\.\/load/ }, ({ path, resolveDir }) => ({
      path: relative(FOLDER, join(resolveDir, path)),
      external: true,
    }));
  },
};

async function joined(modules: Map<string, string[]>): Promise<string> {
  const lines = [...modules].map(([path, names]) => {
    const list = names.map((name) => `${name} as ${keyOf(path, name)}`);
    return `export { ${list.join(", ")} } from ${JSON.stringify(path)};`;
  });
  const { outputFiles } = await build({
    ...ESBUILD_OPTIONS,
    stdin: { contents: lines.join("\n"), resolveDir: PACKAGE_ROOT },
    outfile: CORE,
    bundle: true,
    packages: "external",
    plugins: [sharedLoader, classNames],
    sourcemap: "inline",
  });
  return outputFiles[0].text;
}

/** Stands in for each of those modules with one that takes its exports from the core. */
export const runtimeCore: Plugin = {
  name: "runtime-core",
  async setup(bundler) {
    const modules = await exportedNames();
    const contents = await joined(modules);
    bundler.onResolve({ filter: /^runtime:core$/ }, () => ({ path: CORE }));
    bundler.onLoad({ filter: /\/lib\/runtime\// }, ({ path }) => {
      if (path === CORE) return { contents };
      const list = modules.get(path)?.map((name) => `${keyOf(path, name)}: ${name}`);
      return list && { contents: `export const { ${list.join(", ")} } = require("runtime:core");` };
    });
  },
};
