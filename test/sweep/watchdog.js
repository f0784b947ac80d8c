// Watches a process that may crash, stall or eat the memory.
const { once } = require("node:events");
const fs = require("node:fs");

// Processor time, so that a busy machine does not look like a stall. Waiting has a limit of its own.
const STALL_TICKS = 300;
const WAIT_MILLISECONDS = 30_000;
// An abort lets a sanitizer or a core file show where the process was, which takes a while.
const REPORT_MILLISECONDS = 5000;
const MOST_BYTES = 1.5e9;

function readIfPresent(path) {
  try {
    return fs.readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function usageOf(pid) {
  const fields = readIfPresent(`/proc/${pid}/stat`).split(") ").at(-1).split(" ");
  return { ticks: Number(fields[11]) + Number(fields[12]), bytes: Number(fields[21]) * 4096 };
}

/**
 * Kills the process when `progress()` stays the same for too long. Resolves with what went wrong, or
 * with null if it exited with status 0.
 */
async function watch(child, progress) {
  let last = { step: null };
  let verdict;
  const watchdog = setInterval(() => {
    if (verdict)
      return void (Date.now() - last.time > REPORT_MILLISECONDS && child.kill("SIGKILL"));
    const now = { step: progress(), time: Date.now(), ...usageOf(child.pid) };
    if (now.step !== last.step) last = now;
    if (now.bytes > MOST_BYTES) verdict = "ate the memory";
    else if (now.ticks - last.ticks > STALL_TICKS) verdict = "stalled";
    else if (now.time - last.time > WAIT_MILLISECONDS) verdict = "hung";
    if (!verdict) return;
    last = now;
    child.kill("SIGABRT");
  }, 200);
  const [status, signal] = await once(child, "exit");
  clearInterval(watchdog);
  return verdict ?? signal ?? (status === 0 ? null : `exit ${status}`);
}

module.exports = { readIfPresent, watch };
