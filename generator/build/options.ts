import type { BackendName } from "./backends";

export interface BuildOptions {
  backend: BackendName;
  /** False writes the sources and leaves the compiling to a later build. */
  compile: boolean;
  compileFlags: string[];
  linkFlags: string[];
  /** Puts the addons in this folder, and leaves the ordinary ones as they are. */
  addonFolder: string | null;
  /** Whether an installed node-efl may use the user's cache of builds. */
  cache: boolean;
}

export interface BuildResult {
  efl: string;
  /** The libraries whose output is new. */
  changed: string[];
  warnings: string[];
  /** Whether it came from the user's cache of builds. */
  cached: boolean;
}
