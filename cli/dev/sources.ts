/** Which files are the program's own, and their addresses as modules. */
import { dirname, extname, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { inPackage } from "../../generator/paths";

/** A linked node-efl lies outside node_modules. */
const OURS = ["bindings/", "cli/", "dist/", "generated/", "index.js", "lib/", "scripts/"].map(
  (part) => inPackage(part),
);

export const isProgramFile = (file: string): boolean =>
  !file.split(sep).some((folder) => folder === "node_modules" || folder === ".yarn") &&
  !OURS.some((prefix) => file.startsWith(prefix));

export const needsCompiling = (file: string): boolean =>
  /\.([cm]?ts|[jt]sx)$/.test(file) && isProgramFile(file);

/** Why a file cannot be imported, if it is no code. */
export function refusalOfImport(file: string, importer: string): string | null {
  if (/^(|\.([cm]?[jt]s|[jt]sx|json|node|wasm))$/.test(extname(file))) return null;
  const path = relative(dirname(importer), file);
  const address = JSON.stringify(path.replace(/[%#?\\]/g, encodeURIComponent));
  return (
    `Cannot import ${JSON.stringify(path)}, which is neither code nor JSON. For an asset's path, ` +
    `write fileURLToPath(new URL(${address}, import.meta.url)), with fileURLToPath from "node:url".`
  );
}

/** Node runs a module once for each address, so each saved version has one of its own. */
export const moduleAddress = (file: string, version = 0): string =>
  pathToFileURL(file).href + (version > 0 ? `?version=${version}` : "");

export const shortName = (file: string): string => relative(process.cwd(), file);

export const names = (files: string[]): string => files.map(shortName).join(", ") || "the program";

export const hasChanged = (files: string[]): string =>
  `${names(files)} ${files.length > 1 ? "have" : "has"} changed`;
