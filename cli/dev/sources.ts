/** Which files are the program's own, and their addresses as modules. */
import { relative, sep } from "node:path";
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

/** Node runs a module once for each address, so each saved version has one of its own. */
export const moduleAddress = (file: string, version = 0): string =>
  pathToFileURL(file).href + (version > 0 ? `?version=${version}` : "");

export const shortName = (file: string): string => relative(process.cwd(), file);

export const names = (files: string[]): string => files.map(shortName).join(", ") || "the program";

export const hasChanged = (files: string[]): string =>
  `${names(files)} ${files.length > 1 ? "have" : "has"} changed`;
