/** Loads the `c-api.ts` files, which say how a library is bound from C headers. */
import { relative } from "node:path";
import { pkgConfigProgram } from "#requirements";
import type { LoadedRules } from "../model/headers/rule-book";
import type { HeaderRules } from "../model/headers/rules";
import { inPackage, PACKAGE_ROOT, shortPath } from "../paths";
import { attempt } from "./run";

export const RULES_FILE = /[./]c-api\.ts$/;

export function loadRules(files: string[]): LoadedRules[] {
  return files.map((path) => {
    const compiled = inPackage("dist", relative(PACKAGE_ROOT, path).replace(/ts$/, "js"));
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the path is known only now
    const { rules = {} } = require(compiled) as { rules?: HeaderRules };
    return { path: shortPath(path), rules };
  });
}

/** The pkg-config packages that the rules name and that are installed. */
export function installedPackages(files: string[]): string[] {
  const named = loadRules(files).flatMap(({ rules }) => Object.values(rules.headers ?? {}));
  return [...new Set(named)].filter((name) => attempt([pkgConfigProgram(), "--exists", name]).ok);
}
