/** What `node-efl pack` and the code that runs in a packed program agree on. */

export interface ScriptFacts {
  /** Its entry point's path below `app`. */
  source: string;
  /** A hash of its text. */
  hash: string;
  /** An ASCII text is read as latin1, in half the time. */
  encoding: "latin1" | "utf8";
}

export interface Manifest {
  id: string;
  title: string;
  efl: { version: string; libraries: string };
  scripts: Record<string, ScriptFacts>;
  /** The paths below `app` of the source files that ask where they are, by their keys. */
  places: Record<string, string>;
}

/** The script that the launcher starts. The others are those of Workers. */
export const MAIN_SCRIPT = "main";

/** Where a source file would lie, had it not been bundled. It serves as `import.meta` too. */
export interface Place {
  filename: string;
  dirname: string;
  url: string;
  main: boolean;
  resolve(specifier: string): string;
  requireResolve: NodeJS.RequireResolve;
}

/** What a script's code knows as `$packed`. */
export interface Packed {
  manifest: Manifest;
  places: Record<string, Place>;
  require: NodeJS.Require;
}

/** A script is an expression of this type. */
export type ScriptBody = (
  packed: Packed,
) => (require: NodeJS.Require, module: NodeJS.Module, exports: unknown) => unknown;

/** The lines of a script from `line` on, counted from 0, come from one file or have a source map. */
export type Section = { line: number } & ({ file: string } | { map: object });
