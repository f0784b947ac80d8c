/** Names the cause of the usual mistakes in binding a library of one's own. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../emit/report";
import { UserError } from "../problems";
import type { Context } from "./context";
import { compileFlags, includeFolders, sourceFiles } from "./flags";
import { inStaging, type LibrarySpec } from "./project";
import { attempt } from "./run";
import { compiler } from "./system";

const BETA = "EFL_BETA_API_SUPPORT";

/** Adds a hint to the compiler's messages for each file of theirs that defining BETA would mend. */
export function withBetaHints(context: Context, messages: string): string {
  const hints = context.project.libraries.flatMap((library) => {
    const folders = [inStaging(context.project, library.name, "c"), ...includeFolders(library)];
    const compiles = (file: string, ...flags: string[]) =>
      attempt([
        ...compiler(file.endsWith(".c") ? "CC" : "CXX"),
        ...["-fsyntax-only", "-Werror=implicit-function-declaration", ...flags, file],
        ...folders.map((folder) => `-I${folder}`),
        ...compileFlags(context.efl, library.pkgConfig),
      ]).ok;
    return sourceFiles(library)
      .filter((file) => messages.includes(file) && !compiles(file) && compiles(file, `-D${BETA}`))
      .map(
        (file) =>
          `${file} uses @beta declarations. Put "#define ${BETA}" before its first #include.`,
      );
  });
  return [messages, ...hints].join("\n");
}

function advice({ sources, libraries, pkgConfig }: LibrarySpec): string {
  if (sources.length + libraries.length + pkgConfig.length === 0) {
    return "No C code is given. Name it with --source, --lib or --pkg-config.";
  }
  return (
    "Check that --source, --lib or --pkg-config names the code of these classes, and that it " +
    `includes each NAME.eo.c. A library exports a @beta class only if it is compiled with ${BETA}` +
    ", or with default visibility."
  );
}

/** Throws if a library has classes and none is bound. `folder` holds its generated files. */
export function requireBoundClass(library: LibrarySpec, folder: string): void {
  const report = readFileSync(join(folder, "report.json"), "utf8");
  const { counts, omissions } = JSON.parse(report) as Report;
  if (counts.classes.total === 0 || counts.classes.bound > 0) return;
  const lines = omissions
    .filter(({ kind }) => kind === "class")
    .map(({ name, reason }) => `  ${name}: ${reason}`);
  const more = lines.length > 5 ? [`  ... and ${lines.length - 5} more`] : [];
  const heading = `No class of ${library.name} could be bound:`;
  throw new UserError([heading, ...lines.slice(0, 5), ...more, advice(library)].join("\n"));
}
