/** Puts a program's code, assets and packages into the folder `lib/NAME` of a tree. */
import { basename, dirname, join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { hashOf, json } from "../../generator/build/files";
import { formatProblem, InputError } from "../../generator/problems";
import { EFL_ADDON } from "../../lib/load/errors";
import { readStamp } from "../../lib/load/stamp";
import { Layout } from "./layout";
import { isForThisSystem } from "./libraries";
import { filesOf, findPackage, packageJsonIn, SINGLETONS } from "../project/packages";
import { progress } from "../progress";
import { MAIN_SCRIPT, type Manifest } from "./runtime/manifest";
import { bundleScript, type Script } from "./script";
import { APP_ID, type Settings } from "../project/settings";
import { COMMON_OPTIONS, Findings } from "./sources";
import { isInside, walk } from "../project/paths";
import { type Tree } from "./tree";

/** What the rest of the packing needs to know about a program. */
export interface Program {
  manifest: Manifest;
  /** The folders of the npm packages of which some part is shipped. */
  packages: Set<string>;
  /** The modules of node-efl that it asks for, such as `lib/desktop/index`. */
  modules: Set<string>;
  showsVideo: boolean;
}

class Packer {
  readonly #layout: Layout;
  readonly #findings = new Findings();
  /** By the source file of their entry point. */
  readonly #scripts = new Map<string, Script & { name: string }>();
  /** The source file for each path by which a script is started. */
  readonly #started = new Map<string, string>();
  readonly #home: string;

  constructor(
    private readonly settings: Settings,
    private readonly tree: Tree,
  ) {
    this.#layout = new Layout(settings.root);
    this.#home = join("lib", settings.name);
  }

  #inApp = (file: string) => join(this.#home, "app", this.#layout.pathOf(file));

  /** Bundles the entry point, then the Workers that it names, and then theirs. */
  async #bundleAll(entry: string, assets: Set<string>): Promise<void> {
    this.#started.set(entry, entry);
    for (const source of this.#started.values()) {
      if (this.#scripts.has(source)) continue;
      const name = source === entry ? MAIN_SCRIPT : `worker-${this.#scripts.size}`;
      const script = await bundleScript(source, this.#layout, this.#findings);
      this.#scripts.set(source, { ...script, name });
      for (const file of [...this.#findings.references.keys()].sort()) {
        for (const [path, found] of this.#findings.references.get(file)!.scripts) {
          if (found === entry || !assets.has(found)) this.#started.set(path, found);
        }
      }
    }
    const warnings = [...this.#scripts.values()].flatMap((script) => script.warnings);
    for (const text of new Set(warnings.map(formatProblem))) progress.warn(text);
  }

  /** Adds what the sources name for certain, and warns of what they only seem to name. */
  #followReferences(assets: Set<string>): void {
    const layout = this.#layout;
    const { root } = this.settings;
    const all = [...this.#findings.references];
    for (const [file, { named, packages }] of all) {
      // A file such as .env is shipped only if the settings ask for it.
      const isHidden = (path: string) => /(^|\/)\.[^./]/.test(layout.nameOf(path));
      for (const path of named) {
        if (assets.has(path) || !isInside(path, root) || isHidden(path)) continue;
        progress.step(`Adding ${layout.nameOf(path)}, which ${layout.nameOf(file)} names`);
        assets.add(path);
      }
      for (const specifier of packages) {
        if (SINGLETONS.test(specifier)) {
          const message = `a packed program cannot look up "${specifier}" while it runs. Import it`;
          throw new InputError([{ path: layout.nameOf(file), message }]);
        }
        const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)![0];
        const folder = findPackage(name, dirname(file));
        if (folder) layout.copyWhole(folder, name);
      }
    }
    const shipped = [...assets, ...layout.places.values(), join(root, "package.json")];
    for (const [file, { suspected }] of all) {
      for (const path of suspected.filter((path) => !shipped.some((at) => isInside(at, path)))) {
        progress.warn(
          `${layout.nameOf(file)} seems to use ${layout.nameOf(path)}, which is not packed. ` +
            'If it is needed, list it under "node-efl.assets" in package.json.',
        );
      }
    }
  }

  /** The desktop ties a window to its .desktop file by the id, so the two must agree. */
  #chooseId(): string {
    const assigned = [...this.#findings.ids].filter((id) => APP_ID.test(id)).sort();
    const fallback = this.settings.name.replace(/[+.]/g, "-").replace(/^\d/, "_$&");
    const id = this.settings.id ?? assigned.at(0) ?? fallback;
    for (const other of assigned.filter((item) => item !== id)) {
      progress.warn(`The program sets app.id to "${other}", but its .desktop file is for "${id}".`);
    }
    return id;
  }

  /** A Worker is started by the path of its source, so a stub lies there. */
  #writeStubs(): void {
    for (const [path, source] of this.#started) {
      const stub = this.#inApp(path);
      const start = JSON.stringify(relative(dirname(stub), join(this.#home, "start.js")));
      const name = JSON.stringify(this.#scripts.get(source)!.name);
      const text = /\.m[jt]s$/.test(path)
        ? `import(${start}).then((start) => start.default.run(${name}, { exports: {} }));\n`
        : `require(${start}).run(${name}, module);\n`;
      this.tree.write(stub, text);
    }
  }

  /** Node must read the scripts and stubs as CommonJS. Programs often read their version here. */
  #writePackageJson(assets: Set<string>): void {
    const { root } = this.settings;
    const path = join(root, "package.json");
    const references = [...this.#findings.references.values()];
    const isRead = assets.has(path) || references.some(({ suspected }) => suspected.includes(path));
    const own = { ...(isRead && packageJsonIn(root)), type: undefined };
    this.tree.write(join(this.#home, "app", "package.json"), json(own));
    this.tree.write(join(this.#home, "package.json"), json({ type: "commonjs" }));
  }

  async #writeScripts(): Promise<Manifest> {
    const { efl: version, libraries } = readStamp(EFL_ADDON)!;
    const manifest: Manifest = {
      id: this.#chooseId(),
      title: this.settings.title,
      efl: { version, libraries },
      scripts: {},
      places: {},
    };
    for (const [key, file] of [...this.#layout.places].sort()) {
      manifest.places[key] = this.#layout.pathOf(file);
      // A path such as `${__dirname}/../assets` leads through the folder.
      if (this.#findings.references.has(file)) this.tree.folder(dirname(this.#inApp(file)));
    }
    for (const [source, { name, text, sections }] of this.#scripts) {
      manifest.scripts[name] = {
        source: this.#layout.pathOf(source),
        hash: hashOf(text),
        encoding: Buffer.byteLength(text) === text.length ? "latin1" : "utf8",
      };
      this.tree.write(join(this.#home, `${name}.js`), text);
      this.tree.write(join(this.#home, `${name}.js.map.gz`), gzipSync(JSON.stringify(sections)));
    }
    const { outputFiles } = await build({
      ...COMMON_OPTIONS,
      absWorkingDir: join(__dirname, "runtime"),
      entryPoints: ["start.js"],
      bundle: true,
      define: { MANIFEST: JSON.stringify(manifest) },
    });
    this.tree.write(join(this.#home, "start.js"), outputFiles[0].text);
    return manifest;
  }

  async pack(entry: string, outputs: string[]): Promise<Program> {
    const { settings, tree } = this;
    const layout = this.#layout;
    const skip = (path: string) =>
      outputs.includes(path) || /^(node_modules|\.git)$/.test(basename(path));
    const assets = new Set(settings.assets.flatMap((path) => walk(path, skip)));
    await this.#bundleAll(entry, assets);
    this.#followReferences(assets);

    const whole = layout.placePackages();
    for (const [path, folder] of whole) {
      for (const file of filesOf(folder).filter(isForThisSystem)) {
        tree.copy(join(this.#home, "app", path, relative(folder, file)), file);
      }
    }
    for (const file of assets) tree.copy(join(this.#home, "app", layout.nameOf(file)), file);
    for (const file of layout.files) tree.copy(this.#inApp(file), file);
    this.#writePackageJson(assets);
    this.#writeStubs();

    const scripts = [...this.#scripts.values()];
    const owners = scripts.flatMap(({ inputs }) =>
      inputs.map((file) => layout.ownerOf(file) ?? []),
    );
    return {
      manifest: await this.#writeScripts(),
      packages: new Set([...owners.flat(), ...whole.map(([, folder]) => folder)]),
      modules: new Set(scripts.flatMap(({ modules }) => [...modules])),
      showsVideo: this.#findings.showsVideo,
    };
  }
}

/** `outputs` are the paths that packing writes to, which are never taken as assets. */
export function addProgram(tree: Tree, settings: Settings, entry: string, outputs: string[]) {
  return new Packer(settings, tree).pack(entry, outputs);
}
