/** Joins lib/, bindings/ and the generated modules into the files that a program loads. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { build, type Plugin } from "esbuild";
import {
  BUNDLED,
  LEGACY_BUNDLE,
  LEGACY_MODULE,
  MAIN_BUNDLE,
  readCodeCache,
  type Bundle,
} from "../../lib/load/bundle";
import { scriptEnvironment } from "../../lib/load/script-environment";
import { inPackage, PACKAGE_ROOT } from "../paths";
import { UserError } from "../problems";
import { classNames, ESBUILD_OPTIONS } from "./esbuild";
import { filesUnder, remove } from "./files";
import { runtimeCore } from "./runtime-core";

const EXTERNAL = { external: true };

const generatedModule = ({ file }: Bundle): string => join(dirname(file), "index.js");

/** The path in the package, without the extension. */
const nameOf = (path: string): string =>
  relative(PACKAGE_ROOT, path).replace(/^dist\/|\.(tsx?|js)$/g, "");

/** The module that one of the package's own names stands for, such as `#bindings/efl/io/guards`. */
const ownModule = (id: string): string =>
  /^(node-efl|#\w+\/efl)$/.test(id) ? "lib/index" : nameOf(require.resolve(id));

const OWN_NAME = /^(#|node-efl(\/|$))/;

/** A module that is `require`d in a function runs only when that function is called. */
function moduleTable(names: string[]): string {
  return names
    .map(
      (name) => `exports[${JSON.stringify(name)}] = () => require(${JSON.stringify(`./${name}`)});`,
    )
    .join("\n");
}

/** Leads a library's names to its staged module, and the package's other names to the sources. */
function ownModules(target: Bundle, staged: string): Plugin {
  const generated = generatedModule(target);
  return {
    name: "node-efl",
    setup(bundler) {
      bundler.onResolve({ filter: /^#(generated|exports)\// }, ({ path }) =>
        basename(path) === target.library ? { path: generated } : EXTERNAL,
      );
      bundler.onResolve({ filter: OWN_NAME }, ({ path, kind }) =>
        path.endsWith(".json")
          ? EXTERNAL
          : bundler.resolve(`./${ownModule(path)}`, { kind, resolveDir: PACKAGE_ROOT }),
      );
      // The generated files that it loads on demand lie beside the bundle.
      bundler.onResolve({ filter: /^\.\/.*\.js$/ }, ({ importer }) =>
        importer === generated ? EXTERNAL : undefined,
      );
      bundler.onLoad({ filter: /\.js$/ }, ({ path }) =>
        path === generated ? { contents: readFileSync(join(staged, "index.js")) } : undefined,
      );
    },
  };
}

/** Keeps the modules of the main bundle out of the legacy one. */
const sharedModules: Plugin = {
  name: "shared-modules",
  setup(bundler) {
    const shared = (name: string) =>
      LEGACY_MODULE.test(name) ? undefined : { ...EXTERNAL, path: BUNDLED + name };
    bundler.onResolve({ filter: /^\.\.\// }, ({ path, resolveDir }) =>
      shared(nameOf(join(resolveDir, path))),
    );
    bundler.onResolve({ filter: /^(#bindings\/|#\w+\/efl$|node-efl(\/|$))/ }, ({ path }) =>
      shared(ownModule(path)),
    );
  },
};

/** The modules that a bundle offers, and the plugins that only it needs. */
function contentsOf(target: Bundle): { names: string[]; plugins: Plugin[] } {
  if (target === LEGACY_BUNDLE) return { names: ["lib/legacy/index"], plugins: [sharedModules] };
  const names = ["lib", "bindings"]
    .flatMap((folder) => filesUnder(inPackage(folder)))
    .filter((path) => /(?<!\.d)\.tsx?$/.test(path))
    .map(nameOf)
    .filter((name) => !LEGACY_MODULE.test(name) && !name.startsWith("lib/load/"));
  return { names, plugins: [runtimeCore] };
}

/** esbuild leaves other characters in regular expressions and comments. */
const inAscii = (code: string): string =>
  code.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** For a packed program: the modules that it asks for, and plugins that come before the others. */
interface Subset {
  names: string[];
  plugins: Plugin[];
}

/**
 * A library's bundle and its source map, by name, if it has one. `staged` is the folder of its
 * generated files.
 */
export async function bundle(
  library: string,
  staged: string,
  subset?: Subset,
): Promise<[string, Buffer][]> {
  const target = [MAIN_BUNDLE, LEGACY_BUNDLE].find((one) => one.library === library);
  if (!target) return [];
  const { names, plugins } = contentsOf(target);
  const { outputFiles } = await build({
    ...ESBUILD_OPTIONS,
    stdin: {
      contents: moduleTable(subset?.names ?? names),
      resolveDir: PACKAGE_ROOT,
      sourcefile: "modules.js",
    },
    outfile: target.file,
    bundle: true,
    packages: "external",
    // The parentheses make V8 compile it at once, and not scan it first.
    banner: { js: "module.exports = (function (exports, require, __dirname) {" },
    footer: { js: "});" },
    plugins: [...(subset?.plugins ?? []), ...plugins, ownModules(target, staged), classNames],
    sourcemap: true,
  }).catch((error: Error) => {
    throw new UserError(error.message);
  });
  return outputFiles.map(({ path, text }) => [basename(path), Buffer.from(inAscii(text))]);
}

export function ensureTheme(): void {
  const env = scriptEnvironment();
  const script = inPackage("scripts", "build-theme.js");
  const { status, stderr } = spawnSync(process.execPath, [script], { env, encoding: "utf8" });
  if (status !== 0) throw new UserError(`Compiling the theme failed:\n${stderr}`);
}

/** The caches only make the start quicker, so the build succeeds even if this fails. */
export function ensureCodeCache(): void {
  const built = [MAIN_BUNDLE, LEGACY_BUNDLE].filter(({ file }) => existsSync(file));
  if (built.every((one) => readCodeCache(one))) return;
  // A window makes Elementary write its settings to the home folder.
  const home = mkdtempSync(join(tmpdir(), "node-efl-start-"));
  const { PATH, LD_LIBRARY_PATH } = process.env;
  const env = {
    PATH,
    LD_LIBRARY_PATH,
    HOME: home,
    ELM_DISPLAY: "buffer",
    ECORE_NO_SYSTEM_MODULES: "1",
  };
  const script = inPackage("scripts", "record-start.js");
  spawnSync(process.execPath, [script], { env, stdio: "ignore", timeout: 60_000 });
  remove(home);
}
