// Type-checks each ts and tsx block of the manual as a module of its own, against the built package.
// A block marked no-check needs another package, so a test compiles it.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const root = path.dirname(__dirname);
const BLOCK = /^( *)```(ts|typescript|tsx)\b(?! no-check).*\n([^]*?)^\1```/gm;

const given = process.argv.slice(2).map((page) => path.resolve(page));
const manual = [
  "README.md",
  ...fs.readdirSync(path.join(root, "docs"), { recursive: true }).map((name) => `docs/${name}`),
]
  .map((name) => path.join(root, name))
  .filter((page) => page.endsWith(".md"));

/** By a made-up file name inside the package, where "node-efl" resolves. */
const blocks = new Map();
for (const page of given.length > 0 ? given : manual) {
  const text = fs.readFileSync(page, "utf8");
  for (const { index, 0: block, 2: language, 3: code } of text.matchAll(BLOCK)) {
    // A block with a title is a file, which the others can import.
    const title = /^.* title="(.+)"/.exec(block)?.[1];
    const name = path.join(
      root,
      title ?? `block${blocks.size}.${language === "tsx" ? "tsx" : "ts"}`,
    );
    blocks.set(name, { page, code, line: text.slice(0, index).split("\n").length + 1 });
  }
}

const { config } = ts.readConfigFile(path.join(root, "examples", "tsconfig.json"), ts.sys.readFile);
const settings = { module: "preserve", moduleDetection: "force" };
const { options } = ts.convertCompilerOptionsFromJson(
  { ...config.compilerOptions, ...settings },
  root,
);
const host = ts.createCompilerHost(options);
host.getCurrentDirectory = () => root;
host.fileExists = (name) => blocks.has(name) || ts.sys.fileExists(name);
host.directoryExists = (name) =>
  ts.sys.directoryExists(name) || [...blocks.keys()].some((file) => path.dirname(file) === name);
host.readFile = (name) => blocks.get(name)?.code ?? ts.sys.readFile(name);

const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([...blocks.keys()], options, host));
for (const { file, start, messageText } of diagnostics) {
  const { page = file?.fileName ?? root, line = 1 } = blocks.get(file?.fileName) ?? {};
  const at = line + (file?.getLineAndCharacterOfPosition(start).line ?? 0);
  console.error(
    `${path.relative(".", page)}:${at}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
}
console.log(`${blocks.size} code blocks, ${diagnostics.length} errors`);
process.exitCode = diagnostics.length > 0 ? 1 : 0;
