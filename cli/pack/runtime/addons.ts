/** Takes the place of lib/load.ts in a packed program, whose user has nothing to rebuild with. */
import { RUNTIME_ADDON } from "../../../lib/load/errors";
import { isSameEfl, loadedEflVersion, type Stamp } from "../../../lib/load/stamp";
import type { Packed } from "./manifest";

declare const $packed: Packed;

const { title, efl } = $packed.manifest;
const seriesOf = (version: string) => version.split(".", 2).join(".");

function refuse(why: string): never {
  console.error(`${title} cannot start: ${why}.`);
  process.exit(1);
}

export function loadAddon(file: string): unknown {
  try {
    return $packed.require(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "ERR_DLOPEN_FAILED") throw error;
    const library = /([^\s/]+): cannot open shared object/.exec(message)?.[1];
    const problem = library ? `the library ${library} is not installed` : message;
    refuse(`${problem}. It was packed for EFL ${seriesOf(efl.version)}`);
  }
}

/** The addons know the layout of EFL's structs, which holds only within a series such as 1.26. */
export function loadRuntimeAddon(): unknown {
  const addon = loadAddon(RUNTIME_ADDON);
  const isSame = isSameEfl({ efl: efl.version, libraries: efl.libraries } as Stamp);
  const installed = isSame ? efl.version : (loadedEflVersion() ?? efl.version);
  if (seriesOf(installed) === seriesOf(efl.version)) return addon;
  refuse(`it was packed for EFL ${seriesOf(efl.version)}, but ${installed} is installed`);
}
