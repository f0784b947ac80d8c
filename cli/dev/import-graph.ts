/** Which of the running program's files imports which. */
import { existsSync } from "node:fs";

export class ImportGraph {
  /** The files that are loaded in another way than by an import, such as a thread's first. */
  private readonly roots = new Set<string>();
  private readonly imports = new Map<string, Set<string>>();
  private readonly files = new Set<string>();

  add(file: string, importer: string | null): void {
    this.files.add(file);
    if (importer === null) this.roots.add(file);
    else this.imports.set(importer, (this.imports.get(importer) ?? new Set<string>()).add(file));
  }

  has(file: string): boolean {
    return this.files.has(file);
  }

  isRoot(file: string): boolean {
    return this.roots.has(file);
  }

  /** Takes note of what a saved file imports now. */
  replace(importer: string, files: string[]): void {
    this.imports.set(importer, new Set(files));
  }

  /** The files in use that import one which has been renamed or removed. */
  importersOfMissing(): string[] {
    const used = new Set([...this.roots].filter(existsSync));
    const importers = new Set<string>();
    for (const importer of used) {
      for (const file of this.imports.get(importer) ?? []) {
        if (existsSync(file)) used.add(file);
        else importers.add(importer);
      }
    }
    return [...importers];
  }
}
