/** Node's module hooks, which compile the program's files as it imports them. */
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { sourceAt } from "../project/paths";
import { compile } from "./compile";
import { type Loading, LOADING_CHANNEL } from "./messages";
import {
  isProgramFile,
  moduleAddress,
  needsCompiling,
  refusalOfImport,
  shortName,
} from "./sources";

const reports = new BroadcastChannel(LOADING_CHANNEL);
const report = (loading: Loading): void => reports.postMessage(loading);

/** The version that an import of each file gets, and the port on which the main thread sets it. */
let versions = new Map<string, number>();
let updates: MessagePort | undefined;
/** The last importer of each file, of which `load` is not told. */
const importers = new Map<string, string>();

export const initialize: InitializeHook<MessagePort | undefined> = (port) => {
  updates = port;
};

function versionOf(file: string): number | undefined {
  for (let next; updates && (next = receiveMessageOnPort(updates));) {
    versions = next.message as typeof versions;
  }
  return versions.get(file);
}

const fileOf = (url?: string): string | null =>
  url?.startsWith("file:") ? fileURLToPath(url) : null;

/** For `new Worker` and a computed import, which esbuild does not resolve. */
function sourceOf(specifier: string, parent?: string): string {
  const file = /^(file:|\.*\/).*\.m?js$/.test(specifier) && fileOf(new URL(specifier, parent).href);
  const source = file && sourceAt(file);
  return source && source !== file ? moduleAddress(source) : specifier;
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(sourceOf(specifier, context.parentURL), context);
  const file = fileOf(resolved.url);
  if (!file || !isProgramFile(file)) return resolved;
  const parent = fileOf(context.parentURL);
  // Such an import comes from hot-updates.ts, which names the version that it wants.
  if (parent && !isProgramFile(parent) && specifier.startsWith("file:")) return resolved;
  if (parent) importers.set(file, parent);
  report({ file, importer: parent, isMainThreadModule: updates !== undefined });
  const version = versionOf(file);
  return version ? { ...resolved, url: moduleAddress(file, version) } : resolved;
};

export const load: LoadHook = async (url, context, next) => {
  const file = fileOf(url);
  const importer = file && importers.get(file);
  // esbuild has not seen a computed import, or one in plain JavaScript.
  const refusal = importer && !context.format && refusalOfImport(file, importer);
  if (refusal) {
    const error = new TypeError(`${shortName(importer)}: ${refusal}`);
    throw Object.assign(error, { stack: String(error) });
  }
  if (!file || !needsCompiling(file)) return next(url, context);
  const { code, inputs } = await compile(file);
  for (const input of inputs.filter((input) => input !== file && isProgramFile(input))) {
    report({ file: input, importer: null, isMainThreadModule: false });
  }
  return { format: "module", source: code, shortCircuit: true };
};
