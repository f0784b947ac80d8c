/** Measures whole processes: idleness and growth. */
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { interleave, SHORT, timeRow, type Row } from "./measure";
import { outputOf, script, statusNumber, untilFirstFrame } from "./programs";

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
  return [await idleness(), ...(await growth())];
}
