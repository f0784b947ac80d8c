// Compiles the hand-written TypeScript to dist/. It checks no types (`npm run typecheck` does),
// since lib/ needs the declarations that the compiled generator has yet to write.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const root = path.dirname(__dirname);
const inRoot = (...parts) => path.join(root, ...parts);
const hash = (...texts) => createHash("sha1").update(texts.join("\0")).digest("hex");
const read = (file) => fs.readFileSync(inRoot(file), "utf8");
const output = (source, extension) => inRoot("dist", source.replace(/\.tsx?$/, extension));

const STATE = "dist/.sources.json";
const SCHEMA_SOURCE = "generator/corrections/types.ts";

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

function sourcesUnder(folder) {
  return fs
    .readdirSync(inRoot(folder), { recursive: true })
    .filter((name) => /(?<!\.d)\.tsx?$/.test(name) && !name.startsWith("own-library"))
    .map((name) => path.join(folder, name))
    .sort();
}

function loadCompiler() {
  const ts = require("typescript");
  const { config } = ts.readConfigFile(inRoot("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  return { ts, options: { ...options, noEmit: false } };
}

function failOn(diagnostics, ts) {
  if (diagnostics.length === 0) return;
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  process.exit(1);
}

function withState(change) {
  const state = fs.existsSync(inRoot(STATE)) ? JSON.parse(read(STATE)) : { sources: {} };
  if (change(state)) write(inRoot(STATE), JSON.stringify(state));
}

/** Writes the JavaScript of each source that changed, and removes that of each that is gone. */
function compileJavaScript() {
  const settings = hash(...["tsconfig.json", "scripts/corrections-schema.js"].map(read));
  const sources = ["generator", "lib", "examples"].flatMap(sourcesUnder);
  const hashes = Object.fromEntries(sources.map((file) => [file, hash(settings, read(file))]));
  withState((state) => {
    const gone = Object.keys(state.sources).filter((file) => !hashes[file]);
    const changed = sources.filter(
      (file) => state.sources[file] !== hashes[file] || !fs.existsSync(output(file, ".js")),
    );
    for (const file of gone) {
      for (const extension of [".js", ".d.ts"]) fs.rmSync(output(file, extension), { force: true });
    }
    // All or nothing: after a failure, the state must still describe what is in dist/.
    const compiled = changed.map((file) => {
      const { ts, options } = loadCompiler();
      const { outputText, diagnostics } = ts.transpileModule(read(file), {
        fileName: inRoot(file),
        compilerOptions: options,
        reportDiagnostics: true,
      });
      failOn(diagnostics, ts);
      return outputText;
    });
    changed.forEach((file, index) => write(output(file, ".js"), compiled[index]));
    if (changed.includes(SCHEMA_SOURCE)) {
      const schema = require("./corrections-schema")(read(SCHEMA_SOURCE));
      write(inRoot("dist/corrections.schema.json"), `${JSON.stringify(schema, null, 2)}\n`);
    }
    state.sources = hashes;
    return gone.length + changed.length > 0;
  });
}

/** Writes the declarations of lib/, which can refer to the generated ones. */
function compileDeclarations() {
  const sources = sourcesUnder("lib");
  const generated = ["generated/efl/index.d.ts", "generated/widgets/index.d.ts"];
  const inputs = [
    "tsconfig.json",
    ...sources,
    ...generated.filter((f) => fs.existsSync(inRoot(f))),
  ];
  const key = hash(...inputs, ...inputs.map(read));
  withState((state) => {
    if (state.declarations === key) return false;
    const { ts, options } = loadCompiler();
    const program = ts.createProgram(
      sources.map((file) => inRoot(file)),
      { ...options, declaration: true, emitDeclarationOnly: true, noCheck: true },
    );
    failOn(program.emit().diagnostics, ts);
    state.declarations = key;
    return true;
  });
}

module.exports = { compileJavaScript, compileDeclarations };
