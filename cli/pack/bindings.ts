/**
 * The bundler's plugin for node-efl and for the packages of `efl-bindgen generate`. Their code goes
 * into a script word for word: esbuild would rename its classes, and keeping the names would slow
 * down every closure. In its place the bundler gets a small module that has the same imports.
 */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Plugin } from "esbuild";
import { bundle } from "../../generator/build/bundle";
import { filesIn } from "../../generator/build/files";
import { openProject } from "../../generator/build/manifest";
import { inPackage } from "../../generator/paths";
import { BUNDLED, LEGACY_BUNDLE, LEGACY_MODULE, MAIN_BUNDLE } from "../../lib/load/bundle";
import { RUNTIME_ADDON } from "../../lib/load/errors";
import { ensureBuilt } from "../project/built";
import type { Layout } from "./layout";
import { isBinding } from "../project/packages";

export interface Verbatim {
  file: string;
  /** The expression for its `Place`, whose last part also names its function. */
  place: string;
  text: string;
  sourceMap?: string;
}

/** React has no class whose name matters, but makes many closures. */
const REACT = /\/(react|react-reconciler|scheduler)\/cjs\/[\w.-]+\.production\.js$/;

const packedLoader: Plugin = {
  name: "packed-loader",
  setup(bundler) {
    bundler.onLoad({ filter: /\/lib\/load\.ts$/ }, () => {
      const loader = JSON.stringify(join(__dirname, "runtime", "addons.js"));
      return { contents: `export { loadAddon, loadRuntimeAddon } from ${loader};` };
    });
    // That file is compiled, but must share these modules with the rest of the bundle.
    bundler.onResolve({ filter: /^\.\.\/\.\.\/\.\.\/lib\/load\/\w+$/ }, ({ path }) => ({
      path: inPackage("lib", "load", `${basename(path)}.ts`),
    }));
  },
};

const importsOf = (text: string) =>
  [...new Set([...text.matchAll(/\brequire\(("[^"\n]+")\)/g)].map((match) => match[1]))].sort();

export const functionOf = ({ place }: Verbatim) => `$module_${place.split(".").at(-1)}`;

/** The bindings of one script. */
export class Bindings {
  readonly verbatim = new Map<string, Verbatim>();
  /** The modules of node-efl's main bundle that the script asks for. */
  readonly modules = new Set<string>();
  #bundled = { count: 0, text: "", sourceMap: "" };

  constructor(private readonly layout: Layout) {}

  /** Bundles the modules found so far. True if those import more, so the script must be built again. */
  async catchUp(): Promise<boolean> {
    const before = this.#bundled;
    if (before.count === this.modules.size) return false;
    const { library, file } = MAIN_BUNDLE;
    const subset = { names: [...this.modules].sort(), plugins: [packedLoader] };
    const files = new Map(await bundle(library, dirname(file), subset));
    const [text, sourceMap] = ["", ".map"].map((end) => String(files.get(basename(file) + end)));
    this.#bundled = { count: this.modules.size, text, sourceMap };
    Object.assign(this.verbatim.get(file)!, { text, sourceMap });
    return importsOf(text).join() !== importsOf(before.text).join();
  }

  #standIn(file: string, text = readFileSync(file, "utf8"), sourceMap?: string): string {
    const place = this.layout.placeOf(file);
    const verbatim = { file, place, text, sourceMap };
    this.verbatim.set(file, verbatim);
    const cases = importsOf(text).map((name) => `case ${name}: return require(${name});`);
    return `const load = (name) => {
        switch (name) { ${cases.join(" ")} default: return $packed.require(name); }
      };
      const { filename, dirname } = ${place};
      ${functionOf(verbatim)}(exports, load, module, filename, dirname);`;
  }

  /** The code of a library opens the addon beside it. */
  #generated(file: string, text?: string, sourceMap?: string): string {
    const addon = join(dirname(file), `${basename(dirname(file))}.node`);
    if (existsSync(addon)) this.layout.files.add(addon);
    return this.#standIn(file, text, sourceMap);
  }

  /** A bundle exports a function, which fills a table of its modules. */
  #bundle(file: string, text?: string, sourceMap?: string): string {
    return `${this.#generated(file, text, sourceMap)}
      const fill = module.exports;
      fill((module.exports = {}), load, dirname);`;
  }

  #ofNodeEfl(file: string): string {
    if (file === inPackage("index.js")) {
      return `module.exports = require("${BUNDLED}lib/index");
        module.exports.app.id ??= $packed.manifest.id;`;
    }
    if (file === MAIN_BUNDLE.file) {
      const themes = filesIn(inPackage("generated"), /\.edj$/);
      for (const name of themes) this.layout.files.add(inPackage("generated", name));
      this.layout.files.add(RUNTIME_ADDON);
      return this.#bundle(file, this.#bundled.text, this.#bundled.sourceMap);
    }
    if (file === LEGACY_BUNDLE.file) {
      return this.#bundle(file, undefined, readFileSync(`${file}.map`, "utf8"));
    }
    if (file.startsWith(inPackage("generated/"))) return this.#generated(file);
    const name = /^module\.exports = bundled\("(.*)"\);$/m.exec(readFileSync(file, "utf8"))?.[1];
    return name ? `module.exports = require("${BUNDLED}${name}");` : this.#standIn(file);
  }

  #fromBundle(name: string): string {
    const isLegacy = LEGACY_MODULE.test(name);
    if (!isLegacy) this.modules.add(name);
    const { file } = isLegacy ? LEGACY_BUNDLE : MAIN_BUNDLE;
    return `module.exports = require(${JSON.stringify(file)})[${JSON.stringify(name)}]();`;
  }

  /** Undefined for a file that the bundler is to read itself. */
  async #load(file: string): Promise<string | undefined> {
    if (this.layout.isNodeEfl(file)) return this.#ofNodeEfl(file);
    if (REACT.test(file)) return this.#standIn(file);
    const above = /^(.*)\/generated\/[^/]+\/[^/]+$/.exec(file)?.[1];
    if (above && isBinding(above)) return this.#generated(file);
    if (basename(file) === "index.js" && isBinding(dirname(file))) {
      await ensureBuilt(openProject(dirname(file)));
    }
  }

  readonly plugin: Plugin = {
    name: "bindings",
    setup: (bundler) => {
      bundler.onResolve({ filter: new RegExp(`^${BUNDLED}`) }, ({ path }) => ({
        path: path.slice(BUNDLED.length),
        namespace: "bundled",
      }));
      bundler.onLoad({ filter: /./, namespace: "bundled" }, ({ path }) => ({
        contents: this.#fromBundle(path),
        resolveDir: inPackage(),
      }));
      bundler.onLoad({ filter: /\.js$/, namespace: "file" }, async ({ path }) => {
        const contents = await this.#load(path);
        return contents === undefined ? undefined : { contents };
      });
    },
  };
}
