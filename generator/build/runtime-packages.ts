import { readFileSync } from "node:fs";
import { findProgram } from "#requirements";
import { attempt, type Command } from "./run";

/** What a machine needs in order to run a built package. */
export interface RuntimeNeeds {
  /** The shared libraries that the addons link directly. `path` is null for one that is missing. */
  libraries: { name: string; path: string | null }[];
  /** The system's packages, in its package manager's names. */
  packages: string[];
}

export function linkedLibraries(addon: string): RuntimeNeeds["libraries"] {
  const content = readFileSync(addon);
  const lines = attempt(["ldd", addon]).stdout.matchAll(/^\s*(\S+) => (?:(\/.*) \(0x|not found)/gm);
  // ldd also lists what the libraries link in turn. Only a direct one is named in the addon.
  return [...lines]
    .map(([, name, path]) => ({ name, path: path ?? null }))
    .filter(({ name }) => content.includes(`${name}\0`));
}

function owners(libraries: RuntimeNeeds["libraries"]): string[] {
  const present = libraries.filter(({ path }) => path !== null);
  const paths = present.map(({ path }) => path!);
  const ask = (command: Command) =>
    [...attempt(command).stdout.matchAll(/^([\w.+-]+)(?::|$)/gm)].map((match) => match[1]);
  if (present.length === 0) return [];
  if (findProgram("dpkg-query")) {
    // dpkg may know a file under /lib that the linker finds under /usr/lib, or the reverse.
    const patterns = paths.map((path) => `*${path.replace(/^\/usr/, "")}`);
    // A window needs these two, which no library links.
    return [...ask(["dpkg-query", "-S", ...patterns]), "libevas1-engines-x", "fonts-dejavu-core"];
  }
  if (findProgram("rpm")) return ask(["rpm", "-qf", "--queryformat", "%{NAME}\\n", ...paths]);
  return findProgram("pacman") ? ask(["pacman", "-Qqo", ...paths]) : [];
}

export function runtimeNeeds(addons: string[]): RuntimeNeeds {
  const byName = new Map(addons.flatMap(linkedLibraries).map((item) => [item.name, item]));
  const libraries = [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  return { libraries, packages: [...new Set(owners(libraries))].sort() };
}
