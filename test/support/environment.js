// Node's environment, which also fails a test file that leaves something open. Jest alone would
// not tell which file it was, and loading node-efl for the next file closes what EFL had open.
const { setImmediate: turn, setTimeout: sleep } = require("node:timers/promises");
const { TestEnvironment } = require("jest-environment-node");

const PATIENCE = 5000;
const EFL_HANDLE = "an EFL window, timer, future or connection";

/** What keeps the process alive. Node's list lacks addons' handles, such as EFL's poll handle. */
function openHandles() {
  // Node opens these pipes on first use, which would count against a worker's first file.
  void [process.stdout, process.stderr];
  process.report.excludeNetwork = true;
  const { libuv } = process.report.getReport();
  const polls = libuv.filter(({ type, is_referenced }) => type === "poll" && is_referenced);
  return [...process.getActiveResourcesInfo(), ...polls.map(() => EFL_HANDLE)];
}

function without(handles, known) {
  const rest = [...handles];
  for (const handle of known) {
    if (rest.includes(handle)) rest.splice(rest.indexOf(handle), 1);
  }
  return rest;
}

module.exports = class extends TestEnvironment {
  #handlesBefore = openHandles();

  async handleTestEvent({ name }, state) {
    if (name !== "run_finish") return;
    // What the last test opened counts only after one whole turn of the loop.
    await turn();
    await turn();
    const leaked = () => without(openHandles(), this.#handlesBefore);
    // What a test has closed may need a few turns of the loop to go.
    const deadline = Date.now() + PATIENCE;
    while (leaked().length > 0) {
      if (Date.now() > deadline) {
        state.unhandledErrors.push(new Error(`This file leaves open: ${leaked().join("; ")}`));
        return;
      }
      await sleep(20);
    }
  }
};
