import { type ChildProcess, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const ROOT = resolve(__dirname, "..", "..");

export interface Outcome {
  /** The exit code; null after a signal. */
  status: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

/** What a process that printed this, and nothing else, ends with. */
export const printing = (stdout: string) => ({ status: 0, signal: null, stdout, stderr: "" });

export interface Options {
  /** Added to the tests' environment. `undefined` removes a variable. */
  env?: Record<string, string | undefined>;
  /** The default is the checkout, where `require("node-efl")` finds the build. */
  cwd?: string;
  /** After this many milliseconds the process is killed, and its outcome rejects. */
  timeout?: number;
}

export interface Running {
  child: ChildProcess;
  outcome: Promise<Outcome>;
  /** Resolves once the process has printed this text to stdout. */
  printed(text: string): Promise<void>;
}

/** Polls until `probe` gives something truthy, and returns that. */
export async function until<T>(probe: () => T | Promise<T>, timeout = 20_000) {
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(20)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Waited in vain for ${probe}`);
}

/** Retries until the expectations in `check` hold. When the time is up, the last one fails. */
export async function eventually(check: () => unknown): Promise<void> {
  let failure: unknown;
  const holds = async () => {
    try {
      await check();
      return true;
    } catch (error) {
      failure = error;
    }
  };
  await until(holds).catch(() => Promise.reject(failure));
}

export function start(program: string, args: string[], options: Options = {}): Running {
  const { env, cwd = ROOT, timeout = 45_000 } = options;
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
  let [stdout, stderr, ended] = ["", "", false];
  child.stdout.setEncoding("utf8").on("data", (text) => (stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (stderr += text));

  const outcome = new Promise<Outcome>((resolve, reject) => {
    const timer = setTimeout(() => {
      child.kill("SIGKILL");
      reject(new Error(`${program} still ran after ${timeout} ms:\n${stdout}\n${stderr}`));
    }, timeout);
    const end = () => ((ended = true), clearTimeout(timer));
    child.on("error", (error) => (end(), reject(error)));
    child.on("close", (status, signal) => (end(), resolve({ status, signal, stdout, stderr })));
  });
  const printed = async (text: string) => {
    await until(() => ended || stdout.includes(text), timeout);
    if (!stdout.includes(text)) throw new Error(`No "${text}" came:\n${stdout}\n${stderr}`);
  };
  return { child, outcome, printed };
}

export const run = (program: string, args: string[], options?: Options) =>
  start(program, args, options).outcome;

/** Runs a program that must succeed, and returns its stdout. */
export async function output(program: string, args: string[], options?: Options) {
  const { status, signal, stdout, stderr } = await run(program, args, options);
  if (status === 0) return stdout;
  throw new Error(
    `${program} ${args.join(" ")} ended with ${status ?? signal}:\n${stdout}${stderr}`,
  );
}

/** Starts JavaScript in a process of its own, with `gc()`. Code that has an `import` is a module. */
export function startScript(code: string, options?: Options): Running {
  const type = /^\s*import[\s{"*]/m.test(code) ? "module" : "commonjs";
  return start(process.execPath, ["--expose-gc", `--input-type=${type}`, "-e", code], options);
}

export const runScript = (code: string, options?: Options) => startScript(code, options).outcome;

export const bindgen = (args: string[], options?: Options) =>
  run(process.execPath, [join(ROOT, "scripts", "efl-bindgen.js"), ...args], {
    timeout: 240_000,
    ...options,
  });

/** Writes files, given by relative path, into a folder. */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A new folder outside the checkout, which is removed when the test run ends. */
export function temporaryFolder(files: Record<string, string | Uint8Array> = {}): string {
  return writeFiles(mkdtempSync(join(process.env.NODE_EFL_TEST_ROOT!, "t-")), files);
}
