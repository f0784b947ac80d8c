/** What the command, the program's process and its module hooks tell each other. */
import type { Failure } from "./failure";
import type { Placement } from "./placements";

/** The environment variable that carries the `Settings` to the program's process. */
export const SETTINGS_VARIABLE = "NODE_EFL_DEV";

export interface Settings {
  entry: string;
  /** The default of `app.id`, as in the packed program. */
  appId: string | null;
  /** Where React DevTools listens, if it is wanted. */
  devtoolsPort: number | null;
  /** The files and folders that package.json lists as assets. */
  assets: string[];
  /** Where the windows of earlier runs were. */
  placements: [key: string, Placement][];
}

export type ToProgram = { type: "update"; files: string[] } | { type: "show"; failure: Failure };

export type FromProgram =
  | { type: "read"; file: string; importer: string | null }
  | { type: "writing"; path: string }
  | { type: "placed"; key: string; placement: Placement }
  | { type: "updated"; files: string[] }
  | { type: "restart"; reason: string }
  | { type: "failed"; failure: Failure }
  | { type: "dismissed" };

/** The BroadcastChannel on which the hooks of every thread report a `Loading`. */
export const LOADING_CHANNEL = "node-efl:loading";

export interface Loading {
  file: string;
  /** Null for a thread's first module, and for a file that is compiled into another. */
  importer: string | null;
  /** Only a module of the main thread can be replaced while the program runs. */
  isMainThreadModule: boolean;
}
