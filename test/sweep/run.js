// Sweeps each class in a process of its own, and starts it anew behind every crash or stall.
//   node test/sweep/run.js [--all] [--thorough] [--legacy] [--only REGEX] [CLASS_REGEX]
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const { availableParallelism, tmpdir } = require("node:os");
const { join } = require("node:path");
const { parseArgs } = require("node:util");
const { serialize } = require("node:v8");
const { GROWING, REFUSED, UNREACHED } = require("./legacy");
const { canMake } = require("./receivers");
const { environmentFor, makeFiles, startServers } = require("./sandbox");
const { readSurface } = require("./surface");
const { readIfPresent, watch } = require("./watchdog");

// V8's compilers and helper threads use the C heap too, which would hide a small leak or fake one.
const STEADY_V8 = ["--no-opt", "--no-sparkplug", "--no-flush-bytecode", "--single-threaded"];

/** Resolves with how the process ended, or with null if all went well. */
async function runChild(job) {
  const step = () => readIfPresent(join(job.folder, "progress")).split("\n")[0];
  const stderr = fs.openSync(join(job.folder, "stderr"), "w");
  const steady = job.legacy ? STEADY_V8 : [];
  const args = ["--expose-gc", ...steady, join(__dirname, "child.js"), JSON.stringify(job)];
  // Pools would hide a leak of their small blocks.
  const heap = job.legacy ? { EINA_MEMPOOL: "pass_through", EINA_FREEQ_BYPASS: "1" } : {};
  const child = spawn(process.execPath, args, {
    cwd: join(job.folder, "work"),
    env: { ...environmentFor(job.folder), ...heap },
    stdio: ["ignore", "ignore", stderr],
  });
  fs.closeSync(stderr);
  const failure = await watch(child, step);
  const isDone = readIfPresent(join(job.folder, "log")).includes('"kind":"done"');
  if (!failure && isDone) return null;
  const at = JSON.parse(step() || "{}");
  const said = readIfPresent(join(job.folder, "stderr")).trim().split("\n").slice(-12).join("\n");
  return { ...at, problem: `${failure ?? "exit 0"} while ${at.step}`, said };
}

async function sweepClasses(classNames, root, options) {
  const folder = fs.mkdtempSync(join(root, "c"));
  for (const name of ["work", "home", "run"]) fs.mkdirSync(join(folder, name), { mode: 0o700 });
  const entries = [];
  for (let from = 0; ;) {
    fs.rmSync(join(folder, "progress"), { force: true });
    const end = await runChild({ ...options, classNames, folder, from });
    if (end) entries.push({ kind: "fault", ...end });
    if (end?.index === undefined || end.problem.startsWith("exit 1")) break;
    from = end.index + 1;
  }
  const lines = readIfPresent(join(folder, "log")).split("\n").filter(Boolean);
  fs.rmSync(folder, { recursive: true, force: true });
  return [...entries, ...lines.map((line) => JSON.parse(line))].map((entry) => ({
    className: classNames[0],
    ...entry,
  }));
}

/** Gives the plan's surface, and what became of every trial. */
async function sweep({ classes = "", only, thorough, legacy, onClass } = {}) {
  const root = fs.mkdtempSync(join(process.env.NODE_EFL_TEST_ROOT ?? tmpdir(), "s"));
  const surface = readSurface(legacy ? "legacy" : "efl");
  fs.writeFileSync(join(root, "surface"), serialize(surface));
  const servers = await startServers(root);
  const options = {
    only,
    thorough,
    legacy,
    surface: join(root, "surface"),
    files: makeFiles(root),
    ...servers.addresses,
  };
  const chosen = surface.swept.filter(
    ({ eoName }) => new RegExp(classes).test(eoName) && !(eoName in UNREACHED),
  );
  // Classes without instances have only a few trials each, and share a process.
  const isLarge = (type) => canMake(type) || (type.isLegacy && type.kind === "abstract");
  const waiting = [
    chosen.filter((type) => !isLarge(type)),
    ...chosen.filter(isLarge).map((type) => [type]),
  ]
    .filter((types) => types.length > 0)
    .map((types) => types.map(({ eoName }) => eoName));
  const entries = [];
  const work = async () => {
    for (let names; (names = waiting.shift());) {
      const found = await sweepClasses(names, root, options);
      onClass?.(found);
      entries.push(...found);
    }
  };
  try {
    await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
  } finally {
    servers.close();
    fs.rmSync(root, { recursive: true, force: true });
  }
  return { surface, entries };
}

const lineOf = ({ className, label, problem, said }) =>
  `${className}: ${label}: ${problem}${said ? `\n${said}` : ""}`;

if (require.main === module) {
  const { values, positionals } = parseArgs({
    options: {
      all: { type: "boolean" },
      thorough: { type: "boolean" },
      legacy: { type: "boolean" },
      only: { type: "string" },
    },
    allowPositionals: true,
  });
  const isExpected = ({ kind, member }) =>
    kind === "success" ||
    (kind === "refusal" && member in REFUSED) ||
    (kind === "leak" && member in GROWING);
  const onClass = (entries) => {
    for (const entry of entries)
      if (values.all || !isExpected(entry)) console.log(JSON.stringify(entry));
  };
  void sweep({ ...values, classes: positionals[0], onClass });
}

module.exports = { lineOf, sweep };
