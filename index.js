require("./scripts/require-dist");
module.exports = require("./dist/lib/index.js");

// `import` finds a module's names by scanning its text. Before the build there is none to scan, and
// `import { Efl }` would fail with a SyntaxError that hides the advice. This line never runs.
// eslint-disable-next-line no-constant-condition
if (false) exports.app = exports.EflError = exports.Efl = exports.Eina = exports.Eio = null;
