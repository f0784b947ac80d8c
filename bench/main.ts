// Usage: npm run bench -- [--short] [GROUP...]
import { cpus } from "node:os";
import { SHORT, type Row } from "./measure";

// Before EFL and React load, here or in a child.
Object.assign(process.env, {
  ELM_DISPLAY: "buffer",
  ECORE_NO_SYSTEM_MODULES: "1",
  NODE_ENV: "production",
});
// Reading certificates can double the time of an empty Node, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

const GROUPS: Record<string, () => Promise<Row[]>> = {
  start: async () => (await import("./start.js")).measureStart(),
  screens: async () => (await import("./screens.js")).measureScreens(),
  calls: async () => (await import("./calls.js")).measureCalls(),
  legacy: async () => (await import("./legacy.js")).measureLegacy(),
  processes: async () => (await import("./processes.js")).measureProcesses(),
  sizes: async () => (await import("./sizes.js")).measureSizes(),
  list: async () => (await import("./list.js")).measureList(),
  views: async () => (await import("./views.js")).measureViews(),
  tools: async () => (await import("./tools.js")).measureTools(),
};

function cells({ work, ours, baseline, ratio, target, koffi }: Row): string[] {
  return [
    work,
    ours,
    baseline,
    baseline && ratio.toFixed(2),
    String(target),
    koffi?.toFixed(2) ?? "",
  ];
}

/** As a table of docs/performance.md. */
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
  const over: string[] = [];
  for (const name of asked.length > 0 ? asked : Object.keys(GROUPS)) {
    console.log(`\n${name}:`);
    const rows = await GROUPS[name]();
    print(rows);
    over.push(...rows.filter((row) => row.ratio > row.target).map((row) => `${name}: ${row.work}`));
  }
  if (!SHORT && over.length > 0) console.log(`\nOver the target:\n- ${over.join("\n- ")}`);
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
