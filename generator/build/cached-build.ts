/** Lets the projects of one user share a build of node-efl. */
import { chmodSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isCheckout } from "../../lib/load/errors";
import { readStamp, type WatchedFolder } from "../../lib/load/stamp";
import { inPackage } from "../paths";
import type { BuildOptions, BuildResult } from "./options";
import { ensureCodeCache } from "./bundle";
import { type CachedBuild, cacheFolder, entryPath, readEntry, writeEntry } from "./cache";
import { cacheKey } from "./cache-key";
import type { Context } from "./context";
import { writeIfChanged } from "./files";
import { takeTurn } from "./lock";
import { addonPath, isNodeEfl } from "./project";
import { publish } from "./publish";
import { makeStamp } from "./stamp";

const RUNTIME = "runtime.node";
/** The loader runs the reader to tell whether an upgrade of EFL breaks the build. */
const PROGRAMS = [".tools/reader", ".tools/symbols"];
const OTHER_FILES = [...PROGRAMS, ".tools/key", "theme.edj"];

const inGenerated = (path: string) => inPackage("generated", path);

function collect({ project }: Context, { warnings }: BuildResult): CachedBuild {
  const paths = project.libraries.flatMap((library) =>
    readStamp(addonPath(project, library))!.files.map((name) => join(library.name, name)),
  );
  const read = (path: string) => [path, readFileSync(inGenerated(path))] as const;
  return { files: new Map([...paths, RUNTIME, ...OTHER_FILES].map(read)), warnings };
}

function restore(
  context: Context,
  { backend }: BuildOptions,
  folders: WatchedFolder[][],
  cached: CachedBuild,
): BuildResult {
  const { project, efl } = context;
  const outputs = project.libraries.map((library, index) => {
    const own = [...cached.files].filter(([path]) => dirname(path) === library.name);
    const files = new Map(own.map(([path, content]) => [basename(path), content]));
    const stamp = makeStamp(context, library, { backend, folders: folders[index] }, files);
    return { library, files, stamp };
  });
  for (const path of OTHER_FILES) writeIfChanged(inGenerated(path), cached.files.get(path)!);
  for (const path of PROGRAMS) chmodSync(inGenerated(path), 0o755);
  const changed = publish(project, outputs, cached.files.get(RUNTIME)!);
  ensureCodeCache();
  return { efl: efl.version, changed, warnings: cached.warnings, cached: true };
}

/** A checkout changes with every edit, and would only push the useful entries out. */
function isCacheable({ project }: Context, { compile, addonFolder, cache }: BuildOptions) {
  return cache && compile && addonFolder === null && isNodeEfl(project) && !isCheckout();
}

/** Takes the build from the cache, or else runs `build` and keeps its output there. */
export async function throughCache(
  context: Context,
  options: BuildOptions,
  folders: WatchedFolder[][],
  build: () => Promise<BuildResult>,
): Promise<BuildResult> {
  const folder = isCacheable(context, options) ? cacheFolder() : null;
  if (folder === null) return build();
  const key = cacheKey(context, options, folders.flat());
  const ready = readEntry(folder, key);
  if (ready) return restore(context, options, folders, ready);
  const endTurn = await takeTurn(entryPath(folder, key), context.reporter);
  try {
    // The install whose turn it was may have made the entry.
    const cached = readEntry(folder, key);
    if (cached) return restore(context, options, folders, cached);
    const result = await build();
    writeEntry(folder, key, collect(context, result));
    return result;
  } finally {
    await endTurn();
  }
}
