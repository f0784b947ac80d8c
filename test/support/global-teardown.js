const { rmSync } = require("node:fs");

const PATIENCE = 10_000;

function failForLeak() {
  console.error("A test has left something open, which keeps jest from ending.");
  process.exit(1);
}

module.exports = ({ watch, watchAll }) => {
  rmSync(process.env.NODE_EFL_TEST_ROOT, { recursive: true, force: true, maxRetries: 10 });
  // An unreferenced timer fires only if something else keeps the process alive.
  if (!watch && !watchAll) setTimeout(failForLeak, PATIENCE).unref();
};
