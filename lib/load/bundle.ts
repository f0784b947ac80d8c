/**
 * Loads the bundles, which hold the modules of lib/ and bindings/ and the generated ones. In dist/,
 * each of those modules is a stub that asks for its exports here, so a process has one copy.
 */
// This comes first, since it throws where the other imports would fail.
import { swallowedByBundler } from "./host";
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
import { notBuilt, PACKAGE_ROOT } from "./errors";

/** By path without the extension. A module runs when it is first asked for. */
type Modules = Record<string, () => unknown>;

/** What a bundle exports. It fills `exports`. */
type Body = (exports: Modules, require: (id: string) => unknown, dirname: string) => void;

export interface Bundle {
  library: string;
  file: string;
  /** The code that V8 compiled from the file, after a heading that says for which one. */
  cache: string;
  modules?: Modules;
}

function bundleOf(library: string, cache: string): Bundle {
  const generated = join(PACKAGE_ROOT, "generated");
  return { library, file: join(generated, library, "bundle.js"), cache: join(generated, cache) };
}

export const MAIN_BUNDLE = bundleOf("efl", "start-up.cache");

/** The legacy API must cost nothing to a program that does not use it. */
export const LEGACY_BUNDLE = bundleOf("legacy", "legacy-start-up.cache");
export const LEGACY_MODULE = /^(lib|bindings)\/legacy\//;

/** A bundle asks for a module of the other one with this before its path. */
export const BUNDLED = "bundled:";

/** A bundle copies a module's exports each time that it is asked for them. */
const loaded = new Map<string, unknown>();

/** V8 checks only the source's length, and keeps the path, which stack traces would then show. */
function cacheHeading({ file }: Bundle): Buffer {
  const { size, mtimeMs } = statSync(file);
  return Buffer.from(`${process.version} ${size} ${mtimeMs} ${file}\0`);
}

/** Undefined if there is no cache for this bundle in this place. */
export function readCodeCache(bundle: Bundle, heading = cacheHeading(bundle)): Buffer | undefined {
  try {
    const file = readFileSync(bundle.cache);
    if (file.subarray(0, heading.length).equals(heading)) return file.subarray(heading.length);
  } catch {
    return undefined;
  }
}

/** Throws nothing, since the folder may be read-only and the cache only saves time. */
function writeCodeCache({ cache }: Bundle, heading: Buffer, script: Script): void {
  const draft = `${cache}.${process.pid}`;
  try {
    writeFileSync(draft, heading);
    appendFileSync(draft, script.createCachedData());
    renameSync(draft, cache);
  } catch {
    unlink(draft, () => {});
  }
}

function requireWithCodeCache(bundle: Bundle): Body {
  const heading = cacheHeading(bundle);
  const cachedData = readCodeCache(bundle, heading);
  const head = "(function (module) {";
  // A bundle is ASCII, and this encoding is the quickest to read.
  const source = `${head}${readFileSync(bundle.file, "latin1")}\n})`;
  const options = { filename: bundle.file, columnOffset: -head.length, cachedData };
  const script = new Script(source, options);
  // By then V8 has compiled the functions that the program's start needs.
  // A tool that loads a module or two, and not EFL, would leave a cache with next to nothing.
  if (!cachedData)
    setImmediate(() => loaded.has("lib/index") && writeCodeCache(bundle, heading, script));

  const module: { exports?: Body } = {};
  (script.runInThisContext() as (module: object) => void)(module);
  return module.exports!;
}

function load(bundle: Bundle): Modules {
  const { file, library } = bundle;
  if (!existsSync(file)) {
    // Some bundlers write in the path that this file had, and it is gone on another machine.
    if (!existsSync(__filename)) throw swallowedByBundler();
    throw notBuilt(join(dirname(file), `${library}.node`));
  }
  const requireFile = createRequire(file);
  // Only `require` applies source maps, and only it loads into a test file's own realm under jest.
  const needsRequire = process.sourceMapsEnabled || runInThisContext("Object") !== Object;
  const body = needsRequire ? (requireFile(file) as Body) : requireWithCodeCache(bundle);
  const modules: Modules = {};
  const requireAny = (id: string): unknown =>
    id.startsWith(BUNDLED) ? bundled(id.slice(BUNDLED.length)) : requireFile(id);
  body(modules, requireAny, dirname(file));
  return modules;
}

export function bundled(path: string): unknown {
  const bundle = LEGACY_MODULE.test(path) ? LEGACY_BUNDLE : MAIN_BUNDLE;
  if (!loaded.has(path)) loaded.set(path, (bundle.modules ??= load(bundle))[path]());
  return loaded.get(path);
}
