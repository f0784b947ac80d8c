import { existsSync, mkdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { filesIn, remove, writeIfChanged } from "../build/files";
import { MANIFEST, manifestText, projectOf } from "../build/manifest";
import { PACKAGE_ROOT } from "../paths";
import { accessing } from "../text";
import { BUILD_HELP, BUILD_OPTIONS, runBuild } from "./build";
import { type Command, parse, UsageError } from "./command";

const list = { type: "string", multiple: true } as const;
const OPTIONS = {
  eo: list,
  out: { type: "string" },
  name: { type: "string" },
  source: list,
  include: list,
  header: list,
  "pkg-config": list,
  lib: list,
  corrections: list,
  overrides: list,
  ...BUILD_OPTIONS,
} as const;

const CREATED = [
  ...["generated", "build", "package.json", "binding.gyp", "CMakeLists.txt", ".gitignore"],
  ...["index.js", "index.d.ts"],
];

/** Runs `work` in a folder, and takes back what it created there if it fails. */
async function allOrNothing(root: string, work: () => Promise<number>): Promise<number> {
  const before = accessing(root, () => filesIn(root));
  const firstNewFolder = accessing(root, () => mkdirSync(root, { recursive: true }));
  try {
    return await work();
  } catch (error) {
    if (firstNewFolder) remove(firstNewFolder);
    for (const name of CREATED) if (!before.includes(name)) remove(join(root, name));
    throw error;
  }
}

function nameFor(root: string): string {
  const plain = basename(root).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replace(/[^a-z0-9_-]+/g, "-").replace(/^[^a-z]+/, "") || "binding";
}

export const generateCommand: Command = {
  help: (program) => `Usage: ${program} generate --eo DIR --out DIR [options]

Writes an npm package that binds your own Eo library, and builds it.

  --eo DIR             a folder of the library's .eo and .eot files
  --out DIR            the package's folder; files that you wrote there are never touched
  --name NAME          the package's name; the default is the folder's
  --source PATH        a C file, or a folder of them, to compile into the addon
  --lib NAME|PATH      a compiled library to link
  --pkg-config NAME    a package to compile and link with
  --include DIR        a folder of headers
  --header FILE        a header that defines the library's @extern structs, as in #include <FILE>
  --corrections FILE   a JSON file of corrections
  --overrides PATH     a TypeScript file of hand-written members, or a folder of such files
${BUILD_HELP}

All but --out and --name can be repeated. They are kept in ${MANIFEST}, for "${program} build".`,

  run(args, progress) {
    const { values } = parse(args, OPTIONS, 0);
    if (!values.eo || !values.out) throw new UsageError("--eo and --out are required");
    const root = resolve(values.out);
    if (root === PACKAGE_ROOT) throw new UsageError("--out cannot be node-efl's own folder");
    const includes = values.include ?? [];
    // A header that is given by its path is looked for in its folder.
    const local = (values.header ?? []).filter((header) => existsSync(header));
    const manifest = {
      name: values.name ?? nameFor(root),
      eo: values.eo,
      sources: values.source ?? [],
      includes: [...new Set([...includes, ...local.map(dirname)])],
      corrections: values.corrections ?? [],
      overrides: values.overrides ?? [],
      headers: (values.header ?? []).map((path) => (local.includes(path) ? basename(path) : path)),
      pkgConfig: values["pkg-config"] ?? [],
      libraries: values.lib ?? [],
    };
    const project = projectOf(root, manifest, ".");
    return allOrNothing(root, async () => {
      const code = await runBuild(project, values, progress);
      writeIfChanged(join(root, MANIFEST), manifestText(root, project.libraries[0]));
      return code;
    });
  },
};
