import { emitDeclarations } from "./emit/declarations";
import { emitGlue } from "./emit/glue";
import { emitCNames, emitReport } from "./emit/report";
import { toJavaScript } from "./emit/source";
import { emitOverrides } from "./emit/upcalls";
import { emitWrappers } from "./emit/wrappers";
import type { Library } from "./library";
import type { Model } from "./model/types";
import { planLibrary } from "./plan/plan";
import type { Plan } from "./plan/types";

/** Plans a library's binding, and prints its files by name. */
export function generate(
  model: Model,
  library: Library,
  /** What reading the model has warned of, for the report. */
  warnings: string[] = [],
): { plan: Plan; files: Map<string, string> } {
  const plan = planLibrary(model, library);
  plan.warnings.unshift(...warnings);
  const files = new Map([
    ["glue.cc", emitGlue(plan)],
    ["index.js", toJavaScript(emitWrappers(plan))],
    ["index.d.ts", emitDeclarations(plan)],
    ["overrides.js", emitOverrides(plan)],
    ["functions.json", emitCNames(plan)],
    ["report.json", emitReport(plan)],
  ]);
  return { plan, files };
}
