import { readFileSync, readlinkSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fingerprint, HEADER_FILE } from "./eo-folder";

/** Raised with every change to what generated code may ask of the runtime. */
export const GENERATED_CODE_VERSION = 4;

export interface WatchedFolder {
  /** Absolute for EFL's folder. A library's own is relative to the stamp's folder. */
  path: string;
  /** Its C headers are watched, and not its .eo files. */
  headers?: boolean;
  fingerprint: string | null;
  /** Modification times by relative path. While they hold, the fingerprint does. */
  times: Record<string, number>;
}

/** What an addon was built from. It lies beside the addon, as `<name>.stamp.json`. */
export interface Stamp {
  version: 1;
  library: string;
  /** The version of node-efl and a hash of the headers that its addons share. */
  runtime: string;
  /** A hash of the generated C++, which the generated JavaScript must match. */
  glue: string;
  /** A hash of the library's own C files and corrections. */
  sources: string;
  efl: string;
  /** The folder of EFL's shared libraries. */
  libraries: string;
  backend: string;
  folders: WatchedFolder[];
  /** What the build wrote to this folder. */
  files: string[];
}

export const stampPath = (addon: string) => addon.replace(/\.node$/, ".stamp.json");

/** Null if there is none, or none in a format that this version reads. */
export function readStamp(addon: string): Stamp | null {
  try {
    const stamp = JSON.parse(readFileSync(stampPath(addon), "utf8")) as Stamp;
    return stamp.version === 1 ? stamp : null;
  } catch {
    return null;
  }
}

/** The folders whose .eo files or headers differ from the build's. One that is absent does not differ. */
export function changedFolders(addon: string, stamp: Stamp): string[] {
  return stamp.folders.flatMap((watched) => {
    const folder = resolve(dirname(addon), watched.path);
    try {
      const untouched = Object.entries(watched.times).every(
        ([path, time]) => statSync(join(folder, path), { throwIfNoEntry: false })?.mtimeMs === time,
      );
      const now = untouched ? null : fingerprint(folder, watched.headers ? HEADER_FILE : undefined);
      return now === null || now === watched.fingerprint ? [] : [folder];
    } catch {
      // A shipped program has no .eo files, or may not read them.
      return [];
    }
  });
}

/** A quick look at the link that the dynamic linker follows, which names the version. */
export function isSameEfl({ libraries, efl }: Stamp): boolean {
  if (process.env.LD_LIBRARY_PATH) return false;
  try {
    return readlinkSync(`${libraries}/libeina.so.1`) === `libeina.so.${efl}`;
  } catch {
    return false;
  }
}

/** The version of the EFL in this process, where the system tells it. This takes 2 ms. */
export function loadedEflVersion(): string | undefined {
  try {
    return /\/libeina\.so\.(\d+\.\d+\.\d+)/.exec(readFileSync("/proc/self/maps", "latin1"))?.[1];
  } catch {
    return undefined;
  }
}
