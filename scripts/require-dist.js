// Says what to do if the hand-written TypeScript has not been compiled.
const { existsSync } = require("node:fs");

if (!existsSync(`${__dirname}/../dist/lib/index.js`)) {
  const message = existsSync(`${__dirname}/../tsconfig.json`)
    ? "node-efl is not built. Run: npm install"
    : "node-efl is not built, since npm fetched it from git and skipped its scripts. Run: " +
      "rm -r node_modules/node-efl && npm install --ignore-scripts=false";
  throw Object.assign(new Error(message), { code: "ERR_EFL_NOT_BUILT" });
}
