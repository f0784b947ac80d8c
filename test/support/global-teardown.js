const { rmSync } = require("node:fs");

module.exports = () => {
  rmSync(process.env.NODE_EFL_TEST_ROOT, { recursive: true, force: true, maxRetries: 10 });
};
