/** What the generator reads from the TypeScript of a library's overrides. */
import type { VersionRange } from "../versions";

/** Where a name in a hand-written type comes from. */
export type Origin =
  | { from: "global" | "runtime" }
  /** A generated module: that of the library being bound, or else that of its dependency. */
  | { from: "own" | "dependency" }
  | { from: "module"; specifier: string };

/** A type or a signature. The planner spells each name so that it resolves in the generated file. */
export type TypeText = (string | ({ name: string } & Origin))[];

/** A member with a doc comment, which the generated class declares as it is written. */
export interface WrittenMember {
  name: string;
  /** TSDoc. */
  doc: string;
  declarations: TypeText[];
  /** Its type as a key of the constructor's `properties`. */
  key: TypeText | null;
  deletable: boolean;
}

/** One mixin in a file's `overrides` or `guards`. */
export interface Override extends VersionRange {
  /** The class, as its .eo file names it. */
  eoName: string;
  /** The file and line, for warnings. */
  place: string;
  isGuard: boolean;
  /** How generated code imports the file, and the keys that lead from its exports to the mixin. */
  specifier: string;
  path: (string | number)[];
  /** The members that it expects the class to have. */
  targets: string[];
  members: WrittenMember[];
}

/** What `export * as Namespace from "./file"` adds to a generated namespace. */
export interface WrittenExport {
  /** The file that has that statement. */
  specifier: string;
  namespace: string;
  name: string;
  kind: "value" | "type" | "generic type";
}

export interface LoadedOverrides {
  /** False for those of the library that this one builds on. */
  own: boolean;
  overrides: Override[];
  exports: WrittenExport[];
}
