/** What the kit needs from the test runner that has loaded it. */
import { rmSync } from "node:fs";

interface Hooks {
  afterEach?: (hook: () => Promise<void>) => void;
  expect?: { addEqualityTesters?(testers: ((a: unknown, b: unknown) => true | undefined)[]): void };
}

// Vitest's hooks are global only on request, and CommonJS cannot import them. Its workers always
// have this object, which is what `import.meta.vitest` gives.
const { __vitest_index__: vitest } = globalThis as { __vitest_index__?: Hooks };

/** Marks the kit's signal listeners, of which the pool "vmForks" adds one for each test file. */
const REMOVES_HOME = Symbol.for("node-efl.removesHome");

/** Does nothing under a runner whose hooks must be imported, such as `node:test`. */
export function afterEachTest(hook: () => Promise<void>): void {
  (vitest ?? (globalThis as Hooks)).afterEach?.(hook);
}

/** `toEqual` takes a container for a Set, and so compares its `size`, a new object each time. */
export function letObjectsEqualThemselves(): void {
  const isSame = (a: unknown, b: unknown) => (typeof a === "object" && a === b ? true : undefined);
  (vitest ?? (globalThis as Hooks)).expect?.addEqualityTesters?.([isSame]);
}

/** Vitest ends a worker with SIGTERM, after which nothing that waits for the exit runs. */
export function removeWithWorker(folder: string): void {
  if (!vitest) return;
  const end = (): void => {
    // A test may be trying its program's own handler.
    if (!process.listeners("SIGTERM").every((listener) => REMOVES_HOME in listener)) return;
    rmSync(folder, { recursive: true, force: true });
    process.removeAllListeners("SIGTERM").kill(process.pid, "SIGTERM");
  };
  process.on("SIGTERM", Object.assign(end, { [REMOVES_HOME]: true }));
}
