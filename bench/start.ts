/** Measures the time from the start of a process to its first frame. */
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { compile, interleave, median, ROOT, timeRow, type Row } from "./measure";
import { firstFrame, memoryOf, script, timesOf } from "./programs";

/** Packs first-frame-react.tsx, and gives the command that starts it. */
function packed(): string[] {
  const folder = join(__dirname, "packed");
  rmSync(folder, { recursive: true, force: true });
  const args = ["pack", "bench/first-frame-react.tsx", "--format", "dir", "--out", folder];
  execFileSync(process.execPath, ["scripts/node-efl.js", ...args], { cwd: ROOT, stdio: "pipe" });
  // Where it keeps its compiled code.
  process.env.XDG_CACHE_HOME = join(__dirname, "cache");
  return [join(folder, "bin", "first-frame-react")];
}

export async function measureStart(): Promise<Row[]> {
  const inC = compile("first-frame");
  const commands = [
    script("first-frame.js"),
    script("first-frame-module.mjs"),
    script("first-frame-legacy.js"),
    packed(),
    script("empty.js"),
    script("empty-module.mjs"),
    [inC],
    [inC, "legacy"],
  ];
  for (const command of commands) await firstFrame(command);
  const [required, imported, legacy, react, node, nodeModule, c, legacyC] = await interleave(
    31,
    commands.map((command) => () => firstFrame(command)),
  );
  const row = (work: string, target: number, ...[ours, empty, plain]: (typeof c)[]): Row =>
    timeRow(
      work,
      target,
      timesOf(ours),
      empty.map(({ time }, round) => time + plain[round].time),
    );
  const memory = memoryOf(required);
  const allowed = median(node.map(({ megabytes }, round) => megabytes + c[round].megabytes)) + 15;
  return [
    row("with `require`", 1.2, required, node, c),
    row("as an ES module", 1.2, imported, nodeModule, c),
    row("with `node-efl/legacy`", 1.3, legacy, node, legacyC),
    row("as a packed React program", 1.5, react, node, c),
    {
      work: "peak memory with `require`, against empty Node + C + 15 MB",
      ours: `${memory.toFixed(1)} MB`,
      baseline: `${allowed.toFixed(1)} MB`,
      ratio: memory / allowed,
      target: 1,
    },
  ];
}
