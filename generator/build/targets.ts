import { basename, dirname, join, relative } from "node:path";
import { inPackage } from "../paths";
import { builtInLibrary, EFL, runtimeExtensions } from "./bindings";
import type { Context } from "./context";
import { filesIn, hashOf, json, link, writeIfChanged } from "./files";
import { compileFlags, includeFolders, linkFlags, sourceFiles } from "./flags";
import { inStaging, type LibrarySpec } from "./project";
import { nodeFolder, pkgConfig } from "./system";

/**
 * One addon to compile. Make cannot cope with every character in a path, so a target has only plain
 * paths, relative to the staging folder: links stand for what lies elsewhere, and flags lie in files.
 */
export interface Target {
  /** The compiler's output is `<name>.node`. */
  name: string;
  sources: string[];
  includes: string[];
  /** Changes with the flags and the libraries' versions, which make does not watch. */
  define: string;
}

/** Flags from the user, and a name that keeps their objects apart from those of other flags. */
export interface Variant {
  suffix: string;
  compile: string[];
  link: string[];
}

const responseFile = (flags: string[]) =>
  flags.map((flag) => `${flag.replace(/[\s"'\\]/g, "\\$&")}\n`).join("");

/** Describes the targets to node-gyp and to CMake. */
export class Targets {
  /** The real path behind each link. */
  readonly links = new Map<string, string>();
  private readonly targets: Target[] = [];
  private readonly common: string[];

  constructor(
    private readonly context: Context,
    private readonly variant: Variant,
  ) {
    const native = this.link("native", inPackage("native"));
    this.common = [
      native,
      `${native}/glue`,
      this.link("node-addon-api", dirname(require.resolve("node-addon-api/package.json"))),
    ];
  }

  /** As one translation unit it compiles in a quarter of the time, which mostly goes to headers. */
  addRuntime(): Target {
    const [runtime, bindings] = [inPackage("native", "runtime"), inPackage("bindings")];
    const sources = [
      ...filesIn(runtime, /\.cc$/).map((name) => `runtime/${name}`),
      ...runtimeExtensions().map((path) => relative(bindings, path)),
    ];
    const unit = sources.map((path) => `#include "${path}"\n`).join("");
    writeIfChanged(inStaging(this.context.project, "runtime.cc"), unit);
    const includes = [this.link("runtime", runtime), this.link("bindings", bindings)];
    return this.add("runtime", builtInLibrary(EFL), ["runtime.cc"], includes);
  }

  addLibrary(library: LibrarySpec): Target {
    const { name } = library;
    const plain = (path: string) => {
      const id = hashOf(relative(this.context.project.root, path)).slice(0, 6);
      return this.link(`${id}-${basename(path).replace(/[^\w.-]/g, "_")}`, path);
    };
    const glue = filesIn(inStaging(this.context.project, name, "out"), /\.cc$/);
    return this.add(
      name,
      library,
      [...glue.map((file) => `${name}/out/${file}`), ...sourceFiles(library).map(plain)],
      [`${name}/c`, ...includeFolders(library).map(plain)],
    );
  }

  /** Writes both lists, and returns a key that changes whenever they do. */
  write(): string {
    const lists = { "targets.gypi": this.gypi(), "targets.cmake": this.cmake() };
    for (const [name, text] of Object.entries(lists)) {
      writeIfChanged(inStaging(this.context.project, name), text);
    }
    return hashOf(lists);
  }

  private link(name: string, target: string): string {
    link(inStaging(this.context.project, "links", name), target);
    this.links.set(`links/${name}`, target);
    return `links/${name}`;
  }

  private add(addon: string, library: LibrarySpec, sources: string[], includes: string[]): Target {
    const { project, efl } = this.context;
    const name = addon + this.variant.suffix;
    const compile = [...compileFlags(efl, library.pkgConfig), ...this.variant.compile];
    // Binding at once turns a symbol that has gone into an error at import, not a crash at a call.
    const libraries = ["-Wl,-z,now", ...linkFlags(this.context, library), ...this.variant.link];
    writeIfChanged(inStaging(project, `${name}.cflags`), responseFile(compile));
    writeIfChanged(inStaging(project, `${name}.libs`), responseFile(libraries));
    const versions = pkgConfig("--modversion", ["eina", ...library.pkgConfig]);
    const define = `NODE_EFL_BUILD=0x${hashOf(compile, libraries, versions)}`;
    const target = { name, sources, includes: [...includes, ...this.common], define };
    this.targets.push(target);
    return target;
  }

  private gypi(): string {
    // Flags reach the compiler as they are, and it runs in build/.
    const flagsIn = (file: string) => [`@../generated/.staging/${file}`];
    const targets = this.targets.map(({ name, sources, includes, define }) => ({
      target_name: name,
      sources,
      include_dirs: includes,
      defines: [define],
      cflags: flagsIn(`${name}.cflags`),
      link_settings: { ldflags: flagsIn(`${name}.libs`) },
    }));
    return json({ targets });
  }

  private cmake(): string {
    // cmake-js brings the headers of Node-API, but not libuv's.
    const node = nodeFolder();
    const system = node ? [this.link("node", join(node, "include", "node"))] : [];
    const staged = (path: string) => `"\${CMAKE_CURRENT_LIST_DIR}/${path}"`;
    const paths = (list: string[]) => list.map((path) => `\n  ${staged(path)}`).join("");
    const flagsIn = (file: string) => `@\${staging}/${file}`;
    const heading = 'file(RELATIVE_PATH staging "${CMAKE_BINARY_DIR}" "${CMAKE_CURRENT_LIST_DIR}")';
    const commands = this.targets.flatMap(({ name, sources, includes, define }) => [
      `add_library(${name} MODULE${paths(sources)})`,
      `target_include_directories(${name} PRIVATE${paths([...includes, ...system])})`,
      `target_compile_definitions(${name} PRIVATE ${define})`,
      `target_compile_options(${name} PRIVATE ${flagsIn(`${name}.cflags`)})`,
      `target_link_options(${name} PRIVATE ${flagsIn(`${name}.libs`)})\n`,
    ]);
    return [`${heading}\n`, ...commands].join("\n");
  }
}
