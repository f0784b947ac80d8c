import type { LoadedCorrections } from "./corrections/types";
import type { LeftOut } from "./model/headers/left-out";
import type { LoadedOverrides } from "./overrides/types";

/** What the planner needs to know of a library beside its .eo files. */
export interface Library {
  /** The addon is `<name>.node`, beside the generated `index.js`. */
  name: string;
  /** The version of the installed EFL, which `since` and `until` are compared with. */
  eflVersion: string;
  /** Headers that define its `@extern` structs. */
  headers: string[];
  /** Its own corrections, and those of the libraries that it depends on. */
  corrections: LoadedCorrections[];
  /** The module that exports every declaration that is not `own`; null for EFL itself. */
  dependency: string | null;
  /** Its own overrides, and those of the library that it depends on. */
  overrides: LoadedOverrides[];
  /** What its headers declare and its model lacks. */
  leftOut?: LeftOut[];
  /** C symbols that the installed libraries lack. */
  missingSymbols: ReadonlySet<string>;
  /** `@extern` structs that the headers do not define as the .eo files describe them. */
  unusableStructs: ReadonlySet<string>;
}
