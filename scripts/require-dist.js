// Says what to do if the hand-written TypeScript has not been compiled. In a bundle this file has no
// folder to look in, and lib/load/host.ts names that cause.
const isInPlace = typeof __filename === "string" && /^\/.*\/require-dist\.js$/.test(__filename);
const has = (path) => require("node:fs").existsSync(`${__dirname}/../${path}`);

if (isInPlace && has("package.json") && !has("dist/lib/index.js")) {
  const message = has("tsconfig.json")
    ? `node-efl is not built. In ${require("node:path").dirname(__dirname)}, run: npm install`
    : "node-efl is not built, since it was fetched from git with scripts switched off. Remove " +
      "node_modules and install again with them on, as with: npm install --ignore-scripts=false";
  throw Object.assign(new Error(message), { code: "ERR_EFL_NOT_BUILT" });
}
