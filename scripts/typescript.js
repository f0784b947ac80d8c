// Compiles the hand-written TypeScript to dist/. It checks no types (`npm run typecheck` does),
// since lib/ needs the declarations that the compiled generator has yet to write.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { writeSchemas } = require("./schemas");

const root = path.dirname(__dirname);
const dist = path.join(root, "dist");
const FOLDERS = ["cli", "generator", "lib", "bindings", "examples"];

function filesUnder(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (["node_modules", "own-library"].includes(entry.name)) return [];
    return entry.isDirectory() ? filesUnder(file) : [file];
  });
}

/** Leaves an equal file alone, so that a build with nothing to do changes nothing. */
function write({ path: file, contents }) {
  if (fs.existsSync(file) && fs.readFileSync(file).equals(contents)) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, contents);
}

/** As in index.js: before the build, `import { Elm }` must get as far as the advice to build. */
const LEGACY_NAMES = `0 && (${["Edje", "Efreet", "Elm", "Emotion", "Ethumb", "Evas"].map((name) => `exports.${name} = `).join("")}null);\n`;

/**
 * At run time, the code of lib/ and bindings/ comes from the bundles, so dist/ has a stub for each
 * module. lib/load is what loads them, and the generator runs the rules in bindings/legacy.
 */
function stubIfBundled(output) {
  const name = path.relative(dist, output.path).replace(/\.js$/, "");
  if (!/^(lib\/(?!load\/)|bindings\/(?!legacy\/))/.test(name)) return output;
  const loader = path.relative(path.dirname(name), "lib/load/bundle.js");
  // esbuild ends a module with the list of its exports in which `import` looks for their names.
  const names = /^0 && \(module\.exports = \{[^]*/m.exec(output.text)?.[0] ?? "";
  const stub = `const { bundled } = require(${JSON.stringify(`./${loader}`)});
module.exports = bundled(${JSON.stringify(name)});
${names}${name === "lib/legacy/index" ? LEGACY_NAMES : ""}`;
  return { path: output.path, contents: Buffer.from(stub) };
}

async function compileJavaScript() {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: FOLDERS.flatMap((name) => filesUnder(path.join(root, name))).filter((file) =>
      /(?<!\.d)\.tsx?$|^examples\/.*\.edc$/.test(path.relative(root, file)),
    ),
    loader: { ".edc": "copy" },
    outbase: root,
    outdir: dist,
    platform: "node",
    format: "cjs",
    target: "node20",
    tsconfig: "tsconfig.json",
    write: false,
  });
  outputFiles.map(stubIfBundled).forEach(write);

  const current = new Set(outputFiles.map((file) => file.path));
  for (const file of FOLDERS.flatMap((name) => filesUnder(path.join(dist, name)))) {
    if (!current.has(file.replace(/\.d\.ts$/, ".js"))) fs.rmSync(file);
  }
  writeSchemas();
}

/** Writes the declarations of lib/ and bindings/, which can refer to the generated ones. */
function compileDeclarations() {
  const project = path.join(__dirname, "declarations.tsconfig.json");
  const args = [require.resolve("typescript/bin/tsc"), "--build", project];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exit(1);
}

module.exports = { compileJavaScript, compileDeclarations };
