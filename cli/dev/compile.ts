/** Compiles one TypeScript or JSX file to an ES module, whose imports stay imports. */
import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildFailure, type Plugin } from "esbuild";
import { isProgramFile, moduleAddress, needsCompiling, refusalOfImport } from "./sources";

export interface Compiled {
  code: string;
  /** The files that went into it: itself, and the JSON that it imports. */
  inputs: string[];
  /** The program's other modules that it names. */
  imports: string[];
}

const quoted = JSON.stringify;

/** esbuild finds each file as TypeScript does, and Node then loads it. */
const keepImports: Plugin = {
  name: "node-efl",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (kind === "entry-point" || pluginData === keepImports) return;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: keepImports });
      if (kind === "require-call" && needsCompiling(found.path)) {
        return { errors: [{ text: `require cannot load ${quoted(path)}. Use import.` }] };
      }
      if (kind === "require-call" || kind === "require-resolve") return { path, external: true };
      if (found.errors.length > 0) {
        // A program may catch the failure of a dynamic import.
        if (kind === "dynamic-import") return { path, external: true };
        return { errors: [{ text: `Could not find ${quoted(path)}` }] };
      }
      const refusal = found.path.startsWith("/") && refusalOfImport(found.path, importer);
      if (refusal) return { errors: [{ text: refusal }] };
      if (found.path.endsWith(".json")) return { path: found.path };
      const isOwn = found.path.startsWith("/") && isProgramFile(found.path);
      return { path: isOwn ? moduleAddress(found.path) : path, external: true };
    });
  },
};

/** Makes each component known to react-refresh, with the hooks that it calls. */
const registerComponents: Plugin = {
  name: "react-refresh",
  setup(bundler) {
    bundler.onLoad({ filter: /\.([cm]?ts|[jt]sx)$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      const hasJsx = path.endsWith("x");
      if (!hasJsx && !/\buse[A-Z]|\bcreateElement\b/.test(source)) return;
      const { transformAsync } = await import("@babel/core");
      const result = await transformAsync(source, {
        filename: path,
        babelrc: false,
        configFile: false,
        compact: false,
        retainLines: true,
        sourceMaps: "inline",
        parserOpts: { plugins: ["typescript", "decorators", ...(hasJsx ? ["jsx" as const] : [])] },
        plugins: [[require.resolve("react-refresh/babel"), { skipEnvCheck: true }]],
        // esbuild then reads the file as it is, and is the one to report a syntax error.
      }).catch(() => null);
      return result ? { contents: result.code!, loader: "default" } : undefined;
    });
  },
};

/** What compiled code may use without importing it. */
const prologue = (file: string): string =>
  [
    `import { createRequire as $createRequire$ } from "node:module";`,
    `import { registrarOf as $registrarOf$ } from ${quoted(moduleAddress(require.resolve("./refresh")))};`,
    `const require = $createRequire$(${quoted(file)});`,
    `const { $RefreshReg$, $RefreshSig$ } = $registrarOf$(${quoted(file)});`,
  ].join(" ");

/** The first of esbuild's errors, with its place as the stack's only frame. */
function located({ errors: [{ text, location }] }: BuildFailure, file: string): Error {
  const before = location && Buffer.from(location.lineText).subarray(0, location.column).toString();
  const place = location
    ? `${resolve(location.file)}:${location.line}:${before!.length + 1}`
    : file;
  const error = new SyntaxError(text);
  return Object.assign(error, { uncompiled: file, stack: `${String(error)}\n    at ${place}` });
}

async function run(file: string, plugins: Plugin[]): Promise<Compiled> {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    // Nothing is written. This makes the source map's paths relative to the file.
    outfile: `${file}.js`,
    write: false,
    absWorkingDir: process.cwd(),
    bundle: true,
    treeShaking: false,
    plugins,
    platform: "node",
    format: "esm",
    target: `node${process.versions.node}`,
    jsx: "automatic",
    jsxDev: true,
    banner: { js: prologue(file) },
    define: { __filename: quoted(file), __dirname: quoted(dirname(file)) },
    sourcemap: "inline",
    metafile: true,
    logLevel: "silent",
  }).catch((error: BuildFailure) => {
    throw error.errors?.length ? located(error, file) : error;
  });
  const inputs = Object.keys(metafile.inputs).map((name) =>
    resolve(name.replace(/ with \{.*/, "")),
  );
  const imports = Object.values(metafile.outputs)
    .flatMap((output) => output.imports)
    .flatMap(({ path }) => (path.startsWith("file:") ? [fileURLToPath(path)] : []));
  return { code: outputFiles[0].text, inputs, imports };
}

/** Gives the file's imports, or throws a SyntaxError with the place of what would not compile. */
export async function check(file: string): Promise<string[]> {
  return (await run(file, [keepImports])).imports;
}

export async function compile(file: string): Promise<Compiled> {
  return run(file, [keepImports, registerComponents]).catch(async (error: unknown) => {
    // Babel moves columns, so the error is taken from the file as it was written.
    await check(file);
    throw error;
  });
}
