// To look at a failure: node test/fuzz/run.js --from SEED --count 1 --shrink
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { fuzz, inSandbox, replay } = require("./run");
const { ENDING, OPENING } = require("./script");
const { textEdits } = require("./text-edits");
const { textLayouts } = require("./text-layouts");

const SEEDS = 600;

test(
  `${SEEDS} random sequences neither crash nor hang`,
  async () => {
    const { played, failures } = await fuzz({ from: 1, count: SEEDS, jobs: 2 });
    const endOf = ({ seed, problem, steps }: any) => `${seed}: ${problem} at ${steps.at(-1)}`;
    expect(failures.map(endOf)).toEqual([]);
    // A fuzzer whose calls were all refused would find nothing.
    const total = (count: (sequence: any) => number) =>
      played.reduce((sum: number, sequence: any) => sum + count(sequence), 0);
    const share = total(({ succeeded }) => succeeded) / total(({ steps }) => steps.length);
    expect(share).toBeGreaterThan(0.75);
    // Nor would one that mostly failed to make a class.
    const isMostlyMissed = (name: string) =>
      total(({ wanted, made }) => (wanted.includes(name) ? (made.includes(name) ? 1 : -1) : 0)) < 0;
    const classes = new Set<string>(played.flatMap(({ wanted }: any) => wanted));
    expect([...classes].filter(isMostlyMissed)).toEqual([]);
  },
  15 * 60_000,
);

test("a textblock lays random markup out at any width", async () => {
  const steps = textLayouts(1, 3000);
  const { problem, sequences } = await inSandbox((run: any) => run({ steps }));
  expect(problem && `${problem} at ${sequences[0].steps.at(-1)}`).toBeNull();
  expect(sequences[0].succeeded).toBe(steps.length);
}, 120_000);

test("a field takes random typing in several scripts", async () => {
  const steps = textEdits(1, 200);
  const { problem, sequences } = await inSandbox((run: any) => run({ steps }));
  expect(problem && `${problem} at ${sequences[0].steps.at(-1)}`).toBeNull();
  expect(sequences[0].succeeded).toBe(steps.length);
}, 120_000);

// Each paragraph of the file is a sequence that once crashed, and starts with its title.
const found = readFileSync(join(__dirname, "found.steps"), "utf8")
  .trim()
  .split("\n\n")
  .map((paragraph: string) => paragraph.replace("// ", "").split("\n"));

test.each(found.map(([title, ...steps]: string[]) => ({ title, steps })))(
  "$title",
  async ({ steps }: any) => {
    const sequence = [OPENING, ...steps, ...ENDING];
    const failure = await inSandbox((run: any) => replay(run, sequence, false));
    expect(failure && `${failure.problem} at ${failure.steps.at(-1)}`).toBeNull();
  },
);
