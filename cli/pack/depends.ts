/** The Debian packages that a packed program needs. */
import { readFileSync, realpathSync } from "node:fs";
import { attempt, run } from "../../generator/build/run";
import { UserError } from "../../generator/problems";
import type { Program } from "./program";
import type { Tree } from "./tree";

/** What EFL opens while it runs, and no library links: the engines, the theme and a font. */
const LOADED = ["libevas1-engines-x", "libevas1-engines-wayland", "libelementary-data"];
const FONT = "fonts-dejavu-core";

/** Evas leaves these to the programs in libevas-loaders. */
const NEEDS_LOADERS = /\/app\/(?!node_modules\/).*\.(svgz?|svg\.gz|pdf|e?ps|xcf|dng|cr2|nef|arw)$/i;

function ownersOf(libraries: string[]): string[] {
  // dpkg may know a file under /lib that the linker finds under /usr/lib, or the reverse.
  const names = (path: string) =>
    [path, realpathSync(path)]
      .map((name) => name.replace(/^\/usr/, ""))
      .flatMap((name) => [name, `/usr${name}`]);
  const { stdout } = attempt(["dpkg-query", "--search", ...libraries.flatMap(names)]);
  const owners = new Map(
    [...stdout.matchAll(/^([\w.+:-]+)(?:, \S+)*: (\/.*)$/gm)].map(([, name, path]) => [path, name]),
  );
  return libraries.map((library) => {
    const owner = names(library)
      .map((name) => owners.get(name))
      .find(Boolean);
    if (owner) return owner;
    throw new UserError(
      `The program links ${library}, which no Debian package has installed, so a .deb cannot ` +
        "depend on it. Build against Debian's packages, or use --format dir.",
    );
  });
}

/** Each package from the version that is installed here on, and EFL's only within its series. */
function withVersions(packages: string[]): string[] {
  const format = "--showformat=${Package} ${source:Package} ${Version}\\n";
  const listing = run("dpkg-query failed", ["dpkg-query", "--show", format, ...new Set(packages)]);
  return listing
    .trim()
    .split("\n")
    .flatMap((line) => {
      const [name, source, version] = line.split(" ");
      const upstream = version.replace(/-[^-]*$/, "");
      const least = `${name} (>= ${upstream})`;
      if (source !== "efl") return [least];
      const next = upstream.replace(/\.(\d+).*/, (_, minor) => `.${Number(minor) + 1}~`);
      return [least, `${name} (<< ${next})`];
    });
}

/** An addon that does not keep to Node-API loads only into the major version it was built for. */
function systemNode(tree: Tree): string[] {
  const isTied = tree
    .copies()
    .filter(([path]) => path.endsWith(".node"))
    .some(([, source]) =>
      /node_register_module_v\d|node_module_register/.test(readFileSync(source, "latin1")),
    );
  const major = parseInt(process.versions.node);
  const least = `nodejs (>= ${isTied && major > 20 ? major : "20.17"})`;
  return isTied ? [least, `nodejs (<< ${major + 1})`] : [least];
}

export function relations(tree: Tree, program: Program, libraries: string[], withNode: boolean) {
  const depends = libraries.length > 0 ? withVersions(ownersOf(libraries)) : [];
  const recommends: string[] = [];
  if (program.modules.size > 0) {
    depends.push(...LOADED, FONT);
    const needsLoaders = [...tree.files.keys()].some((path) => NEEDS_LOADERS.test(path));
    (needsLoaders ? depends : recommends).push("libevas-loaders");
  }
  if (program.modules.has("lib/desktop/index")) recommends.push("xdg-utils");
  if (program.showsVideo) {
    depends.push("gstreamer1.0-plugins-base");
    recommends.push("gstreamer1.0-plugins-good", "gstreamer1.0-libav");
  }
  if (!withNode) depends.push(...systemNode(tree));
  return { depends, recommends };
}
