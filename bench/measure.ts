import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";

/** The checkout. These files run from build/bench. */
export const ROOT = join(__dirname, "..", "..");

export const NODE_HEADERS = join(dirname(process.execPath), "..", "include", "node");

/** `--short` only shows that the benchmark still works. */
export const SHORT = process.argv.includes("--short");

export interface Row {
  work: string;
  /** The binding's figure and what it is compared with, each with its unit. */
  ours: string;
  baseline: string;
  ratio: number;
  /** The highest ratio that meets the target. */
  target: number;
  /** How many times longer koffi takes than the binding. */
  koffi?: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function milliseconds(work: () => void): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}

export function duration(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toFixed(1)} s`;
  if (ms >= 1) return `${ms.toFixed(ms < 100 ? 1 : 0)} ms`;
  return ms >= 0.001 ? `${(ms * 1000).toFixed(2)} µs` : `${(ms * 1e6).toFixed(0)} ns`;
}

/**
 * Runs the contestants in turn, round after round, so that a slow moment of the machine hits them
 * all. Gives each one's results, by round.
 */
export async function interleave<T>(
  rounds: number,
  contestants: (() => T | Promise<T>)[],
): Promise<T[][]> {
  const results = contestants.map((): T[] => []);
  for (let round = 0; round < (SHORT ? 1 : rounds); round++) {
    for (let turn = 0; turn < contestants.length; turn++) {
      const index = (round + turn) % contestants.length;
      results[index].push(await contestants[index]());
    }
  }
  return results;
}

export function medianRatio(ours: number[], baseline: number[]): number {
  return median(ours.map((value, round) => value / baseline[round]));
}

export function timeRow(work: string, target: number, ours: number[], baseline: number[]): Row {
  const ratio = medianRatio(ours, baseline);
  return {
    work,
    ours: duration(median(ours)),
    baseline: duration(median(baseline)),
    ratio,
    target,
  };
}

/** A time against that of a frame at 60 Hz. */
export function frameRow(work: string, target: number, time: number): Row {
  return timeRow(`${work}, against 60 Hz`, target, [time], [1000 / 60]);
}

export function eflFlags(...options: string[]): string[] {
  const packages = ["efl-ui", "elementary", "efreet"];
  return String(execFileSync("pkg-config", [...options, ...packages]))
    .trim()
    .split(/\s+/);
}

/** Compiles a C file of bench/, and gives the path of the result. */
export function compile(name: string, ...options: string[]): string {
  const output = join(__dirname, name);
  const source = join(ROOT, "bench", `${name}.c`);
  const flags = ["-O2", "-Wall", "-Wextra", "-Werror", "-DEFL_BETA_API_SUPPORT", ...options];
  // Eo symbols are weak, so the linker would drop libraries that are in use.
  const libraries = ["-Wl,--no-as-needed", ...eflFlags("--cflags", "--libs")];
  execFileSync("cc", [...flags, source, "-o", output, ...libraries]);
  return output;
}
