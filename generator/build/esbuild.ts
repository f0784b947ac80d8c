/** What the builds that make up the bundle have in common. */
import { readFileSync } from "node:fs";
import type { BuildOptions, Plugin } from "esbuild";
import { PACKAGE_ROOT } from "../paths";

export const ESBUILD_OPTIONS = {
  absWorkingDir: PACKAGE_ROOT,
  platform: "node",
  target: "node20",
  // A published package has no tsconfig.json.
  tsconfigRaw: { compilerOptions: { alwaysStrict: true, jsx: "react-jsx" } },
  sourcesContent: false,
  write: false,
  logLevel: "silent",
} satisfies BuildOptions;

const CLASS_HEAD = /^export class (\w+)[^]*?\{(?=\}?$)/gm;

/**
 * esbuild renames a class whose body uses its name, or whose name another module has too. Its own
 * remedy, `keepNames`, would slow down the making of every closure, and redefining `name` later
 * would slow down `new` and `instanceof`.
 */
export const classNames: Plugin = {
  name: "class-names",
  setup(bundler) {
    bundler.onLoad({ filter: /\.tsx?$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        CLASS_HEAD,
        `$& static get name() { return "$1"; }`,
      ),
      loader: "default",
    }));
  },
};
