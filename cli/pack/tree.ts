import * as fs from "node:fs";
import { dirname, join } from "node:path";

type Entry = ({ content: string | Buffer } | { source: string }) & { executable: boolean };

/** The files of a packed program, by their paths below its prefix, such as /usr. */
export class Tree {
  readonly files = new Map<string, Entry>();
  readonly #folders = new Set<string>();

  write(path: string, content: string | Buffer, executable = false): void {
    this.files.set(path, { content, executable });
  }

  copy(path: string, source: string): void {
    this.files.set(path, { source, executable: (fs.statSync(source).mode & 0o100) !== 0 });
  }

  /** Makes a folder even if no file lies in it. */
  folder(path: string): void {
    this.#folders.add(path);
  }

  /** The files that are copied, each as its path in the tree and on this machine. */
  copies(): [path: string, source: string][] {
    return [...this.files].flatMap(([path, entry]) =>
      "source" in entry ? [[path, entry.source] as [string, string]] : [],
    );
  }

  /** Every folder, each before those inside it. */
  folders(): string[] {
    const all = new Set<string>();
    for (let path of [...this.#folders, ...[...this.files.keys()].map(dirname)]) {
      for (; path !== "."; path = dirname(path)) all.add(path);
    }
    return [...all].sort();
  }

  /** Writes into a new folder. Every user may read the result, whatever the umask is. */
  save(prefix: string): void {
    for (const path of [".", ...this.folders()]) {
      fs.mkdirSync(join(prefix, path), { recursive: true });
      fs.chmodSync(join(prefix, path), 0o755);
    }
    for (const [path, entry] of this.files) {
      const target = join(prefix, path);
      if ("source" in entry) fs.copyFileSync(entry.source, target);
      else fs.writeFileSync(target, entry.content);
      fs.chmodSync(target, entry.executable ? 0o755 : 0o644);
    }
  }
}
