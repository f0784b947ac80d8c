import { compileOverrides } from "../overrides/compile";
import { loadOverrides } from "../overrides/load";
import { Sources } from "../overrides/sources";
import type { LoadedOverrides } from "../overrides/types";
import { builtInLibrary, EFL, overrideFiles } from "./bindings";
import { isEfl, isNodeEfl, type LibrarySpec, type Project } from "./project";

/** The overrides that shape a library's binding, and the files that its generated folder needs. */
export function readOverrides(
  project: Project,
  library: LibrarySpec,
): { loaded: LoadedOverrides[]; compiled: [name: string, text: string][] } {
  const sourcesOf = (spec: LibrarySpec) =>
    new Sources(overrideFiles(spec), { name: library.name, root: project.root });
  const own = sourcesOf(library);
  const compiled = isNodeEfl(project) ? [] : compileOverrides(own);
  const inherited = isEfl(library) ? [] : [loadOverrides(sourcesOf(builtInLibrary(EFL)), false)];
  return { loaded: [...inherited, loadOverrides(own, true)], compiled };
}
