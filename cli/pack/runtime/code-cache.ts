/** Keeps what V8 compiled in the user's cache folder, since the program's own is read-only. */
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { Script } from "node:vm";
import type { ScriptFacts } from "./manifest";

/** By then the first window is drawn, and V8 has compiled all that a start needs. */
const SETTLED_AFTER_MS = 2000;

/** The byte after the heading. A run as short as that for --help has compiled too little. */
const [SHORT_RUN, SETTLED] = [0, 1];

function cacheFile(script: string, id: string): string | undefined {
  const { XDG_CACHE_HOME = "", HOME = "" } = process.env;
  const folder = [XDG_CACHE_HOME, join(HOME, ".cache")].find(isAbsolute);
  return folder && join(folder, id, `${basename(script, ".js")}.code-cache`);
}

/** With `sudo -E`, root has another user's home. It must neither run that code nor leave files. */
function isOwn(path: string): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return stats ? stats.uid === process.geteuid!() : isOwn(dirname(path));
}

function read(file: string, heading: Buffer): Buffer | undefined {
  try {
    if (!isOwn(file)) return undefined;
    const data = fs.readFileSync(file);
    if (data.subarray(0, heading.length).equals(heading)) return data.subarray(heading.length);
  } catch {
    return undefined;
  }
}

/** Throws nothing, since the cache only saves time. */
function write(file: string, heading: Buffer, kind: number, script: Script): void {
  const draft = `${file}.${process.pid}-${process.hrtime.bigint()}`;
  try {
    if (!isOwn(file)) return;
    fs.mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    // V8 does not check the data, so a power cut must not leave half of it under the real name.
    const data = Buffer.concat([heading, Buffer.of(kind), script.createCachedData()]);
    fs.writeFileSync(draft, data, { flush: true });
    fs.renameSync(draft, file);
  } catch {
    fs.unlink(draft, () => {});
  }
}

export function compileWithCache(filename: string, id: string, facts: ScriptFacts): Script {
  const { hash, encoding } = facts;
  const file = cacheFile(filename, id);
  // V8 checks only the source's length, and keeps the path, which stack traces would then show.
  const heading = Buffer.from(`${process.version} ${hash} ${filename}\0`);
  const found = file === undefined ? undefined : read(file, heading);
  const cachedData = found?.subarray(1);
  const script = new Script(fs.readFileSync(filename, encoding), { filename, cachedData });

  let kind = script.cachedDataRejected ? undefined : found?.[0];
  if (file === undefined || kind === SETTLED) return script;
  setTimeout(() => write(file, heading, (kind = SETTLED), script), SETTLED_AFTER_MS).unref();
  process.on("exit", () => kind === undefined && write(file, heading, SHORT_RUN, script));
  return script;
}
