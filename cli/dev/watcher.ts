/** Tells when files are saved, however the editor writes them. */
import { existsSync, type FSWatcher, readFileSync, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";

/** A save is several writes, and "save all" several files. */
const QUIET_TIME = 30;
/** A file that is empty or gone is probably in the middle of its save. */
const QUIET_TIME_IF_EMPTY = 300;

const contentOf = (file: string): string => (existsSync(file) ? readFileSync(file, "latin1") : "");

/** Stands for the content of a file that may be too large to keep. */
function stampOf(file: string): string {
  const stats = existsSync(file) && statSync(file);
  return stats && stats.size > 0 ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : "";
}

/** Watches folders, since many editors save by putting a new file in the old one's place. */
export class Watcher {
  private readonly contents = new Map<string, string>();
  private readonly folders = new Map<string, FSWatcher>();
  private readonly touched = new Set<string>();
  private readonly large = new Set<string>();
  private timer?: NodeJS.Timeout;

  /** @param listener - Gets those of the saved files whose content has changed, and all of them. */
  constructor(private readonly listener: (changed: string[], saved: string[]) => void) {}

  add(file: string, { mayBeLarge = false } = {}): void {
    if (this.contents.has(file)) return;
    if (mayBeLarge) this.large.add(file);
    this.contents.set(file, this.read(file));
    if (!this.folders.has(dirname(file))) this.watchFolder(dirname(file));
  }

  close(): void {
    clearTimeout(this.timer);
    for (const watcher of this.folders.values()) watcher.close();
  }

  private read(file: string): string {
    return this.large.has(file) ? stampOf(file) : contentOf(file);
  }

  private watchFolder(folder: string): void {
    this.folders.get(folder)?.close();
    if (!existsSync(folder)) return;
    const watcher = watch(folder, (_, name) => name && this.touch(join(folder, name)));
    this.folders.set(folder, watcher);
  }

  private touch(path: string): void {
    if (this.folders.has(path)) {
      // It may have been made anew, as by a change of git branch.
      this.watchFolder(path);
      for (const file of this.contents.keys()) if (dirname(file) === path) this.touch(file);
    }
    if (!this.contents.has(path)) return;
    this.touched.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if ([...this.touched].every((file) => this.read(file))) this.flush();
      else this.timer = setTimeout(() => this.flush(), QUIET_TIME_IF_EMPTY);
    }, QUIET_TIME);
  }

  private flush(): void {
    const changed = [...this.touched].filter((file) => this.read(file) !== this.contents.get(file));
    for (const file of changed) this.contents.set(file, this.read(file));
    const touched = [...this.touched];
    this.touched.clear();
    this.listener(changed, touched);
  }
}
