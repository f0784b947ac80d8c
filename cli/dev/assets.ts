/** The project's assets, and which changes to them are the program's own doing. */
import { basename } from "node:path";
import { isInside, walk } from "../project/paths";
import { readAssets } from "../project/settings";
import { progress } from "../progress";
import { shortName } from "./sources";

/** Packages, hidden files, and the backups of editors. */
const NO_ASSET = /^node_modules$|^[.#]|~$/;
/** So many runs in a row, each cut short this soon by the same asset, are a loop. */
const LOOP_RUNS = 3;
const LOOP_TIME = 10_000;

export class Assets {
  /** The files and folders that package.json lists. */
  listed: string[] = [];
  private readonly found = new Set<string>();
  private readonly written = new Set<string>();
  /** For each asset, how many of the last runs it has changed early in. */
  private earlier = new Map<string, number>();
  private current = new Map<string, number>();
  private startTime = 0;

  constructor(private readonly root: string) {}

  has(file: string): boolean {
    return this.found.has(file);
  }

  /** The files that there are now. */
  scan(): string[] {
    try {
      this.listed = readAssets(this.root);
      const files = this.listed.flatMap((top) => walk(top, (to) => NO_ASSET.test(basename(to))));
      for (const file of files) this.found.add(file);
      return files;
    } catch {
      // package.json may be half edited, and the program can run all the same.
      return [];
    }
  }

  noteStart(): void {
    [this.earlier, this.current] = [this.current, new Map()];
    this.startTime = performance.now();
  }

  noteWritten(path: string): void {
    this.written.add(path);
  }

  /** Takes note of a change, and tells whether the program is to be restarted for it. */
  acceptChange(file: string): boolean {
    if ([...this.written].some((path) => isInside(file, path))) return false;
    if (performance.now() - this.startTime > LOOP_TIME) return true;
    // What a library in C, a thread or another process writes shows only in this way.
    const runs = (this.earlier.get(file) ?? 0) + 1;
    this.current.set(file, runs);
    if (runs <= LOOP_RUNS) return true;
    this.written.add(file);
    progress.step(`${shortName(file)} changes after each start, so it no longer causes a restart`);
    return false;
  }
}
