// Prepares a checkout for `npm start` or `npm test`, and skips what is done already.
//
// usage: setup.js [GROUP...]   further groups of system packages, as in requirements.js
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { dirname, join } = require("node:path");
const { findProgram, installAdvice, missingRequirements, packagesFor } = require("./requirements");

const root = dirname(__dirname);

function fail(message) {
  console.error(message);
  process.exit(1);
}

function run([program, ...args], advice) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit" });
  if (status === 0) return;
  if (error || advice) fail([error?.message, advice].filter(Boolean).join("\n"));
  process.exit(status ?? 1);
}

function installSystemPackages(groups) {
  const missing = missingRequirements(groups);
  if (missing.length === 0) return;
  const sudo = process.getuid() === 0 ? [] : ["sudo"];
  if (![...sudo, "apt-get"].every(findProgram)) fail(installAdvice(missing));

  const packages = packagesFor(missing, "debian");
  const how = [...sudo, "apt-get"].join(" ");
  console.error(`Installing system packages with ${how}: ${packages.join(" ")}`);
  const apt = [...sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"];
  // One unreachable source fails the update, although the packages may come from another.
  spawnSync(apt[0], [...apt.slice(1), "update"], { stdio: "inherit" });
  run([...apt, "install", "--yes", ...packages], installAdvice(missing));
  const left = missingRequirements(groups);
  if (left.length > 0) fail(installAdvice(left));
}

function installNpmPackages() {
  // A linked node_modules is shared with something else, and npm would empty it.
  const modules = join(root, "node_modules");
  if (fs.lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const { packages } = require("../package-lock.json");
  const { dependencies, devDependencies } = packages[""];
  const isInstalled = (name) => {
    const file = join(modules, name, "package.json");
    const version = fs.existsSync(file) && JSON.parse(fs.readFileSync(file, "utf8")).version;
    return version === packages[`node_modules/${name}`].version;
  };
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.error("Installing npm packages");
  run(["npm", "ci", "--ignore-scripts", "--include=dev"]);
}

function setUp(groups) {
  const backend = process.env.NODE_EFL_BACKEND || "gyp";
  installSystemPackages(["build", backend, "run", ...groups]);
  installNpmPackages();
  run([process.execPath, join(__dirname, "build.js")]);
}

module.exports = { root, setUp };
if (require.main === module) setUp(process.argv.slice(2));
