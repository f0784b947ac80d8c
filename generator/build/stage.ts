import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { abiOf } from "../model/abi";
import { declaredSymbols } from "../model/symbols";
import type { Model } from "../model/types";
import { inPackage, PACKAGE_ROOT } from "../paths";
import { UserError } from "../problems";
import { readText } from "../text";
import type { Context } from "./context";
import {
  hashOf,
  json,
  readIfPresent,
  readNote,
  remove,
  writeFolder,
  writeIfChanged,
} from "./files";
import { headersOf } from "./flags";
import { type Reading, readLibrary } from "./inputs";
import { findUnusableStructs, lackedByLibraries, symbolsOf } from "./probe";
import { eflCorrectionFiles, inStaging, type LibrarySpec } from "./project";

/** What the .eo files promise and the C side does not keep. */
interface Gaps {
  symbols: string[];
  structs: string[];
}

interface Note {
  key: string;
  /** The modules that ran to generate the files. A change to any other needs no new run. */
  modules: string[];
  files: string[];
  gaps: Gaps;
  warnings: string[];
}

/** Node learns what `import` may take from a module by scanning it, so this one is short. */
export function exportList(module: string, names: string[]): string {
  const lines = names.map((name) => `exports.${name} = library.${name};\n`);
  return `const library = require(${JSON.stringify(module)});\n\n${lines.join("")}`;
}

export function exportedNames(code: string): string[] {
  return [...new Set([...code.matchAll(/^exports\.([\w$]+) =/gm)].map((match) => match[1]))];
}

/** A library whose generated files lie in the staging folder. */
export class StagedLibrary {
  readonly folder: string;
  readonly reading: Reading;
  private readonly unlinked: string[];
  private note: Note | null;
  private gaps: Gaps;

  constructor(
    private readonly context: Context,
    readonly spec: LibrarySpec,
  ) {
    this.folder = inStaging(context.project, spec.name, "out");
    this.note = readNote<Note>(`${this.folder}.json`);
    this.reading = readLibrary(context, spec);
    this.unlinked = lackedByLibraries(context, spec, declaredSymbols(this.model));
    // What a library's own sources define is known only after linking. Until then, the last build's
    // answer is the best guess.
    const guess = new Set(this.note?.gaps.symbols);
    this.gaps = {
      symbols: this.unlinked.filter((symbol) => spec.sources.length === 0 || guess.has(symbol)),
      structs: [],
    };
    if (this.note?.gaps.structs.length) this.probeStructs();
  }

  get model(): Model {
    return this.reading.model;
  }

  get warnings(): string[] {
    return [...this.reading.warnings, ...(this.note?.warnings ?? [])];
  }

  /** Looks for structs that make the glue fail to compile. True if there is news. */
  probeStructs(): boolean {
    return this.learn({ structs: findUnusableStructs(this.context, this.spec, this.model) });
  }

  /** Compares the linked addon with what the glue expects of it. True if there is news. */
  probeSymbols(addon: string): boolean {
    if (this.spec.sources.length === 0) return false;
    const { defined, needed } = symbolsOf(addon);
    const unresolved = lackedByLibraries(this.context, this.spec, needed);
    if (unresolved.length > 0) {
      throw new UserError(
        `The C sources of ${this.spec.name} use ${unresolved.join(", ")}, which neither they nor ` +
          `a linked library define. Is a --source, --lib or --pkg-config missing?`,
      );
    }
    return this.learn({ symbols: this.unlinked.filter((symbol) => !defined.has(symbol)) });
  }

  /** Writes the generated files, unless they are current. */
  generate(): void {
    const corrections = [...eflCorrectionFiles(), ...this.spec.corrections];
    const { version } = this.context.efl;
    const inputs = [this.reading.key, version, this.spec, this.gaps, corrections.map(readText)];
    const keyFor = (modules: string[]) =>
      hashOf(
        inputs,
        modules.map((module) => readIfPresent(inPackage(module))),
      );
    const { note } = this;
    const complete = note?.files.every((name) => existsSync(join(this.folder, name)));
    if (note && complete && note.key === keyFor(note.modules)) return;

    this.context.reporter.step(`Generating the binding of ${this.spec.name}`);
    const { files, warnings } = this.run(corrections);
    const modules = Object.keys(require.cache)
      .map((path) => relative(PACKAGE_ROOT, path))
      .filter((path) => path.startsWith("dist/"))
      .concat("package.json", "dist/corrections.schema.json");
    remove(`${this.folder}.json`);
    writeFolder(this.folder, files);
    this.note = {
      key: keyFor(modules),
      modules,
      files: [...files.keys()],
      gaps: this.gaps,
      warnings,
    };
    writeIfChanged(`${this.folder}.json`, json(this.note));
  }

  private run(corrections: string[]) {
    /* eslint-disable @typescript-eslint/no-require-imports -- slow to load, and often not needed */
    const { loadCorrections } =
      require("../corrections/load") as typeof import("../corrections/load");
    const { generate } = require("../generate") as typeof import("../generate");
    /* eslint-enable @typescript-eslint/no-require-imports */
    const { spec, model } = this;
    const { plan, files } = generate(model, {
      name: spec.name,
      eflVersion: this.context.efl.version,
      headers: headersOf(spec),
      corrections: corrections.map(loadCorrections),
      dependency: spec.eo.length > 0 ? "node-efl" : null,
      extrasModule: spec.extrasModule,
      missingSymbols: new Set(this.gaps.symbols),
      unusableStructs: new Set(this.gaps.structs),
    });
    files.set("exports.js", exportList("./index.js", exportedNames(files.get("index.js")!)));
    // Code that is compiled into the addon cannot change behind its back.
    const abi = abiOf(model, ({ own }) => own && spec.sources.length === 0);
    files.set("abi.json", json({ version: 1, abi }));
    return { files, warnings: plan.warnings };
  }

  private learn(found: Partial<Gaps>): boolean {
    const before = hashOf(this.gaps);
    this.gaps = { ...this.gaps, ...found };
    return hashOf(this.gaps) !== before;
  }
}
