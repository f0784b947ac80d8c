// Plays seeds, or the steps of a file, and writes each step to a log before it runs.
const fs = require("node:fs");
const { Cast } = require("./cast");
const { player } = require("./stage");
const { Writer } = require("./writer");

const job = JSON.parse(process.argv[2]);
const catalog = JSON.parse(fs.readFileSync(job.catalog, "utf8"));
const play = player(catalog.libraries, job.files);
const log = fs.openSync(job.log, "w");
const note = (entry) => fs.writeSync(log, `${JSON.stringify(entry)}\n`);

async function playAll(steps) {
  let succeeded = 0;
  for (const step of steps) {
    note({ step });
    if (await play(step)) succeeded++;
  }
  return succeeded;
}

async function main() {
  if (job.steps) {
    note({ succeeded: await playAll(JSON.parse(fs.readFileSync(job.steps, "utf8"))) });
  }
  const cast = new Cast(catalog, job.only);
  for (const seed of job.seeds ?? []) {
    note({ seed });
    const writer = new Writer(catalog, cast, seed);
    const succeeded = await playAll(writer.steps());
    const used = [...writer.used].map(({ symbol, name }) => symbol ?? name);
    note({ succeeded, used, made: writer.made, wanted: writer.favorites.map(({ name }) => name) });
  }
  process.exit(0);
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
