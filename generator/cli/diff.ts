import type { Change } from "../api/compare";
import { previewDeclarations } from "../build/build";
import { writeIfChanged } from "../build/files";
import { openProject } from "../build/manifest";
import { readBuilt } from "../build/project";
import { type Command, JSON_OPTION, parse, printJson, UsageError } from "./command";

const OPTIONS = {
  save: { type: "string" },
  against: { type: "string" },
  check: { type: "boolean" },
  ...JSON_OPTION,
} as const;

function print(changes: Change[], breaking: number): void {
  if (changes.length === 0) return console.log("The API is unchanged.");
  for (const kind of ["added", "removed", "changed"]) {
    const group = changes.filter(({ change }) => change === kind);
    if (group.length > 0) console.log(`${kind[0].toUpperCase()}${kind.slice(1)}:`);
    for (const { name, before, after, breaking } of group) {
      console.log(`  ${name}${breaking ? "  (breaking)" : ""}`);
      if (before !== null) console.log(`    - ${before}`);
      if (after !== null) console.log(`    + ${after}`);
    }
  }
  console.log(`\nDifferences: ${changes.length}. Breaking stable API: ${breaking}.`);
}

export const diffCommand: Command = {
  help: (program) => `Usage: ${program} diff [PACKAGE] [options]

Tells how the TypeScript API of what is installed now differs from that of the last build.

  --save FILE     write a snapshot of the last build's API, and compare nothing
  --against FILE  compare with that snapshot instead of the last build
  --check         exit with 3 if a change breaks stable API
  --json          print the changes as JSON`,

  async run(args, progress) {
    const { values, positionals } = parse(args, OPTIONS);
    if (values.save !== undefined && (values.against !== undefined || values.check)) {
      throw new UsageError("--save compares nothing, so it takes neither --against nor --check");
    }
    // These load the TypeScript compiler, which no other command should wait for.
    const { snapshotOf } = await import("../api/snapshot.js");
    const { readSnapshot, snapshotText } = await import("../api/stored.js");
    const { compare } = await import("../api/compare.js");

    const project = openProject(positionals[0]);
    const built = () =>
      snapshotOf(
        project.libraries.map((spec) => readBuilt(project, spec, "index.d.ts")).join("\n"),
      );
    if (values.save !== undefined) {
      writeIfChanged(values.save, snapshotText(built()));
      if (values.json) printJson({ saved: values.save });
      return 0;
    }
    const before = values.against === undefined ? built() : readSnapshot(values.against);
    const after = snapshotOf((await previewDeclarations(project, progress)).join("\n"));
    const changes = compare(before, after);
    const breaking = changes.filter((change) => change.breaking).length;
    if (values.json) printJson({ changes, breaking });
    else print(changes, breaking);
    return values.check && breaking > 0 ? 3 : 0;
  },
};
