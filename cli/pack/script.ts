/** Bundles one entry point with all that it imports into a script, which V8 can cache whole. */
import { dirname, join, resolve } from "node:path";
import { build, type BuildFailure, type Format, type Message, type Plugin } from "esbuild";
import { InputError, type Problem } from "../../generator/problems";
import { Bindings, functionOf } from "./bindings";
import type { Layout } from "./layout";
import { packageJsonIn } from "../project/packages";
import type { Section } from "./runtime/manifest";
import { COMMON_OPTIONS, type Findings, sources } from "./sources";

export interface Script {
  text: string;
  sections: Section[];
  /** The files that went into it. */
  inputs: string[];
  /** The modules of node-efl that it asks for. */
  modules: Set<string>;
  warnings: Problem[];
}

const ENTRY = "packed:entry";

function problemOf({ text, location }: Message, entry: string): Problem {
  if (!location) return { path: entry, message: text };
  return { path: location.file, line: location.line, column: location.column + 1, message: text };
}

async function bundleAs(format: Format, entry: string, layout: Layout, plugins: Plugin[]) {
  const entryPlugin: Plugin = {
    name: "entry",
    setup: (bundler) =>
      bundler.onResolve({ filter: /^packed:entry$/ }, () => ({ path: entry, sideEffects: true })),
  };
  return build({
    ...COMMON_OPTIONS,
    // Through an importer, the entry's exports leave no `export` in the output.
    ...(format === "cjs"
      ? { entryPoints: [entry] }
      : { stdin: { contents: `import "${ENTRY}";` } }),
    absWorkingDir: layout.root,
    outfile: join(layout.root, "script.js"),
    bundle: true,
    format,
    keepNames: true,
    supported: { "dynamic-import": false },
    define: { "process.env.NODE_ENV": '"production"' },
    sourcemap: "external",
    legalComments: "inline",
    metafile: true,
    plugins: [entryPlugin, ...plugins],
  });
}

/** Only the format of ES modules allows an `await` at the top level. */
async function bundleProgram(entry: string, layout: Layout, plugins: Plugin[]) {
  const errorsOf = (error: unknown) => (error as Partial<BuildFailure>).errors ?? [];
  const as = async (format: Format) => ({
    format,
    ...(await bundleAs(format, entry, layout, plugins)),
  });
  try {
    return await as("cjs").catch((error: unknown) => {
      if (errorsOf(error).some(({ text }) => text.startsWith("Top-level await"))) return as("esm");
      throw error;
    });
  } catch (error) {
    const errors = errorsOf(error);
    if (errors.length === 0) throw error;
    // esbuild wraps what a plugin throws, such as the failure to build an addon.
    const thrown = errors.find(({ detail }) => detail instanceof Error);
    throw thrown?.detail ?? new InputError(errors.map((item) => problemOf(item, entry)));
  }
}

/** How a stack trace names a file: within the project, or after its package. */
function shownName(file: string, layout: Layout): string {
  const owner = layout.ownerOf(file);
  if (owner === undefined) return layout.nameOf(file);
  return join("node_modules", packageJsonIn(owner)!.name!, file.slice(owner.length));
}

function renamed(sourceMap: string, folder: string, layout: Layout): object {
  const map = JSON.parse(sourceMap) as { sources: string[] };
  const files = map.sources.map((source) => resolve(folder, decodeURIComponent(source)));
  return { ...map, sources: files.map((file) => shownName(file, layout)) };
}

export async function bundleScript(entry: string, layout: Layout, findings: Findings) {
  const bindings = new Bindings(layout);
  const plugins = [bindings.plugin, sources(layout, findings)];
  let result;
  do result = await bundleProgram(entry, layout, plugins);
  while (await bindings.catchUp());

  const [map, code] = result.outputFiles.map(({ text }) => text);
  const parts = ["(function ($packed) {\n"];
  const sections: Section[] = [];
  let line = 1;
  const add = (head: string, body: string, origin: { file: string } | { map: object }) => {
    sections.push({ line: line + 1, ...origin });
    parts.push(`${head}\n${body}\n};\n`);
    line += body.split(/\r\n|[\n\r\u2028\u2029]/).length + 2;
  };

  for (const [file, verbatim] of [...bindings.verbatim].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const { text, sourceMap } = verbatim;
    add(
      `function ${functionOf(verbatim)}(exports, require, module, __filename, __dirname) {`,
      text,
      sourceMap
        ? { map: renamed(sourceMap, dirname(file), layout) }
        : { file: shownName(file, layout) },
    );
  }
  const { inputs } = result.metafile;
  const isModule = result.format === "esm" || inputs[layout.nameOf(entry)]?.format === "esm";
  const kind = result.format === "esm" ? "async function" : "function";
  add(
    `return ${kind} (require, module, exports) {${isModule ? '"use strict";' : ""}`,
    code.replace(/^#!/, "//"),
    { map: renamed(map, layout.root, layout) },
  );

  return {
    text: `${parts.join("")}})\n`,
    sections,
    inputs: Object.keys(inputs)
      .filter((name) => !/^(builtin:|bundled:|<stdin>$)/.test(name))
      .map((name) => resolve(layout.root, name)),
    modules: bindings.modules,
    warnings: result.warnings.map((item) => problemOf(item, entry)),
  } satisfies Script;
}
