// Usage: npm run bench -- [--short] [GROUP...]
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { SHORT, type Row } from "./measure";
import { printTable } from "./table";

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

async function main(): Promise<void> {
  const asked = process.argv.slice(2).filter((arg) => arg !== "--short");
  const unknown = asked.find((name) => !Object.hasOwn(GROUPS, name));
  if (unknown)
    throw new Error(`There is no group "${unknown}", only ${Object.keys(GROUPS).join(", ")}`);
  if (process.env.BENCH_IN_GROUP) return printTable(await GROUPS[asked[0]]());

  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  if (SHORT) console.log("This is a short run: its figures mean nothing.");
  // A process each, so that what V8 has learnt from one group does not change the next.
  const env = { ...process.env, BENCH_IN_GROUP: "1" };
  for (const name of asked.length > 0 ? asked : Object.keys(GROUPS)) {
    console.log(`\n${name}:`);
    const args = [__filename, name, ...(SHORT ? ["--short"] : [])];
    const { status } = spawnSync(process.execPath, args, { env, stdio: "inherit" });
    if (status !== 0) throw new Error(`The group "${name}" failed`);
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
