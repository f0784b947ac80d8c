/**
 * Loads the bundle, which holds the modules of lib/ and bindings/ and EFL's generated module. In
 * dist/, each of those modules is a stub that asks for its exports here, so a process has one copy.
 */
import {
  appendFileSync,
  existsSync,
  readFileSync,
  renameSync,
  statSync,
  unlink,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runInThisContext, Script } from "node:vm";
import { BUNDLE, EFL_ADDON, notBuilt, PACKAGE_ROOT } from "./errors";

/** By path without the extension. A module runs when it is first asked for. */
type Modules = Record<string, () => unknown>;

/** The code that V8 compiled from the bundle, after a heading that says for which bundle. */
const CODE_CACHE = join(PACKAGE_ROOT, "generated", "start-up.cache");

let modules: Modules | undefined;

/** V8 checks only the source's length, and keeps the path, which stack traces would then show. */
function cacheHeading(): Buffer {
  const { size, mtimeMs } = statSync(BUNDLE);
  return Buffer.from(`${process.version} ${size} ${mtimeMs} ${BUNDLE}\0`);
}

/** Undefined if there is no cache for this bundle in this place. */
export function readCodeCache(heading = cacheHeading()): Buffer | undefined {
  try {
    const file = readFileSync(CODE_CACHE);
    if (file.subarray(0, heading.length).equals(heading)) return file.subarray(heading.length);
  } catch {
    return undefined;
  }
}

/** Throws nothing, since the folder may be read-only and the cache only saves time. */
function writeCodeCache(heading: Buffer, script: Script): void {
  const draft = `${CODE_CACHE}.${process.pid}`;
  try {
    writeFileSync(draft, heading);
    appendFileSync(draft, script.createCachedData());
    renameSync(draft, CODE_CACHE);
  } catch {
    unlink(draft, () => {});
  }
}

function runWithCodeCache(): Modules {
  const heading = cacheHeading();
  const cachedData = readCodeCache(heading);
  const head = "(function (exports, require, __dirname) {";
  const source = `${head}${readFileSync(BUNDLE, "utf8")}\n})`;
  const script = new Script(source, { filename: BUNDLE, columnOffset: -head.length, cachedData });
  // By then V8 has compiled the functions that the program's start needs.
  if (!cachedData) setImmediate(writeCodeCache, heading, script);

  const exports: Modules = {};
  const body = script.runInThisContext() as (...args: unknown[]) => void;
  body(exports, createRequire(BUNDLE), dirname(BUNDLE));
  return exports;
}

function load(): Modules {
  if (!existsSync(BUNDLE)) throw notBuilt(EFL_ADDON);
  // Only `require` applies source maps, and only it loads into a test file's own realm under jest.
  const needsRequire = process.sourceMapsEnabled || runInThisContext("Object") !== Object;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the build writes this file
  return needsRequire ? (require(BUNDLE) as Modules) : runWithCodeCache();
}

export function bundled(path: string): unknown {
  return (modules ??= load())[path]();
}
