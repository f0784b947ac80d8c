/** The files of a new project. */
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { create as createArchive } from "tar";
import { filesUnder, json } from "../../generator/build/files";
import { inPackage, PACKAGE_ROOT } from "../../generator/paths";
import type { Names } from "./naming";

export type Template = "plain" | "react";

interface OwnManifest {
  version: string;
  files: string[];
  bin: Record<string, string>;
  devDependencies: Record<string, string>;
}

const own = JSON.parse(readFileSync(inPackage("package.json"), "utf8")) as OwnManifest;

/**
 * node-efl is in no registry, where its name could be anyone's, so the project gets a copy of the
 * one that makes it.
 */
const TARBALL = `vendor/node-efl-${own.version}.tgz`;
const SPEC = `file:${TARBALL}`;

/** The versions that node-efl is tested with. */
const versionsOf = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, own.devDependencies[name]]));

function manifest(template: Template, { name, title, id }: Names): string {
  const isReact = template === "react";
  const entry = isReact ? "src/main.tsx" : "src/main.ts";
  const content = {
    name,
    version: "0.1.0",
    description: title,
    private: true,
    type: "module",
    scripts: {
      dev: `node-efl dev ${entry}`,
      test: "tsc && vitest run",
      pack: `node-efl pack ${entry} --format deb`,
    },
    "node-efl": { id, title, icon: "assets/icon.png", assets: ["assets"], categories: ["Utility"] },
    dependencies: { "node-efl": SPEC, ...versionsOf(isReact ? ["react", "react-reconciler"] : []) },
    devDependencies: versionsOf([
      "@types/node",
      ...(isReact ? ["@types/react"] : []),
      "typescript",
      "vitest",
    ]),
    // npm's and Yarn's permission for the script that builds node-efl. esbuild works without its own.
    allowScripts: { [SPEC]: true, esbuild: false },
    dependenciesMeta: { "node-efl": { built: true } },
  };
  return json(content);
}

const PNPM_PERMISSION = `allowBuilds:\n  "node-efl@${SPEC}": true\n  esbuild: false\n`;

function ownTarball(): Buffer {
  const parts = ["package.json", "README.md", "LICENSE", ...Object.values(own.bin), ...own.files];
  const options = { cwd: PACKAGE_ROOT, prefix: "package", gzip: true, portable: true };
  return createArchive({ ...options, sync: true }, [...new Set(parts)]).read() as Buffer;
}

/** A JSX attribute has no escapes, so it needs braces around a string that has any. */
function withTitle(source: string, title: string): string {
  const literal = JSON.stringify(title);
  const attribute = /[\\&]/.test(literal) ? `{${literal}}` : literal;
  return source.replace(/(=?)"\{\{title\}\}"/g, (_, equals: string) =>
    equals ? `=${attribute}` : literal,
  );
}

function templateFiles(folder: string, title: string): [string, string | Buffer][] {
  return filesUnder(folder).map((file) => [
    // npm leaves a .gitignore out of a package.
    relative(folder, file).replace(/^gitignore$/, ".gitignore"),
    /\.tsx?$/.test(file) ? withTitle(readFileSync(file, "utf8"), title) : readFileSync(file),
  ]);
}

/** Each file's content, by its path in the project. */
export function scaffold(template: Template, names: Names): Map<string, string | Buffer> {
  return new Map<string, string | Buffer>([
    ["package.json", manifest(template, names)],
    ["pnpm-workspace.yaml", PNPM_PERMISSION],
    ...templateFiles(inPackage("templates", "common"), names.title),
    ...templateFiles(inPackage("templates", template), names.title),
    [TARBALL, ownTarball()],
  ]);
}
