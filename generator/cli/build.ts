import { resolve } from "node:path";
import { BACKENDS, type BackendName } from "../build/backends";
import { build } from "../build/build";
import { openProject } from "../build/manifest";
import type { BuildOptions } from "../build/options";
import type { Project } from "../build/project";
import { words } from "../build/run";
import { type Command, JSON_OPTION, parse, printJson, progressOf, UsageError } from "./command";

export const BUILD_OPTIONS = {
  backend: { type: "string" },
  "no-compile": { type: "boolean" },
  ...JSON_OPTION,
} as const;

export const BUILD_HELP = `  --backend gyp|cmake  compile with node-gyp (the default) or cmake-js
  --no-compile         write the sources only
  --json               print the result as JSON`;

interface Values {
  backend?: string;
  "no-compile"?: boolean;
  json?: boolean;
}

export function chosenBackend(option?: string): BackendName {
  const backend = option ?? (process.env.NODE_EFL_BACKEND || "gyp");
  if (Object.hasOwn(BACKENDS, backend)) return backend as BackendName;
  throw new UsageError(`The backend is gyp or cmake, not '${backend}'`);
}

export async function runBuild(
  project: Project,
  values: Values,
  progress = progressOf("node-efl"),
): Promise<number> {
  const { NODE_EFL_CFLAGS, NODE_EFL_LDFLAGS, NODE_EFL_ADDON_DIR, NODE_EFL_NO_CACHE } = process.env;
  const compile = !values["no-compile"];
  const options: BuildOptions = {
    backend: chosenBackend(values.backend),
    compile,
    compileFlags: words(NODE_EFL_CFLAGS),
    linkFlags: words(NODE_EFL_LDFLAGS),
    addonFolder: compile && NODE_EFL_ADDON_DIR ? resolve(NODE_EFL_ADDON_DIR) : null,
    cache: !NODE_EFL_NO_CACHE,
  };
  const result = await build(project, options, progress);
  if (values.json) {
    printJson(result);
  } else if (result.changed.length === 0) {
    progress.step(`Up to date with EFL ${result.efl}`);
  } else {
    for (const warning of result.warnings) progress.warn(warning);
    const verb = compile ? "Built" : "Generated";
    const origin = result.cached ? ", from the cache" : "";
    progress.step(`${verb} ${result.changed.join(", ")} for EFL ${result.efl}${origin}`);
  }
  return 0;
}

export const buildCommand: Command = {
  help: (program) => `Usage: ${program} build [PACKAGE] [options]

Regenerates and compiles what has changed. If it fails, the last build stays in place.

${BUILD_HELP}`,

  run(args, progress) {
    const { values, positionals } = parse(args, BUILD_OPTIONS);
    return runBuild(openProject(positionals[0]), values, progress);
  },
};
