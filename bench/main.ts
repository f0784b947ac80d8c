// Usage: npm run bench -- [--short] [calls] [legacy] [processes] [sizes] [list] [views] [tools]
import { cpus } from "node:os";
import { SHORT, type Row } from "./measure";

// Before EFL loads, here or in a child.
Object.assign(process.env, { ELM_DISPLAY: "buffer", ECORE_NO_SYSTEM_MODULES: "1" });

const GROUPS: Record<string, () => Promise<Row[]>> = {
  calls: async () => (await import("./calls.js")).measureCalls(),
  legacy: async () => (await import("./legacy.js")).measureLegacy(),
  processes: async () => (await import("./processes.js")).measureProcesses(),
  sizes: async () => (await import("./sizes.js")).measureSizes(),
  list: async () => (await import("./list.js")).measureList(),
  views: async () => (await import("./views.js")).measureViews(),
  tools: async () => (await import("./tools.js")).measureTools(),
};

function cells({ work, ours, baseline, ratio, target, koffi }: Row): string[] {
  const mark = (met: boolean): string => (met || SHORT ? "" : " (missed)");
  return [
    work,
    ours,
    baseline,
    baseline && ratio.toFixed(2),
    `${target}${mark(ratio <= target)}`,
    koffi ? `${koffi.ratio.toFixed(2)}${mark(koffi.ratio >= koffi.target)}` : "",
  ];
}

function print(rows: Row[]): void {
  const head = ["work", "node-efl", "baseline", "ratio", "at most", "koffi / node-efl"];
  const columns = rows.some(({ koffi }) => koffi) ? head.length : head.length - 1;
  const lines = [head, ...rows.map(cells)].map((line) => line.slice(0, columns));
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  console.log(
    `\n${lines.map((line) => `| ${line.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`).join("\n")}`,
  );
}

async function main(): Promise<void> {
  const asked = process.argv.slice(2).filter((arg) => arg !== "--short");
  const unknown = asked.find((name) => !Object.hasOwn(GROUPS, name));
  if (unknown)
    throw new Error(`There is no group "${unknown}", only ${Object.keys(GROUPS).join(", ")}`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  if (SHORT) console.log("This is a short run: its figures mean nothing.");
  for (const name of asked.length > 0 ? asked : Object.keys(GROUPS)) print(await GROUPS[name]());
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
