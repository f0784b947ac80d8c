/** Measures whole processes: start-up, memory, idleness and growth. */
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { compile, interleave, median, SHORT, timeRow, type Row } from "./measure";
import {
  firstFrame,
  memoryOf,
  outputOf,
  script,
  statusNumber,
  timesOf,
  untilFirstFrame,
} from "./programs";

async function startUp(): Promise<Row[]> {
  const commands = [script("first-frame.js"), script("empty.js"), [compile("first-frame")]];
  for (const command of commands) await firstFrame(command);
  const [ours, node, c] = await interleave(
    21,
    commands.map((command) => () => firstFrame(command)),
  );
  const sum = (key: "time" | "megabytes"): number[] => node.map((run, i) => run[key] + c[i][key]);
  const [memory, allowed] = [memoryOf(ours), median(sum("megabytes")) + 15];
  return [
    timeRow("start to first frame, against empty Node + C", 1.4, timesOf(ours), sum("time")),
    {
      work: "peak memory by then, against empty Node + C + 15 MB",
      ours: `${memory.toFixed(1)} MB`,
      baseline: `${allowed.toFixed(1)} MB`,
      ratio: memory / allowed,
      target: 1,
    },
  ];
}

async function idleness(): Promise<Row> {
  const child = await untilFirstFrame(script("first-frame.js", "idle"));
  const tasks = `/proc/${child.pid}/task`;
  const wakeUps = (): number =>
    readdirSync(tasks).reduce(
      (all, id) => all + statusNumber(`${tasks}/${id}/status`, "voluntary_ctxt_switches"),
      0,
    );
  // V8 tidies its heap a few times after any start, and Elementary flushes its caches once.
  await sleep(SHORT ? 0 : 20_000);
  const before = wakeUps();
  await sleep(SHORT ? 100 : 10_000);
  const count = wakeUps() - before;
  child.kill();
  return {
    work: "wake-ups of an idle window in 10 s",
    ours: String(count),
    baseline: "",
    ratio: count,
    target: 0,
  };
}

async function growth(): Promise<Row[]> {
  const costs = (alive: number) => (): { filling: number; cycle: number } =>
    JSON.parse(outputOf(script("crowd.js", String(SHORT ? alive / 100 : alive))));
  const [many, few] = await interleave(5, [costs(1_000_000), costs(100_000)]);
  const row = (work: string, key: "filling" | "cycle"): Row =>
    timeRow(
      `${work}, 1,000,000 against 100,000`,
      1.5,
      many.map((run) => run[key]),
      few.map((run) => run[key]),
    );
  return [
    row("making each of the objects", "filling"),
    row("making, using and deleting one more", "cycle"),
  ];
}

export async function measureProcesses(): Promise<Row[]> {
  return [...(await startUp()), await idleness(), ...(await growth())];
}
