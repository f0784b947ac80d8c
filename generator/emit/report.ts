import type { Plan } from "../plan/types";

/** The contents of report.json. */
export interface Report extends Pick<
  Plan,
  "counts" | "functions" | "omissions" | "renames" | "warnings"
> {
  version: 1;
  library: string;
  /** For each class that has some, the C functions that it declares but does not implement. */
  unimplemented: Record<string, string[]>;
}

export function emitReport(plan: Plan): string {
  const { name, counts, functions, omissions, renames, warnings, classes } = plan;
  const unimplemented = Object.fromEntries(
    classes
      .filter((type) => type.unimplemented.size > 0)
      .map((type) => [type.eoName, [...type.unimplemented]]),
  );
  const report: Report = {
    version: 1,
    library: name,
    counts,
    functions,
    omissions,
    renames,
    unimplemented,
    warnings,
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}

/** The contents of functions.json. */
export function emitCNames({ cNames }: Plan): string {
  return `${JSON.stringify({ version: 1, names: Object.fromEntries(cNames) })}\n`;
}
