/**
 * Refuses to load where node-efl cannot work. It imports nothing, since in a bundle that is an ES
 * module the first `require` fails with a message that hides the cause.
 */

export function swallowedByBundler(): Error {
  const message =
    "node-efl was copied into a bundle, where it cannot find its addons. Mark it as external " +
    "in your bundler (esbuild: --external:node-efl), or ship the program with node-efl pack.";
  return Object.assign(new Error(message), { code: "ERR_EFL_BUNDLED" });
}

if (typeof __filename !== "string" || !/^\/.*\/lib\/load\/host\.[jt]s$/.test(__filename)) {
  throw swallowedByBundler();
}

const other = ["Bun", "Deno"].find((name) => name.toLowerCase() in process.versions);
if (other) {
  const message =
    `node-efl needs Node.js, and cannot run on ${other}, which lacks functions of libuv ` +
    "that drive EFL's loop. Start the program with node.";
  throw Object.assign(new Error(message), { code: "ERR_EFL_UNSUPPORTED_RUNTIME" });
}
