#!/usr/bin/env node
require("./require-dist");
require("../dist/generator/cli/main")
  .main(process.argv.slice(2))
  .then((code) => (process.exitCode = code));
