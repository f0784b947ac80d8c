// Runs tests on a second build of the addons, with AddressSanitizer and UBSan. It fails on any
// report of theirs, from any process, except for leaks of memory that our code did not allocate.
// Usage: node scripts/sanitize.js [arguments for jest]
const { execFileSync, spawnSync } = require("node:child_process");
const { mkdirSync, readdirSync, readFileSync, rmSync } = require("node:fs");
const { join } = require("node:path");
const { buildFixture } = require("../test/fixtures/marshal/build");

const root = join(__dirname, "..");
const addons = join(root, "build", "sanitized");
const reports = join(root, "build", "sanitizer-reports");
const SANITIZERS = "-fsanitize=address,undefined";
const TESTS = [
  "test/(api|eina|marshal|subclass)/",
  "test/safety/(collection|deletion|log|ownership|random-sequences|threads)",
];

const buildEnvironment = {
  ...process.env,
  NODE_EFL_ADDON_DIR: addons,
  NODE_EFL_CFLAGS: `${SANITIZERS} -O0 -g1 -fno-omit-frame-pointer`,
  NODE_EFL_LDFLAGS: SANITIZERS,
};

function testEnvironment() {
  const library = (name) =>
    execFileSync(process.env.CC ?? "cc", [`-print-file-name=${name}`], { encoding: "utf8" }).trim();
  const logPath = `log_path="${join(reports, "report")}"`;
  return {
    ...buildEnvironment,
    // Node is not built with it, and it must be loaded before anything allocates.
    LD_PRELOAD: library("libasan.so"),
    ASAN_OPTIONS: [
      logPath,
      // The reports decide, so that a leak in EFL or in Node changes no exit status.
      "exitcode=0",
      // Naming the frames of all those leaks would take seconds in each process.
      "symbolize=0",
      // EFL has no frame pointers, and each false frame beyond it costs a search of the memory map.
      "malloc_context_size=3",
      // GCC 12's leak check crashes on the thread-local data of libraries loaded at run time.
      "intercept_tls_get_addr=0",
    ].join(":"),
    // Beside AddressSanitizer it writes no report file, so it has to end the process.
    UBSAN_OPTIONS: "halt_on_error=1:abort_on_error=1:print_stacktrace=1",
    // Eina's pools and its queue of frees would hide a use after free.
    EINA_MEMPOOL: "pass_through",
    EINA_FREEQ_BYPASS: "1",
  };
}

// Node does not free its handles when a program calls process.exit().
const isNodesOwn = (leak) => leak.match(/#1 .*/)?.[0].includes(process.execPath);

// Eo allocates the head of an object's own function table, and frees only the rest of it.
function isEosTableHead(leak) {
  const [, bytes, blocks] = /of (\d+) byte\(s\) in (\d+)/.exec(leak);
  return /#1 .*libeo\.so/.test(leak) && bytes / blocks === 16;
}

function faultsIn(report) {
  if (/ERROR: AddressSanitizer|runtime error:|fatal error/.test(report)) return [report];
  // What a leaked block points to is told as an indirect leak, and EFL's objects are such blocks.
  const isOurs = (leak) =>
    leak.startsWith("Direct leak") &&
    leak.includes(addons) &&
    !isNodesOwn(leak) &&
    !isEosTableHead(leak);
  return report.split(/\n\n/).filter(isOurs);
}

function withSourceLines(report) {
  return report.replace(/\((.+\.node)\+(0x[0-9a-f]+)\)/g, (_, addon, address) =>
    execFileSync("addr2line", ["-Cfpe", addon, address], { encoding: "utf8" }).trim(),
  );
}

function main() {
  const node = (args, env) =>
    spawnSync(process.execPath, args, { cwd: root, env, stdio: "inherit" });
  const builds = (env) => node([join(__dirname, "build.js")], env).status === 0;
  // A second build of an addon loads under the stamp of the ordinary one, which must be current.
  if (!builds(process.env)) return 1;
  buildFixture();
  if (!builds(buildEnvironment)) return 1;
  rmSync(reports, { recursive: true, force: true });
  mkdirSync(reports, { recursive: true });
  const given = process.argv.slice(2);
  // jest kills its workers, and a killed process is not checked for leaks.
  const jest = [require.resolve("jest/bin/jest"), "--runInBand", "--testTimeout=240000"];
  const { status } = node([...jest, ...(given.length > 0 ? given : TESTS)], testEnvironment());
  const faults = readdirSync(reports).flatMap((name) =>
    faultsIn(readFileSync(join(reports, name), "utf8")),
  );
  for (const fault of new Set(faults)) console.error(`${withSourceLines(fault)}\n`);
  console.log(`The sanitizers found ${faults.length} faults.`);
  return status === 0 && faults.length === 0 ? 0 : 1;
}

process.exitCode = main();
