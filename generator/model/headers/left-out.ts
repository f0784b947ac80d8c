/** What the headers declare and the model does not have, for the report and for `lookup`. */
import type { CApi } from "./c-types";
import { isPattern, type RuleBook } from "./rule-book";
import type { FunctionRule } from "./rules";

export interface LeftOut extends Pick<FunctionRule, "same" | "instead"> {
  /** A C name, or for an `area` a regular expression. */
  name: string;
  /**
   * Only a `function` counts in the report. An `other` name is a macro or belongs to another library.
   * An `area` is left out as a whole, so its header may not have been read.
   */
  kind: "function" | "deprecated" | "other" | "area";
  reason: string;
  /** The C functions that may do its job: what a macro calls, or what replaces a deprecated one. */
  see?: string[];
}

/** The functions that a comment's `@deprecated` paragraph names. */
export function successorsIn(comment: string): string[] {
  const paragraph = /[@\\]deprecated\b[^]*?(?=\n\s*\*\s*(?:\n|@)|\*\/)/.exec(comment)?.[0] ?? "";
  return paragraph.match(/\b[a-z]+(?:_[a-z0-9]+)+\b/g) ?? [];
}

/** `isOwn` tells whether a name starts as the library's functions do, and `known` are those. */
export function otherNames(
  { functions, macros }: CApi,
  book: RuleBook,
  isOwn: (name: string) => boolean,
  known: ReadonlySet<string>,
): LeftOut[] {
  const calls = new Map(macros.map((macro) => [macro.name, macro.calls]));
  const keys = book.functions.map(({ key }) => key);
  const names = new Set([
    ...[...functions, ...macros].map(({ name }) => name),
    ...keys.filter((key) => !isPattern(key)),
  ]);
  const others = [...names].flatMap((name): LeftOut[] => {
    if (known.has(name)) return [];
    const { same, omit, instead } = book.function(name);
    if (same || omit) return [{ name, kind: "other", reason: omit || "", same, instead }];
    if (!calls.has(name) || !isOwn(name.toLowerCase())) return [];
    return [{ name, kind: "other", reason: "it is a macro", see: [calls.get(name) ?? []].flat() }];
  });
  const areas = book.functions.flatMap(({ key: name, rule: { omit, instead } }): LeftOut[] =>
    omit && name.endsWith(".*") ? [{ name, kind: "area", reason: omit, instead }] : [],
  );
  return [...others, ...areas];
}
