/** Replaces modules of React components in the running program. */
import { existsSync } from "node:fs";
import type { MessagePort } from "node:worker_threads";
import { isLikelyComponentType, register } from "react-refresh/runtime";
import type { Loading } from "./messages";
import { hasChanged, moduleAddress, shortName } from "./sources";

type Exports = Record<string, unknown>;

/** A change that the running program cannot take. The message says why. */
export class NeedsRestart extends Error {}

const isHook = ([name, value]: [string, unknown]): boolean =>
  typeof value === "function" && [name, value.name].some((text) => /^use[A-Z]/.test(text));

/** Any other export would live on, as its old value, in the modules that have imported it. */
function requireOnlyComponents(file: string, exports: Exports): void {
  const entries = Object.entries(exports);
  const others = entries.filter((entry) => !isLikelyComponentType(entry[1]) && !isHook(entry));
  if (others.length === entries.length) throw new NeedsRestart(hasChanged([file]));
  if (others.length === 0) return;
  throw new NeedsRestart(`${shortName(file)} exports ${others[0][0]}, which is no component`);
}

/** Babel does not register classes, or the results of every higher-order component. */
function registerExports(file: string, exports: Exports): void {
  for (const [name, value] of Object.entries(exports)) {
    if (isLikelyComponentType(value)) register(value, `${file} export ${name}`);
  }
}

export class HotUpdates {
  private readonly importers = new Map<string, Set<string>>();
  /** The entry points of threads, and whatever else only a restart runs again. */
  private readonly fixed = new Set<string>();
  /** Each file's last version that ran to its end. */
  private readonly working = new Map<string, number>();
  /** The files of an update that failed, which the next one tries again. */
  private readonly pending = new Set<string>();
  /** New files that have never run to their end, so that nothing holds their exports. */
  private readonly failedAtFirst = new Set<string>();
  private version = 0;

  /** @param hooks - Tells the module hooks which version of each file an import gets. */
  constructor(private readonly hooks: MessagePort) {}

  noteLoading({ file, importer, isMainThreadModule }: Loading): void {
    if (!importer || !isMainThreadModule) this.fixed.add(file);
    else this.importers.set(file, (this.importers.get(file) ?? new Set<string>()).add(importer));
  }

  /** Loads what `performReactRefresh` then shows. Throws `NeedsRestart`, or the error of a module that fails. */
  async apply(changed: string[]): Promise<void> {
    const affected = new Set([...[...this.pending].filter(existsSync), ...changed]);
    for (const file of affected) {
      for (const importer of await this.prepare(file)) {
        if (existsSync(importer)) affected.add(importer);
      }
    }

    const version = ++this.version;
    const saved = [...affected].map((file): [string, number] => [file, version]);
    this.hooks.postMessage(new Map([...this.working, ...saved]));
    for (const file of affected) this.pending.add(file);
    for (const file of affected) {
      const exports = (await import(moduleAddress(file, version))) as Exports;
      if (this.failedAtFirst.has(file)) continue;
      requireOnlyComponents(file, exports);
      registerExports(file, exports);
    }

    for (const file of affected) this.working.set(file, version);
    this.pending.clear();
    this.failedAtFirst.clear();
  }

  /** Checks that the file can be replaced, and gives the modules that must then run again too. */
  private async prepare(file: string): Promise<Iterable<string>> {
    const importers = this.importers.get(file);
    if (!importers || this.fixed.has(file) || !existsSync(file)) {
      throw new NeedsRestart(hasChanged([file]));
    }
    const address = moduleAddress(file, this.working.get(file));
    const exports = (await import(address).catch(() => null)) as Exports | null;
    if (!exports) {
      this.failedAtFirst.add(file);
      return importers;
    }
    requireOnlyComponents(file, exports);
    registerExports(file, exports);
    // React swaps components, but a hook is called by its importer's own binding.
    return Object.entries(exports).some(isHook) ? importers : [];
  }
}
