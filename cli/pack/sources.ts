/** The bundler's plugin for the program's own files and its npm packages. */
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { build, type BuildOptions, type Plugin } from "esbuild";
import type { Layout } from "./layout";
import { folderAbove, hasAddon, isBinding, packageJsonIn, SINGLETONS } from "../project/packages";
import { type References, referencesIn } from "./references";

export const COMMON_OPTIONS = {
  platform: "node",
  target: "node20",
  jsx: "automatic",
  sourcesContent: false,
  write: false,
  logLevel: "silent",
} satisfies BuildOptions;

const ASKS_FOR_PLACE = /import\.meta|__dirname|__filename|require\.resolve/;

/** What the program's own files say, beyond their imports. */
export class Findings {
  readonly references = new Map<string, References>();
  /** The ids that they give to `app.id`. */
  readonly ids = new Set<string>();
  showsVideo = false;
}

/** A file as JavaScript, in which each way to ask where it is leads to its packed place. */
async function withPlace(file: string, place: string): Promise<string> {
  const { outputFiles } = await build({
    ...COMMON_OPTIONS,
    entryPoints: [file],
    // The paths in the source map are relative to this. Nothing is written.
    outfile: `${file}.js`,
    target: "esnext",
    sourcemap: "inline",
    define: {
      "import.meta": place,
      __dirname: `${place}.dirname`,
      __filename: `${place}.filename`,
      "require.resolve": `${place}.requireResolve`,
    },
  });
  return outputFiles[0].text;
}

function isEsModule(file: string): boolean {
  if (!file.endsWith(".js")) return !/\.(cjs|node)$/.test(file);
  return packageJsonIn(folderAbove(file, () => true)!)!.type === "module";
}

export function sources(layout: Layout, findings: Findings): Plugin {
  const withAddon = new Map<string, boolean>();
  const isNative = (folder: string) => {
    if (!withAddon.has(folder)) withAddon.set(folder, !isBinding(folder) && hasAddon(folder));
    return withAddon.get(folder)!;
  };

  return {
    name: "sources",
    setup(bundler) {
      // A script is no ES module, so it cannot keep an `import` of one of Node's own modules.
      bundler.onResolve({ filter: /^[\w:/]+$/ }, ({ path }) =>
        isBuiltin(path) || path.startsWith("node:") ? { path, namespace: "builtin" } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
        contents: `module.exports = $packed.require(${JSON.stringify(path)});`,
      }));

      // A tsconfig.json can ask for jsxDEV, which React's production build lacks.
      bundler.onLoad({ filter: /\/react\/jsx-dev-runtime\.js$/ }, () => ({
        contents: 'export { Fragment, jsx as jsxDEV } from "./jsx-runtime.js";',
      }));

      // A linked package would otherwise bring a copy from its own node_modules.
      bundler.onResolve({ filter: SINGLETONS }, async ({ path, kind, resolveDir }) => {
        if (resolveDir === layout.root || path.startsWith("node-efl")) return undefined;
        const found = await bundler.resolve(path, { kind, resolveDir: layout.root });
        return found.errors.length === 0 ? found : undefined;
      });

      bundler.onLoad({ filter: /\.([cm]?[jt]sx?|node)$/, namespace: "file" }, async ({ path }) => {
        const owner = layout.ownerOf(path);
        const native = owner !== undefined && isNative(owner);
        if (native) layout.copyWhole(owner);
        // Such packages find their addons in many ways, some of which read the stack.
        if (path.endsWith(".node") || (native && !isEsModule(path))) {
          if (!native) layout.files.add(path);
          const contents = `module.exports = $packed.require(${layout.placeOf(path)}.filename);`;
          return { contents };
        }

        const text = readFileSync(path, "utf8");
        if (owner === undefined) {
          const assigned = /^\s*app\.id\s*=\s*["'`]([\w.-]+)["'`]/m.exec(text);
          if (assigned) findings.ids.add(assigned[1]);
          findings.showsVideo ||= /\b(Canvas\.Video|Elm\.(Video|Player)|Emotion\.)/.test(text);
        }
        if (!ASKS_FOR_PLACE.test(text)) return undefined;
        const place = layout.placeOf(path);
        // The bundler reports a syntax error itself.
        const code = await withPlace(path, place).catch(() => "");
        if (!code.includes(place)) return undefined;
        if (owner === undefined) findings.references.set(path, referencesIn(code, path));
        else if (!isBinding(owner)) layout.copyWhole(owner);
        // Only in TypeScript may a file pass on a name that is just a type.
        return { contents: code, loader: /\.[cm]?tsx?$/.test(path) ? "ts" : "js" };
      });
    },
  };
}
