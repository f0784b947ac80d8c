import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { installAdvice, missingRequirements } from "#requirements";
import { readStamp, stampPath, type WatchedFolder } from "../../lib/load/stamp";
import { UserError } from "../problems";
import { type BackendName, compile, compiledAddon } from "./backends";
import { bundle, ensureCodeCache, ensureTheme } from "./bundle";
import { throughCache } from "./cached-build";
import type { Context, Reporter } from "./context";
import { filesIn, hashOf, json, writeIfChanged } from "./files";
import { requireBoundClass, withBetaHints } from "./hints";
import { withLock } from "./lock";
import type { BuildOptions, BuildResult } from "./options";
import { writePackageFiles } from "./package";
import { addonPath, isNodeEfl, type Project } from "./project";
import { isPublished, type Output, publish } from "./publish";
import { allOf } from "./run";
import { StagedLibrary } from "./stage";
import { makeStamp, runtimeIdentity, watchedFolders } from "./stamp";
import { findEfl } from "./system";
import { Targets, type Variant } from "./targets";
import { ensureTools } from "./tools";

interface Addons {
  runtime: Buffer | null;
  libraries: Buffer[];
}

/** Checks the system, and finds EFL in it. */
function prepare(project: Project, reporter: Reporter, backend?: BackendName): Context {
  const missing = missingRequirements(backend ? ["build", backend] : ["build"]);
  if (missing.length > 0) throw new UserError(installAdvice(missing));
  return { project, efl: findEfl(), reporter };
}

/** Generates all libraries at once, each in a thread of its own. */
async function generateAll(context: Context): Promise<StagedLibrary[]> {
  await ensureTools(context.efl);
  const staged = context.project.libraries.map((spec) => new StagedLibrary(context, spec));
  await allOf(staged.map((library) => library.generate()));
  return staged;
}

/**
 * The runtime needs no generated code, so a first build compiles it in the meantime. If that fails,
 * the full compile fails too, and reports it.
 */
async function compileRuntimeEarly(context: Context, backend: BackendName, variant: Variant) {
  const targets = new Targets(context, variant);
  const addon = compiledAddon(context, backend, targets.addRuntime());
  if (!existsSync(addon)) await compile(context, backend, targets);
}

/** Compiles, and again with less if that shows that the C side lacks what the .eo files declare. */
async function compileAll(
  context: Context,
  staged: StagedLibrary[],
  backend: BackendName,
  variant: Variant,
): Promise<Addons> {
  const explained = (messages: string) =>
    isNodeEfl(context.project) ? messages : withBetaHints(context, messages);
  const warn = (messages: string) => context.reporter.warn(explained(messages));
  const reporter = { ...context.reporter, warn };
  for (;;) {
    const targets = new Targets(context, variant);
    const runtime = isNodeEfl(context.project) ? targets.addRuntime() : null;
    const addons = staged.map(({ spec }) =>
      compiledAddon(context, backend, targets.addLibrary(spec)),
    );
    const failure = await compile({ ...context, reporter }, backend, targets);
    const revised = await allOf(
      staged.map(async (library, index) =>
        failure === null
          ? library.reviseForSymbols(addons[index])
          : failure.includes(library.folder) && library.reviseForStructs(),
      ),
    );
    if (revised.includes(true)) continue;
    if (failure !== null) throw new UserError(`Compiling failed:\n${explained(failure)}`);
    return {
      runtime: runtime && readFileSync(compiledAddon(context, backend, runtime)),
      libraries: addons.map((addon) => readFileSync(addon)),
    };
  }
}

