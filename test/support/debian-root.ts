import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { output, ROOT, type Running, start } from "./process";

const SCRIPT = join(ROOT, ".ci", "minimal-root");

/** Enough for a test that has to download the system first. */
const ROOT_TIMEOUT = 900_000;

function obstacle(): string | undefined {
  if (!/^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"))) return "this is not Debian";
  if (!existsSync("/usr/sbin/debootstrap")) return "debootstrap is not installed";
  if (process.getuid!() !== 0 && spawnSync("sudo", ["--non-interactive", "true"]).status !== 0) {
    return "it needs root, or sudo without a password";
  }
}

/** Declares a test that needs a `DebianRoot`. Where none can be made, it is skipped, and says why. */
export function testWithRoot(name: string, body: () => Promise<void>): void {
  const reason = obstacle();
  if (reason === undefined) return test(name, body, ROOT_TIMEOUT);
  // Jest names a skipped test only with --verbose.
  process.stderr.write(`Skipped "${name}": ${reason}.\n`);
  test.skip(`${name} (${reason})`, body);
}

/** A minimal Debian with no compiler, headers, Node or npm. All tests of a run share one. */
export class DebianRoot {
  private constructor(private readonly testRun: string) {}

  static async make(): Promise<DebianRoot> {
    const testRun = process.env.NODE_EFL_TEST_ROOT!;
    await output(SCRIPT, ["copy", testRun], { timeout: ROOT_TIMEOUT });
    return new DebianRoot(testRun);
  }

  /** Installs a .deb with apt, with what it depends on and without what it recommends. */
  async install(deb: string): Promise<void> {
    await output(SCRIPT, ["install", this.testRun, deb], { timeout: ROOT_TIMEOUT });
  }

  /** Starts a command as an ordinary user. With a `Desktop`'s `env`, its windows open there. */
  start(command: string[], env: Record<string, string | undefined> = {}): Running {
    const variables = Object.entries(env).flatMap(([name, value]) =>
      value === undefined ? [] : [`${name}=${value}`],
    );
    return start(SCRIPT, ["run", this.testRun, ...variables, ...command], { timeout: 120_000 });
  }

  run(...args: Parameters<DebianRoot["start"]>) {
    return this.start(...args).outcome;
  }
}
