import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inPackage, packageVersion } from "../paths";
import { UserError } from "../problems";
import { exportedNames, exportList } from "./export-list";
import { hashOf, json, readIfPresent, readNote, writeIfChanged } from "./files";
import { MANIFEST, portable } from "./manifest";
import type { LibrarySpec, Project } from "./project";

const MARK = "Written by efl-bindgen, which leaves this file alone once you edit it.";

/** Writes a file unless the user wrote or edited it. Its first line holds a hash of the rest. */
function writeUnlessEdited(path: string, comment: string, body: string): boolean {
  const marked = (text: string) => `${comment} ${MARK} ${hashOf(text).slice(0, 8)}\n${text}`;
  const present = readIfPresent(path)?.replaceAll("\r\n", "\n");
  if (present !== undefined && present !== marked(present.slice(present.indexOf("\n") + 1))) {
    return false;
  }
  if (present !== marked(body)) writeIfChanged(path, marked(body));
  return true;
}

function packageJson(root: string, library: LibrarySpec) {
  const { eo, sources, includes, corrections, overrides } = portable(root, library);
  const inputs = [...eo, ...sources, ...includes, ...corrections, ...overrides]
    .filter((path) => path.startsWith("./"))
    .map((path) => path.slice(2) || "*.{eo,eot,c,cc,cpp,h}");
  const own = ["index.js", "index.d.ts", "binding.gyp", "CMakeLists.txt", MANIFEST];
  return {
    name: library.name,
    version: "0.1.0",
    type: "commonjs",
    main: "./index.js",
    types: "./index.d.ts",
    files: [...new Set([...own, ...inputs])],
    binary: { napi_versions: [8] },
    scripts: { install: "efl-bindgen build" },
    peerDependencies: { "node-efl": `^${packageVersion()}` },
  };
}

function entryPoint(name: string, staged: string): string {
  const module = `./generated/${name}/index.js`;
  const names = exportedNames(readFileSync(join(staged, "exports.js"), "utf8"));
  const addon = `generated/${name}/${name}.node`;
  return `const has = (path) =>
  typeof __dirname === "string" && require("node:fs").existsSync(\`\${__dirname}/\${path}\`);
if (!has("${addon}")) {
  if (has("${MANIFEST}")) {
    throw require("node-efl/runtime").notBuilt(\`\${__dirname}/${addon}\`, "${name}");
  }
  const message =
    "${name} was copied into a bundle, where it cannot find its addon. " +
    "Mark it and node-efl as external in your bundler.";
  throw Object.assign(new Error(message), { code: "ERR_EFL_BUNDLED" });
}
${exportList(module, names)}`;
}

/**
 * Writes the files that make a folder an npm package: the build files, and, given the staged
 * output, its entry points. Returns a warning for each file of the user's that may be in the way.
 */
export function writePackageFiles({ root, libraries: [library] }: Project, staged: string | null) {
  if (
    existsSync(join(root, "build", "Makefile")) &&
    !existsSync(join(root, "build", "config.gypi"))
  ) {
    throw new UserError(`node-gyp would overwrite ${root}/build/Makefile. Choose another folder.`);
  }
  const warnings: string[] = [];
  const write = (name: string, body: string, needed: string) => {
    const path = join(root, name);
    if (writeUnlessEdited(path, "//", body) || readIfPresent(path)?.includes(needed)) return;
    warnings.push(`${path} is yours and stays as it is, but it does not refer to ${needed}`);
  };

  const manifest = join(root, "package.json");
  if (!existsSync(manifest)) writeIfChanged(manifest, json(packageJson(root, library)));
  const fields = readNote<{ type?: string; binary?: object }>(manifest);
  if (fields?.type === "module") {
    throw new UserError(
      `${manifest} has "type": "module", but the binding is CommonJS. Choose another folder.`,
    );
  }
  if (!fields?.binary) {
    warnings.push(`cmake-js needs "binary": { "napi_versions": [8] } in ${manifest}`);
  }
  for (const name of ["binding.gyp", "CMakeLists.txt"]) {
    writeUnlessEdited(join(root, name), "#", readFileSync(inPackage(name), "utf8"));
  }
  if (!existsSync(join(root, ".gitignore"))) {
    writeIfChanged(join(root, ".gitignore"), "/build/\n/generated/\nnode_modules/\n");
  }
  if (staged) {
    const folder = `generated/${library.name}`;
    write("index.js", entryPoint(library.name, staged), folder);
    write("index.d.ts", `export * from "./${folder}/index.js";\n`, folder);
  }
  return warnings;
}