function stagedFiles({ folder }: StagedLibrary): Map<string, Buffer> {
  return new Map(filesIn(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

/** Writes the addons alone. Each gets the ordinary one's stamp, which ties it to the JavaScript. */
function publishVariant({ project }: Context, folder: string, addons: Addons): string[] {
  if (addons.runtime) writeIfChanged(join(folder, "runtime.node"), addons.runtime);
  return project.libraries.map((library, index) => {
    const ordinary = addonPath(project, library);
    const addon = join(folder, basename(ordinary));
    writeIfChanged(addon, addons.libraries[index]);
    writeIfChanged(stampPath(addon), json(readStamp(ordinary)));
    return library.name;
  });
}

async function buildLocked(
  context: Context,
  options: BuildOptions,
  folders: WatchedFolder[][],
): Promise<BuildResult> {
  const { project } = context;
  const { backend, addonFolder, compileFlags, linkFlags } = options;
  const flags = { compile: compileFlags, link: linkFlags };
  // With a folder for other addons, the flags are for those alone.
  const ordinary = { suffix: "", ...(addonFolder === null ? flags : { compile: [], link: [] }) };
  const generating = generateAll(context);
  if (isNodeEfl(project) && options.compile) {
    await allOf<unknown>([generating, compileRuntimeEarly(context, backend, ordinary)]);
  }
  const staged = await generating;
  const own = isNodeEfl(project) ? [] : staged;
  // Only a compile shows what a library's own C files define.
  for (const { spec, folder } of own)
    if (spec.sources.length === 0) requireBoundClass(spec, folder);
  const warnings = isNodeEfl(project) ? [] : writePackageFiles(project, null);

  const ordinaryBuild = async () => {
    const addons = options.compile ? await compileAll(context, staged, backend, ordinary) : null;
    if (addons) for (const { spec, folder } of own) requireBoundClass(spec, folder);
    const outputs = await allOf(
      staged.map(async (library, index): Promise<Output> => {
        const { spec, folder } = library;
        const files = stagedFiles(library);
        if (addons) files.set(`${spec.name}.node`, addons.libraries[index]);
        if (addons && isNodeEfl(project)) {
          for (const file of await bundle(spec.name, folder)) files.set(...file);
        }
        const stamp = makeStamp(context, spec, { backend, folders: folders[index] }, files);
        return { library: spec, files, stamp };
      }),
    );
    // Without a compile, an addon that still fits its JavaScript stays.
    const due = outputs.filter(
      ({ library, files }) => addons || !isPublished(project, library, files),
    );
    const names = publish(project, due, addons?.runtime ?? null);
    if (!isNodeEfl(project)) warnings.push(...writePackageFiles(project, staged[0].folder));
    return names;
  };

  let changed: string[];
  if (addonFolder === null) {
    changed = await ordinaryBuild();
    if (isNodeEfl(project) && options.compile) {
      ensureTheme();
      ensureCodeCache();
    }
  } else {
    const isCurrent = (library: StagedLibrary) =>
      isPublished(project, library.spec, stagedFiles(library)) &&
      readStamp(addonPath(project, library.spec))?.runtime === runtimeIdentity();
    if (!staged.every(isCurrent)) await ordinaryBuild();
    const variant = { suffix: `_${hashOf(flags).slice(0, 6)}`, ...flags };
    const addons = await compileAll(context, staged, backend, variant);
    changed = publishVariant(context, addonFolder, addons);
  }
  warnings.push(...staged.flatMap((library) => library.warnings));
  return { efl: context.efl.version, changed, warnings: [...new Set(warnings)], cached: false };
}

/** Brings a package's generated folder up to date. On failure, that folder stays as it was. */
export function build(project: Project, options: BuildOptions, reporter: Reporter) {
  const context = prepare(project, reporter, options.compile ? options.backend : undefined);
  return withLock(context, () => {
    const folders = project.libraries.map((spec) => watchedFolders(context, spec));
    return throughCache(context, options, folders, () => buildLocked(context, options, folders));
  });
}

/** The declarations that a build would give now, by library. The last build stays as it is. */
export function previewDeclarations(project: Project, reporter: Reporter): Promise<string[]> {
  const context = prepare(project, reporter);
  return withLock(context, async () => {
    const staged = await generateAll(context);
    return staged.map(({ folder }) => readFileSync(join(folder, "index.d.ts"), "utf8"));
  });
}
