// Runs the trials of some classes, from a given one on. Every step is written down before it starts,
// so that the parent process knows which one a signal ended.
const { openSync, readFileSync, writeSync } = require("node:fs");
const { join } = require("node:path");
const { deserialize } = require("node:v8");
const { leakOf } = require("./leaks");
const { canMake, isPart } = require("./receivers");
const { Scene } = require("./scene");
const { trialsOf } = require("./trials");
const { classNamed } = require("../../dist/lib/runtime/extend");

// Eio would spawn efreetd, which outlives this process and writes into the folder as it is removed.
classNamed("Efl.Object").library.initialize("efreet_cache_update=0");

const job = JSON.parse(process.argv[2]);
const surface = deserialize(readFileSync(job.surface));

const progress = openSync(join(job.folder, "progress"), "w");
const log = openSync(join(job.folder, "log"), "a");
const record = (entry) => writeSync(log, `${JSON.stringify(entry)}\n`);

let current;

function announce(index, { className, member, label }, step) {
  current = { className, member, label };
  writeSync(progress, `${JSON.stringify({ index, ...current, step })}\n`, 0);
}

const fault = (problem) => record({ kind: "fault", ...current, problem });

/** The binding's own errors have a code or name the member; any other is a slip in its JavaScript. */
const isClear = (error) =>
  error instanceof Error &&
  (typeof error.code === "string" || /^(new )?E\w+\./.test(error.message));

function judge({ expect, symbol }, outcome) {
  const { error } = outcome;
  if (!("error" in outcome)) {
    if (expect === "error" || expect === "deleted") fault("did not throw");
    if (expect === "success") record({ kind: "success", ...current, symbol });
  } else if (!isClear(error)) {
    fault(`threw an unclear error: ${error?.stack?.split("\n").slice(0, 2).join(" ") ?? error}`);
  } else if (expect === "deleted" && error.code !== "ERR_EFL_DELETED") {
    fault(`threw ${error.code}, not ERR_EFL_DELETED: ${error.message}`);
  } else if (expect === "success") {
    record({ kind: "refusal", ...current, symbol, problem: error.message });
  }
}

function attempt(call) {
  try {
    const result = call();
    if (result instanceof Promise)
      result.catch((error) => isClear(error) || fault(`rejected with ${error}`));
    return { result };
  } catch (error) {
    return { error };
  }
}

function perform(index, trial) {
  announce(index, trial, "setting up");
  // Without a receiver nothing of the class is swept, so that ends the process.
  trial.scene.provide(trial);
  const prepared = attempt(() => trial.prepare(trial.scene));
  if ("error" in prepared) return { ...prepared, isUnprepared: true };
  announce(index, trial, "calling");
  return attempt(prepared.result);
}

function trialsFor(className) {
  const type = surface.classes.get(className);
  const scene = new Scene(surface, type, job);
  const options = { hasInstances: canMake(type), isPart: isPart(type), thorough: job.thorough };
  return trialsOf(surface, type, options).map((trial) => ({ ...trial, className, scene }));
}

async function main() {
  const trials = job.classNames.flatMap(trialsFor);
  const chosen = trials.filter(({ member, label }) =>
    new RegExp(job.only ?? "").test(`${member} ${label}`),
  );
  let reachedEfl = false;
  for (let index = job.from; index < chosen.length; index++) {
    const trial = chosen[index];
    const { scene, className } = trial;
    if (trial.expect === "no leak") {
      const problem = await leakOf(trial, (round) =>
        announce(index, trial, `repeating (${round})`),
      );
      if (problem) record({ kind: "leak", ...current, problem });
      continue;
    }
    let outcome = perform(index, trial);
    // On a shared receiver, an earlier call may have made this one unfit.
    if (trial.group && trial.expect === "success" && "error" in outcome) {
      scene.clear();
      outcome = perform(index, trial);
    }
    if (!outcome.isUnprepared || trial.expect === "success") judge(trial, outcome);
    const wasChecked = outcome.error instanceof TypeError || outcome.error instanceof RangeError;
    reachedEfl ||= outcome.isUnprepared || !(trial.reads || wasChecked);
    const next = chosen[index + 1];
    const sharesWithNext = trial.group !== undefined && trial.group === next?.group;
    if (next?.scene === scene && next.expect !== "no leak" && (sharesWithNext || !reachedEfl))
      continue;
    const ended = trial.group
      ? { className, member: className, label: `the group "${trial.group}"` }
      : trial;
    announce(index, ended, "drawing");
    await scene.settle();
    announce(index, ended, "deleting");
    scene.clear();
    reachedEfl = false;
  }
  await chosen.at(-1)?.scene.settle();
  record({ kind: "done", trials: chosen.length });
  process.exit(0);
}

// A listener or callback may be handed a value that it cannot give back; that is an error, not harm.
process.on("uncaughtException", (error) => isClear(error) || fault(`uncaught ${error?.stack}`));
main().catch((error) => {
  console.error(error);
  process.exit(1);
});
