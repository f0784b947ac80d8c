import { spawn, spawnSync, type SpawnSyncOptions } from "node:child_process";
import { createInterface } from "node:readline";
import { UserError } from "../problems";

/** A program and its arguments. They never pass through a shell. */
export type Command = readonly [string, ...string[]];

export function attempt([program, ...args]: Command, options: SpawnSyncOptions = {}) {
  const result = spawnSync(program, args, { maxBuffer: Infinity, ...options, encoding: "utf8" });
  const stderr = (result.stderr || result.error?.message || "").trim();
  return { ok: result.status === 0, stdout: result.stdout ?? "", stderr };
}

/** Returns what the command prints. If it fails, throws `failure` with the command's message. */
export function run(failure: string, command: Command, options?: SpawnSyncOptions): string {
  const { ok, stdout, stderr } = attempt(command, options);
  if (!ok) throw new UserError(`${failure}:\n${stderr || stdout}`);
  return stdout;
}

/** Hands over each line as it is printed, and resolves to whether the command succeeded. */
export function stream(
  [program, ...args]: Command,
  options: { cwd?: string; env?: NodeJS.ProcessEnv },
  onLine: (line: string) => void,
): Promise<boolean> {
  const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on("line", onLine);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve(status === 0));
  });
}

/** Like `Promise.all`, but a failure waits for the other tasks, so that none outlives the lock. */
export async function allOf<T>(tasks: Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}

/** Splits flags as a shell would, without expanding anything. */
export function words(text = ""): string[] {
  const tokens = text.match(/(?:\\.|"[^"]*"|'[^']*'|[^\s\\])+/g) ?? [];
  return tokens.map((token) =>
    token.replace(/\\(.)|"([^"]*)"|'([^']*)'/g, (_, a, b, c) => (a ?? b ?? c) as string),
  );
}
