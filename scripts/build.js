// Builds node-efl: `npm run build`, and npm's install and prepare steps. Arguments go to
// `node-efl build`. A published package has dist/ already; a checkout compiles it here.
const { existsSync } = require("node:fs");
const { dirname, join } = require("node:path");

const root = dirname(__dirname);

async function build(args) {
  const isCheckout = existsSync(join(root, "tsconfig.json"));
  const typescript = isCheckout ? require("./typescript") : null;
  await typescript?.compileJavaScript();
  require("./require-dist");
  if (args) {
    const code = await require("../dist/generator/cli/main").main(
      ["build", root, ...args],
      "node-efl",
    );
    if (code !== 0) process.exit(code);
  }
  typescript?.compileDeclarations();
}

const step = process.env.npm_lifecycle_event;
if (step === "prepare") {
  // Packing needs the declarations in dist/, and they need the generated ones, but no addon.
  build(existsSync(join(root, "generated", "efl", "index.d.ts")) ? null : ["--no-compile"]);
} else if (
  step === "install" &&
  process.env._PACOTE_NO_PREPARE_ &&
  existsSync(join(root, ".git"))
) {
  // From a git URL, npm installs in a clone only to pack it, and then installs the package.
} else {
  build(process.argv.slice(2));
}
