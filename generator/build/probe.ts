import { existsSync, mkdirSync } from "node:fs";
import type { Model } from "../model/types";
import { UserError } from "../problems";
import type { Context } from "./context";
import { hashOf, holds, writeIfChanged } from "./files";
import { compileFlags, headersOf, includeFolders, linkFlags } from "./flags";
import { inStaging, type LibrarySpec } from "./project";
import { attempt, run } from "./run";
import { compiler } from "./system";
import { ensureTool } from "./tools";

/** Symbols that the process which loads an addon supplies. */
const FROM_HOST = /^(napi_|node_api_|uv_|__(a|ub|t|l)san|__sanitizer)/;

/** Which of the symbols the libraries that an addon links do not define. */
export function lackedByLibraries(context: Context, library: LibrarySpec, symbols: string[]) {
  const probe = inStaging(context.project, library.name, "probe.so");
  const flags = linkFlags(context, library);
  const key = hashOf(flags, context.efl.version);
  const lookUp = () =>
    attempt([ensureTool("symbols", context.efl), probe], {
      input: symbols.map((symbol) => `${symbol}\n`).join(""),
    });

  // A library that is given by its path can change, or be an archive, under the same flags.
  const reusable =
    library.libraries.length === 0 && existsSync(probe) && holds(`${probe}.key`, key);
  let result = reusable ? lookUp() : null;
  if (!result?.ok) {
    mkdirSync(inStaging(context.project, library.name), { recursive: true });
    run(`Cannot link the libraries of ${library.name}`, [
      ...compiler("CXX"),
      ...["-shared", "-o", probe, "-x", "c++", "/dev/null", "-x", "none", ...flags],
    ]);
    writeIfChanged(`${probe}.key`, key);
    result = lookUp();
  }
  if (!result.ok) {
    throw new UserError(`Cannot load the libraries of ${library.name}: ${result.stderr}`);
  }
  return result.stdout.split("\n").filter(Boolean);
}

/** The symbols that an addon exports, and those that it cannot load without. */
export function symbolsOf(addon: string): { defined: Set<string>; needed: string[] } {
  const entries = run(`Cannot list the symbols of ${addon}`, ["nm", "-D", "-P", addon])
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  const named = (keep: (kind: string) => boolean) =>
    entries.filter(([, kind]) => keep(kind)).map(([name]) => name);
  return {
    defined: new Set(named((kind) => !"Uvw".includes(kind))),
    // The linker has already found a symbol that has a version.
    needed: named((kind) => kind === "U").filter((s) => !s.includes("@") && !FROM_HOST.test(s)),
  };
}

/** The `@extern` structs that the headers lack, or define without one of the .eo file's fields. */
export function findUnusableStructs(context: Context, library: LibrarySpec, model: Model) {
  const structs = model.structs.filter(({ extern, opaque }) => extern && !opaque);
  const source = [
    "#define EFL_BETA_API_SUPPORT",
    ...headersOf(library).map((header) => `#include <${header}>`),
    ...structs.flatMap(({ cName, fields }, index) => [
      `#line 1 "probed-struct-${index}"`,
      `void probe${index}() { ${cName} s; ${fields.map((f) => `(void)s.${f.name};`).join(" ")} }`,
    ]),
  ].join("\n");
  const folders = [inStaging(context.project, library.name, "c"), ...includeFolders(library)];
  const { stderr } = attempt(
    [
      ...compiler("CXX"),
      ...["-fsyntax-only", "-w", "-x", "c++", "-", ...folders.map((folder) => `-I${folder}`)],
      ...compileFlags(context.efl, library.pkgConfig),
    ],
    { input: source },
  );
  return structs
    .filter((_, index) => stderr.includes(`probed-struct-${index}:1:`))
    .map(({ name }) => name);
}
