import Ajv, { type ErrorObject } from "ajv";
import { existsSync } from "node:fs";
import { isAbsolute, join, relative, resolve } from "node:path";
import { PACKAGE_ROOT } from "../paths";
import { InputError, UserError } from "../problems";
import { readText } from "../text";
import { json } from "./files";
import { type LibrarySpec, nodeEflProject, type Project } from "./project";

/** Holds the options of `efl-bindgen generate`, so that `build` can repeat it. */
export const MANIFEST = "efl-bindgen.json";

const PATHS = ["eo", "sources", "includes", "corrections", "overrides"] as const;
const LISTS = [...PATHS, "headers", "pkgConfig", "libraries"] as const;
const RESERVED = ["efl", "widgets", "runtime", "links", "lock", "all", "clean", "help", "test"];

export type Manifest = { name: string } & Record<(typeof LISTS)[number], string[]>;

/** A library is a path if it has a slash or a library's extension, and else a name as for `-l`. */
const isPath = (library: string) => /\/|\.(a|so(\.\d+)*)$/.test(library);

function mapPaths(manifest: Manifest, change: (path: string) => string): Manifest {
  const result = { ...manifest };
  for (const key of PATHS) result[key] = manifest[key].map(change);
  result.libraries = manifest.libraries.map((name) => (isPath(name) ? change(name) : name));
  return result;
}

/** These values reach the build files and the C++ source, where not every character is text. */
function faultOf({ name, eo, headers, pkgConfig, libraries }: Manifest): string | undefined {
  if (!/^[a-z][a-z0-9_-]*$/.test(name) || RESERVED.includes(name)) {
    const others = RESERVED.join(", ");
    return `"${name}" cannot name a library: use a-z, then also 0-9, - or _, and none of ${others}`;
  }
  if (eo.length === 0) return "no folder of .eo files is given";
  const header = headers.find((text) => !/^[^<>"\\\n]+$/.test(text));
  if (header !== undefined) return `"${header}" cannot name a header`;
  const other = [...pkgConfig, ...libraries].find((text) => /^(-|$)/.test(text));
  return other === undefined ? undefined : `"${other}" cannot name a library or package`;
}

/** The project in `root` for a manifest whose paths are relative to `base`. */
export function projectOf(root: string, manifest: Manifest, base: string): Project {
  const fault = faultOf(manifest);
  if (fault) throw new UserError(base === root ? `${join(root, MANIFEST)}: ${fault}` : fault);
  return { root, libraries: [mapPaths(manifest, (path) => resolve(base, path))] };
}

/** The library with paths that still hold after the package's folder has moved. */
export function portable(root: string, library: LibrarySpec): Manifest {
  return mapPaths(library, (path) => {
    // A path that shares no folder with the package belongs to the system, and stays absolute.
    if (isAbsolute(path) && path.split("/")[1] !== root.split("/")[1]) return path;
    return relative(root, path).replace(/^(?!\.\.(\/|$))/, "./");
  });
}

export function manifestText(root: string, library: LibrarySpec): string {
  const { overrides, ...rest } = portable(root, library);
  // node-efl 0.1 refuses the key, so a package without overrides leaves it out.
  return json({ version: 1, ...rest, ...(overrides.length > 0 && { overrides }) });
}

const STRINGS = { type: "array", items: { type: "string" }, default: [] };
const SCHEMA = {
  type: "object",
  allOf: [{ required: ["version"], properties: { version: { const: 1 } } }],
  required: ["name"],
  properties: {
    version: true,
    name: { type: "string" },
    ...Object.fromEntries(LISTS.map((key) => [key, STRINGS])),
  },
  additionalProperties: false,
};

function messageOf({ instancePath, params }: ErrorObject): string {
  if (params.additionalProperty) return `unknown key "${params.additionalProperty}"`;
  const key = (params.missingProperty as string | undefined) ?? instancePath.split("/")[1];
  if (!key) return "expected a JSON object";
  if (key === "version") return `"version" must be 1; a newer one needs a newer node-efl`;
  return `"${key}" must be ${key === "name" ? "a string" : "a list of strings"}`;
}

function readManifest(path: string): Manifest {
  const fail = (message: string) => new InputError([{ path, message }]);
  const text = readText(path);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw fail((error as Error).message);
  }
  const isValid = new Ajv({ useDefaults: true }).compile<Manifest & { version: 1 }>(SCHEMA);
  if (!isValid(data)) throw fail(messageOf(isValid.errors![0]));
  const { version, ...manifest } = data;
  return manifest;
}

/** The package in a folder; with none given, the one in the current folder, or else node-efl. */
export function openProject(folder?: string): Project {
  const root = resolve(folder ?? ".");
  const path = join(root, MANIFEST);
  if (existsSync(path)) return projectOf(root, readManifest(path), root);
  if (folder === undefined || root === PACKAGE_ROOT) return nodeEflProject();
  throw new UserError(`${root} has no ${MANIFEST}. The command "generate" writes one.`);
}
