/** Runs the benchmark's small programs, each in a process of its own. */
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, interleave, median } from "./measure";

interface Run {
  time: number;
  megabytes: number;
}

export const timesOf = (runs: Run[]): number[] => runs.map(({ time }) => time);
export const memoryOf = (runs: Run[]): number => median(runs.map(({ megabytes }) => megabytes));

export const script = (name: string, ...args: string[]): string[] => [
  process.execPath,
  join(__dirname, name),
  ...args,
];

export const outputOf = ([program, ...args]: string[]): string =>
  String(execFileSync(program, args));

export function statusNumber(path: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, "m").exec(readFileSync(path, "utf8"))![1]);
}

/** Starts a program that prints "frame" once it has drawn. */
export async function untilFirstFrame([program, ...args]: string[]): Promise<ChildProcess> {
  const child = spawn(program, args, { stdio: ["pipe", "pipe", "inherit"] });
  const [report] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  if (String(report) !== "frame") throw new Error(`${args[0] ?? program} drew no frame`);
  return child;
}

export async function firstFrame(command: string[]): Promise<Run> {
  const started = performance.now();
  const child = await untilFirstFrame(command);
  const time = performance.now() - started;
  const megabytes = statusNumber(`/proc/${child.pid}/status`, "VmHWM") / 1024;
  child.stdin!.end("\n");
  await once(child, "exit");
  return { time, megabytes };
}

/** The times of a scene in fresh processes, by round: those of scene.ts, and those of scene.c. */
export async function againstPlainC(
  rounds: number,
  scene: string,
  count = 0,
): Promise<[number[], number[]]> {
  const [ours, c] = await interleave(
    rounds,
    [script("scene.js"), [compile("scene")]].map(
      (command) => () => Number(outputOf([...command, scene, String(count)])),
    ),
  );
  return [ours, c];
}
