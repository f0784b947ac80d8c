/**
 * Loads node-efl's modules with the resolutions and the V8 code that the build recorded, which is
 * several times faster than `require`. Each lands in `require.cache`, where `require` then finds it.
 */
import { readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { dirname, join, relative } from "node:path";
import { runInThisContext, Script } from "node:vm";
import { PACKAGE_ROOT } from "./errors";

const RECORD = join(PACKAGE_ROOT, "dist", "start-up.cache");
const ENTRY = "generated/efl/exports.js";
const FORMAT = `1 ${process.versions.v8}`;

type Span = [start: number, end: number];

/** The file is this as a line of JSON, and then the bytes that its spans point into. */
interface Index {
  format: string;
  modules: Record<string, { requires: Record<string, string>; stamp: string; code: Span }>;
}

interface Loaded {
  requires: Record<string, string>;
  stamp: string;
  script: Script;
}

let index: Index = { format: FORMAT, modules: {} };
let bytes: Buffer = Buffer.alloc(0);
/** What this process has loaded, if it is making the record. */
let recording: Map<string, Loaded> | null = null;
let isOutdated = false;

function readRecord(): boolean {
  try {
    const file = readFileSync(RECORD);
    const end = file.indexOf("\n");
    [index, bytes] = [JSON.parse(file.toString("utf8", 0, end)) as Index, file.subarray(end + 1)];
    return index.format.startsWith("1 ");
  } catch {
    return false;
  }
}

// `join` would run hot, and start V8's optimizer, which costs a short program 4 MB.
const pathOf = (file: string): string => `${PACKAGE_ROOT}/${file}`;

function compile(file: string): Loaded {
  const filename = pathOf(file);
  const { size, mtimeMs } = statSync(filename);
  const stamp = `${size} ${mtimeMs}`;
  const known = index.modules[file];
  // V8 itself compares only the length of the source.
  const isCurrent = known?.stamp === stamp;
  const cachedData =
    isCurrent && index.format === FORMAT ? bytes.subarray(...known.code) : undefined;
  const head = "(function (exports, require, module, __filename, __dirname) {";
  const script = new Script(`${head}${readFileSync(filename, "utf8")}\n})`, {
    filename,
    columnOffset: -head.length,
    cachedData,
  });
  isOutdated ||= !cachedData || script.cachedDataRejected === true;
  return { requires: isCurrent ? known.requires : {}, stamp, script };
}

function load(file: string): unknown {
  const filename = pathOf(file);
  const existing = require.cache[filename];
  if (existing) return existing.exports;

  const loaded = compile(file);
  const { requires } = loaded;
  recording?.set(file, loaded);
  const requireFromHere = (request: string): unknown => {
    if (request.startsWith("node:")) return module.require(request);
    if (Object.hasOwn(requires, request)) return load(requires[request]);
    const ordinary = Module.createRequire(filename);
    const resolved = recording && relative(PACKAGE_ROOT, ordinary.resolve(request));
    if (!resolved || !/^(dist|generated)\/.*\.js$/.test(resolved)) return ordinary(request);
    return load((requires[request] = resolved));
  };

  const child = (require.cache[filename] = Object.assign(new Module(filename), { filename }));
  try {
    const run = loaded.script.runInThisContext() as (...args: unknown[]) => void;
    run.call(child.exports, child.exports, requireFromHere, child, filename, dirname(filename));
  } catch (error) {
    delete require.cache[filename];
    throw error;
  }
  child.loaded = true;
  return child.exports;
}

/** Does nothing where it cannot help, and `require` then does the work. */
export function quickStart(): void {
  // A test runner that gives each file a realm of its own must load the modules itself.
  if (runInThisContext("Object") !== Object || !readRecord()) return;
  load(ENTRY);
  bytes = Buffer.alloc(0);
  index.modules = {};
}

/** Brings the record up to date. V8 records the code of whatever `exercise` runs. */
export function recordStart(exercise: (exports: unknown) => void): void {
  if (!readRecord()) index = { format: FORMAT, modules: {} };
  recording = new Map();
  exercise(load(ENTRY));
  if (!isOutdated) return;

  const chunks: Buffer[] = [];
  let size = 0;
  const add = (chunk: Buffer): Span => (chunks.push(chunk), [size, (size += chunk.length)]);
  const modules: Index["modules"] = {};
  for (const [file, { requires, stamp, script }] of recording) {
    modules[file] = { requires, stamp, code: add(script.createCachedData()) };
  }
  const head = Buffer.from(`${JSON.stringify({ format: FORMAT, modules })}\n`);
  writeFileSync(`${RECORD}.${process.pid}`, Buffer.concat([head, ...chunks]));
  renameSync(`${RECORD}.${process.pid}`, RECORD);
}
