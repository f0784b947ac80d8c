// Adds up the results that jest wrote into a folder. A file that could not run counts as a failure.
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const [, , folder] = process.argv;
const runs = readdirSync(folder).map((name) =>
  JSON.parse(readFileSync(join(folder, name), "utf8")),
);
const sum = (key) => runs.reduce((total, run) => total + run[key], 0);
const failed = sum("numFailedTests") + sum("numRuntimeErrorTestSuites");
console.log(`${sum("numPassedTests")} passed, ${failed} failed`);
