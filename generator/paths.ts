import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const parent = dirname(__dirname);

/** The folder of node-efl's package.json, whether this file runs from its source or from dist/. */
export const PACKAGE_ROOT = basename(parent) === "dist" ? dirname(parent) : parent;

export const inPackage = (...parts: string[]) => join(PACKAGE_ROOT, ...parts);

/** A file's name with its folder, since every topic's files have the same names. */
export const shortPath = (path: string) => join(basename(dirname(path)), basename(path));

export function packageVersion(): string {
  return (JSON.parse(readFileSync(inPackage("package.json"), "utf8")) as { version: string })
    .version;
}
