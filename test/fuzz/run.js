// Plays random sequences of calls, input, frames and renders, and reports those that crash or hang.
//   node test/fuzz/run.js [--from SEED] [--count N] [--only CLASS_REGEX] [--jobs N] [--shrink]
//   node test/fuzz/run.js --play FILE [--shrink]
const { spawn, spawnSync } = require("node:child_process");
const { randomInt } = require("node:crypto");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { basename, join } = require("node:path");
const { parseArgs } = require("node:util");
const { environmentFor, makeFiles } = require("../sweep/sandbox");
const { readIfPresent, watch } = require("../sweep/watchdog");
const { catalogFile } = require("./catalog");
const { shrink } = require("./shrink");

const SEEDS_IN_A_PROCESS = 50;
const FAILURES = join(__dirname, "..", "..", "build", "fuzz");

const { LD_PRELOAD: preloaded = "" } = process.env;

/** glibc then checks each block as it is freed, and overwrites it, so that a later use shows. */
const HEAP_CHECKS = {
  LD_PRELOAD: preloaded.includes("libasan") ? preloaded : `libc_malloc_debug.so.0 ${preloaded}`,
  MALLOC_CHECK_: "3",
  MALLOC_PERTURB_: "165",
  // A pool of Eina's would hide a use after free.
  EINA_MEMPOOL: "pass_through",
};

/** After `ulimit -c unlimited`, a crash leaves a core file, from which gdb tells where it was. */
function backtraceIn(folder) {
  const core = fs.readdirSync(folder).find((name) => /^core(\.\d+)?$/.test(name));
  if (!core) return "";
  const args = ["-batch", "-ex", "backtrace 80", process.execPath, core];
  return spawnSync("gdb", args, { cwd: folder, encoding: "utf8" }).stdout ?? "";
}

/** Runs child.js. Gives what went wrong, if anything, and the sequences that it began. */
async function runChild({ root, catalog, files }, { seeds, only, steps }) {
  const folder = fs.mkdtempSync(join(root, "c"));
  for (const name of ["work", "home", "run"]) fs.mkdirSync(join(folder, name), { mode: 0o700 });
  const job = {
    catalog,
    files,
    seeds,
    only,
    log: join(folder, "log"),
    steps: steps && join(folder, "steps"),
  };
  if (steps) fs.writeFileSync(job.steps, JSON.stringify(steps));
  const stderr = fs.openSync(join(folder, "stderr"), "w");
  const script = join(__dirname, "child.js");
  const child = spawn(process.execPath, ["--expose-gc", script, JSON.stringify(job)], {
    cwd: join(folder, "work"),
    env: { ...environmentFor(folder), ...HEAP_CHECKS },
    stdio: ["ignore", "ignore", stderr],
  });
  fs.closeSync(stderr);
  const problem = await watch(child, () => fs.statSync(job.log, { throwIfNoEntry: false })?.size);
  const sequences = steps ? [{ steps: [] }] : [];
  for (const line of readIfPresent(job.log).split("\n").filter(Boolean)) {
    const entry = JSON.parse(line);
    if ("seed" in entry) sequences.push({ ...entry, steps: [] });
    else if ("step" in entry) sequences.at(-1).steps.push(entry.step);
    else Object.assign(sequences.at(-1), entry);
  }
  const said =
    readIfPresent(join(folder, "stderr")).slice(-40_000) + backtraceIn(join(folder, "work"));
  fs.rmSync(folder, { recursive: true, force: true });
  if (problem === "exit 1") throw new Error(`The fuzzer itself failed:\n${said}`);
  return { problem, said, sequences };
}

async function inSandbox(work) {
  const root = fs.mkdtempSync(join(process.env.NODE_EFL_TEST_ROOT ?? tmpdir(), "f"));
  try {
    const sandbox = { root, catalog: catalogFile(), files: makeFiles(root) };
    return await work((job) => runChild(sandbox, job));
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

/** Plays the steps in a process of their own. Gives the failure, or null. */
async function replay(run, steps, shrinks) {
  let last = await run({ steps });
  if (!last.problem) return null;
  const fails = async (fewer) => {
    const outcome = await run({ steps: fewer });
    if (outcome.problem) last = outcome;
    return outcome.problem !== null;
  };
  if (shrinks) await shrink(last.sequences[0].steps, fails);
  return { problem: last.problem, said: last.said, steps: last.sequences[0].steps };
}

/** Gives every sequence that was played, and the failures among them. */
function fuzz({ from, count, only, jobs = 1, shrinks = false, onFailure }) {
  const waiting = Array.from({ length: count }, (_, index) => from + index);
  const [played, failures] = [[], []];
  async function work(run) {
    while (waiting.length > 0) {
      const seeds = waiting.splice(0, SEEDS_IN_A_PROCESS);
      const { problem, said, sequences } = await run({ seeds, only });
      played.push(...sequences);
      if (!problem) continue;
      waiting.unshift(...seeds.slice(sequences.length));
      const { seed, steps } = sequences.at(-1);
      // If it holds alone, an earlier sequence of the process has done the harm.
      const together = { problem, said, steps: sequences.flatMap((sequence) => sequence.steps) };
      const isPlain = problem === "stalled" && !shrinks;
      const alone = isPlain ? { problem, said, steps } : await replay(run, steps, shrinks);
      failures.push({ seed, ...(alone ?? together) });
      onFailure?.(failures.at(-1));
    }
  }
  return inSandbox(async (run) => {
    await Promise.all(Array.from({ length: jobs }, () => work(run)));
    return { played, failures };
  });
}

function report({ seed, problem, said, steps }) {
  const file = join(FAILURES, `${seed}.steps`);
  fs.mkdirSync(FAILURES, { recursive: true });
  fs.writeFileSync(file, `${steps.join("\n")}\n`);
  fs.writeFileSync(join(FAILURES, `${seed}.stderr`), said);
  console.log(`${file}: ${problem} at step ${steps.length}: ${steps.at(-1).slice(0, 100)}`);
  process.exitCode = 1;
}

async function main() {
  const text = { type: "string" };
  const options = {
    from: text,
    count: text,
    only: text,
    jobs: text,
    play: text,
    shrink: { type: "boolean" },
  };
  const { play, only, shrink: shrinks, ...numbers } = parseArgs({ options }).values;
  if (play) {
    const steps = fs.readFileSync(play, "utf8").split("\n").filter(Boolean);
    const failure = await inSandbox((run) => replay(run, steps, shrinks));
    const seed = `played-${basename(play, ".steps")}`;
    return failure ? report({ seed, ...failure }) : console.log("It holds.");
  }
  const { from = randomInt(2 ** 31), count = 200, jobs = 1 } = numbers;
  const limits = { from: Number(from), count: Number(count), jobs: Number(jobs) };
  const { played, failures } = await fuzz({ ...limits, only, shrinks, onFailure: report });
  const total = (of) => played.reduce((sum, sequence) => sum + of(sequence), 0);
  const members = new Set(played.flatMap(({ used = [] }) => used));
  console.log(
    `${played.length} seeds from ${from}: ${total(({ steps }) => steps.length)} steps, ` +
      `${total(({ succeeded = 0 }) => succeeded)} without an exception, ` +
      `${members.size} different functions, ${failures.length} failures`,
  );
}

if (require.main === module) void main();

module.exports = { fuzz, HEAP_CHECKS, inSandbox, replay };
