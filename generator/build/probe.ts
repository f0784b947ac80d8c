/** Finds what a library's model declares and its C side does not have. */
import { mkdirSync } from "node:fs";
import { OWN_PREFIX } from "../model/headers/owners";
import { declaredSymbols } from "../model/symbols";
import type { Model } from "../model/types";
import { UserError } from "../problems";
import type { Context } from "./context";
import { compileFlags, headersOf, includeFolders, linkFlags } from "./flags";
import { isFromHeaders } from "./header-library";
import { inStaging, type LibrarySpec } from "./project";
import { attempt, run } from "./run";
import { compiler } from "./system";
import { toolPath } from "./tools";

/** What the model says that the C side has. */
export interface Claims {
  symbols: string[];
  /** The `@extern` structs, which the headers must define. */
  structs: { name: string; cName: string; fields: string[] }[];
}

/** The symbols and structs that the .eo files declare and the C side lacks. */
export interface Gaps {
  symbols: string[];
  structs: string[];
}

/** Gaps that only a compile can confirm, taken from the last one. */
export interface Suspects {
  /** The symbols that the library's own C files are taken not to define. */
  symbols: string[];
  /** Whether to check the structs, which takes a run of the compiler. */
  structs: boolean;
}

/** Symbols that the process which loads an addon supplies. */
const FROM_HOST = /^(napi_|node_api_|uv_|__(a|ub|t|l)san|__sanitizer)/;

export function claimsOf(model: Model): Claims {
  const structs = model.structs
    .filter(({ extern, opaque }) => extern && !opaque)
    .map(({ name, cName, fields }) => ({ name, cName, fields: fields.map((field) => field.name) }));
  return { symbols: declaredSymbols(model), structs };
}

const probePath = ({ project }: Context, { name }: LibrarySpec) =>
  inStaging(project, name, "probe.so");

/** Links an empty shared object as the addon will be linked, to look symbols up in. */
export function linkProbe(context: Context, library: LibrarySpec): void {
  mkdirSync(inStaging(context.project, library.name), { recursive: true });
  run(`Cannot link the libraries of ${library.name}`, [
    ...compiler("CXX"),
    ...["-shared", "-o", probePath(context, library), "-x", "c++", "/dev/null", "-x", "none"],
    ...linkFlags(context, library),
  ]);
}

/** Which of the symbols the libraries that an addon links do not define. */
function lackedByLibraries(context: Context, library: LibrarySpec, symbols: string[]): string[] {
  const lookUp = () =>
    attempt([toolPath("symbols"), probePath(context, library)], {
      input: symbols.map((symbol) => `${symbol}\n`).join(""),
    });
  // A library of the user's may be an archive, of which the probe holds an outdated copy.
  let result = library.libraries.length === 0 ? lookUp() : null;
  if (!result?.ok) {
    linkProbe(context, library);
    result = lookUp();
  }
  if (!result.ok) {
    throw new UserError(`Cannot load the libraries of ${library.name}: ${result.stderr}`);
  }
  return result.stdout.split("\n").filter(Boolean);
}

/** The symbols that an addon exports, and those that it cannot load without. */
function symbolsOf(addon: string): { defined: Set<string>; needed: string[] } {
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

/** Which of the symbols a linked addon lacks. Throws if the addon could not be loaded. */
export function notDefinedBy(
  addon: string,
  context: Context,
  library: LibrarySpec,
  symbols: string[],
): string[] {
  const { defined, needed } = symbolsOf(addon);
  const unresolved = lackedByLibraries(context, library, needed);
  if (unresolved.length > 0) {
    throw new UserError(
      `The C sources of ${library.name} use ${unresolved.join(", ")}, which neither they nor ` +
        `a linked library define. Is a --source, --lib or --pkg-config missing?`,
    );
  }
  return symbols.filter((symbol) => !defined.has(symbol));
}

/** The `@extern` structs that the headers lack, or define without one of the .eo file's fields. */
function findUnusableStructs(context: Context, library: LibrarySpec, { structs }: Claims) {
  const source = [
    "#define EFL_BETA_API_SUPPORT",
    ...headersOf(library).map((header) => `#include <${header}>`),
    ...structs.flatMap(({ cName, fields }, index) => [
      `#line 1 "probed-struct-${index}"`,
      `void probe${index}() { ${cName} s; ${fields.map((f) => `(void)s.${f};`).join(" ")} }`,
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

export function findGaps(
  context: Context,
  library: LibrarySpec,
  claims: Claims,
  suspects: Suspects,
): Gaps {
  const suspected = new Set(suspects.symbols);
  const mayBeOwn = (symbol: string): boolean =>
    isFromHeaders(library) ? symbol.startsWith(OWN_PREFIX) : library.sources.length > 0;
  return {
    symbols: lackedByLibraries(context, library, claims.symbols).filter(
      (symbol) => !mayBeOwn(symbol) || suspected.has(symbol),
    ),
    structs: suspects.structs ? findUnusableStructs(context, library, claims) : [],
  };
}
