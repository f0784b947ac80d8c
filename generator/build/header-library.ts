/** A library that is bound from C headers. The `c-api.ts` files of its topics have its rules. */
import { readHeaders } from "../model/headers/read";
import { RuleBook, type LoadedRules } from "../model/headers/rule-book";
import { translate, type Translation } from "../model/headers/translate";
import type { Model } from "../model/types";
import { compileFlags } from "./flags";
import { loadRules } from "./header-rules";
import type { LibrarySpec } from "./project";
import { compiler, pkgConfig, type Efl } from "./system";

export const isFromHeaders = ({ rules = [] }: LibrarySpec): boolean => rules.length > 0;

/** The folders of the installed headers: each package's own comes first among its flags. */
export function headerFolders(library: LibrarySpec): string[] {
  if (!isFromHeaders(library)) return [];
  const flags = library.pkgConfig.map((name) => pkgConfig("--cflags-only-I", [name])[0]);
  return [...new Set(flags)].map((flag) => flag.slice("-I".length));
}

export interface HeaderLibrary extends Translation {
  /** The headers that could be read. */
  headers: string[];
  warnings: string[];
}

/** `base` is the model of the .eo files. A topic whose headers cannot be read is left out. */
export function readHeaderLibrary(efl: Efl, library: LibrarySpec, base: Model): HeaderLibrary {
  const loaded = loadRules(library.rules!);
  const headersOf = ({ rules }: LoadedRules): string[] => Object.keys(rules.headers ?? {});
  const flags = [
    ...compileFlags(efl, library.pkgConfig),
    ...library.includes.map((folder) => `-I${folder}`),
  ];
  const wanted = [...new Set([...loaded.flatMap(headersOf), ...library.headers])];
  const { api, headers, warnings } = readHeaders([...compiler("CC"), ...flags], wanted);
  const usable = loaded.filter((topic) => headersOf(topic).every((name) => headers.includes(name)));
  const translation = translate(api, base, new RuleBook(usable, efl.version));
  return { ...translation, headers, warnings: [...warnings, ...translation.warnings] };
}
