import { openProject } from "../build/manifest";
import { readBuilt } from "../build/project";
import type { Report } from "../emit/report";
import { type Command, JSON_OPTION, parse, printJson } from "./command";

function section(title: string, lines: string[]): void {
  if (lines.length > 0) console.log(`\n${title}:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}

function print({ library, counts, functions = {}, omissions, renames, warnings }: Report): void {
  console.log(`Bound in ${library}:`);
  for (const [kind, { bound, total }] of Object.entries(counts)) {
    console.log(`  ${kind.replace(/[A-Z]/g, " $&").toLowerCase()}: ${bound} of ${total}`);
  }
  for (const [prefix, { bound, total }] of Object.entries(functions)) {
    console.log(`  current ${prefix} functions: ${bound} of ${total}`);
  }
  section(
    "Left out",
    omissions.map(
      ({ name, kind, reason, instead }) =>
        `${name} (${kind}): ${reason}${instead ? `${reason.endsWith(".") ? "" : "."} Instead: ${instead}` : ""}`,
    ),
  );
  section(
    "Renamed",
    renames.map(({ name, to }) => `${name} is ${to}`),
  );
  section("Warnings", warnings);
}

export const reportCommand: Command = {
  help: (program) => `Usage: ${program} report [PACKAGE] [--json]

Tells how much the last build binds, and why it leaves out the rest.`,

  run(args) {
    const { values, positionals } = parse(args, JSON_OPTION);
    const project = openProject(positionals[0]);
    const libraries = project.libraries.map(
      (spec) => JSON.parse(readBuilt(project, spec, "report.json")) as Report,
    );
    if (values.json) printJson({ libraries });
    else {
      for (const [index, report] of libraries.entries()) {
        if (index > 0) console.log();
        print(report);
      }
    }
    return 0;
  },
};
