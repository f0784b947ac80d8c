/**
 * Finished builds of node-efl, in the user's cache folder. An entry is one gzip file, so a rename
 * puts it in place whole, and gzip's checksum finds damage. The cache only saves time: whatever
 * goes wrong with it, the build goes on.
 */
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { constants, gunzipSync, gzipSync } from "node:zlib";
import { filesIn, remove } from "./files";

export interface CachedBuild {
  /** By path in `generated`. */
  files: Map<string, Buffer>;
  warnings: string[];
}

interface Entry {
  version: 1;
  key: string;
  /** The content is in base64. */
  files: [path: string, content: string][];
  warnings: string[];
}

const MAX_ENTRIES = 8;

/** An entry, or the draft that a killed build left. */
const ENTRY_NAME = /^build-\w+\.gz(\.[\w-]+\.tmp)?$/;

/** An entry is code that will run, so nobody else may have been able to write it. */
const isPrivate = ({ uid, mode }: fs.Stats) => uid === process.geteuid!() && !(mode & 0o022);

/** Makes the cache's folder. Null if this user can have none. */
export function cacheFolder(): string | null {
  try {
    const chosen = process.env.XDG_CACHE_HOME ?? "";
    // Under sudo the home may be another user's, who could not remove what root leaves there.
    if (!isAbsolute(chosen) && fs.statSync(homedir()).uid !== process.geteuid!()) return null;
    const folder = join(isAbsolute(chosen) ? chosen : join(homedir(), ".cache"), "node-efl");
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    return isPrivate(fs.statSync(folder)) ? folder : null;
  } catch {
    return null;
  }
}

export const entryPath = (folder: string, key: string) => join(folder, `build-${key}.gz`);

/** The time of the last use decides which entry is dropped. */
function markAsUsed(path: string): void {
  try {
    fs.utimesSync(path, new Date(), new Date());
  } catch {
    // A read-only cache still serves.
  }
}

/** Null if there is no entry, or none that can be trusted. */
export function readEntry(folder: string, key: string): CachedBuild | null {
  const path = entryPath(folder, key);
  try {
    const stats = fs.lstatSync(path);
    if (!stats.isFile() || !isPrivate(stats)) return null;
    const entry = JSON.parse(gunzipSync(fs.readFileSync(path)).toString()) as Entry;
    if (entry.version !== 1 || entry.key !== key) return null;
    markAsUsed(path);
    const files = entry.files.map(([name, text]) => [name, Buffer.from(text, "base64")] as const);
    return { files: new Map(files), warnings: entry.warnings };
  } catch {
    return null;
  }
}

function dropLeastUsed(folder: string): void {
  const used = (path: string) => fs.lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const paths = filesIn(folder, ENTRY_NAME).map((name) => join(folder, name));
  for (const path of paths.sort((a, b) => used(b) - used(a)).slice(MAX_ENTRIES)) remove(path);
}

export function writeEntry(folder: string, key: string, { files, warnings }: CachedBuild): void {
  const entry: Entry = {
    version: 1,
    key,
    files: [...files].map(([name, content]) => [name, content.toString("base64")]),
    warnings,
  };
  const content = gzipSync(JSON.stringify(entry), { level: constants.Z_BEST_SPEED });
  const path = entryPath(folder, key);
  // Containers that share the folder can have the same process id.
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    fs.writeFileSync(draft, content, { mode: 0o600 });
    fs.renameSync(draft, path);
    dropLeastUsed(folder);
  } catch {
    fs.unlink(draft, () => {});
  }
}
