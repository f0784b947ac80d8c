#!/usr/bin/env node
require("./require-dist");
require("../dist/cli/main")
  .main(process.argv.slice(2))
  .then((code) => (process.exitCode = code));
