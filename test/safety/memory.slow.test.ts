import { join } from "node:path";
import { run } from "../support/process";

const KINDS = [
  "objects",
  "parentless objects",
  "objects that a listener deletes",
  "listeners",
  "futures",
  "iterators",
  "strings",
  "values",
  "parts",
  "input events",
  "model children",
  "volatile model children",
];
const CYCLES = 100_000;
// Less than the smallest allocation: 32 bytes in C, and 16 for an object in JavaScript.
const MOST_BYTES_PER_CYCLE = 10;
const LIMIT = MOST_BYTES_PER_CYCLE * CYCLES;
const TIMEOUT = 480_000;

async function growthOf(kinds: string[], cycles: number) {
  const args = ["--expose-gc", join(__dirname, "cycles.js"), `${cycles}`, ...kinds];
  const { stdout, ...end } = await run(process.execPath, args, { timeout: TIMEOUT });
  expect(end).toEqual({ status: 0, signal: null, stderr: "" });
  return JSON.parse(stdout);
}

describe("memory stays flat over 100,000 cycles", () => {
  let growth: Record<string, { c: number; js: number }>;
  beforeAll(async () => void (growth = await growthOf(KINDS, CYCLES)), TIMEOUT);

  test.each(KINDS)("of %s", (kind) => {
    expect(growth[kind].c).toBeLessThan(LIMIT);
    expect(growth[kind].js).toBeLessThan(LIMIT);
  });
});

// Evas itself loses 32 bytes with each themed object, and Elementary 48 with each bound item.
test.each([
  ["lists", 150],
  ["a view's items", 250],
])(
  "%s leave no more behind than EFL's widgets always do",
  async (kind, mostBytes) => {
    const cycles = 3000;
    const { c, js } = (await growthOf([kind], cycles))[kind];
    expect(c / cycles).toBeLessThan(mostBytes);
    expect(js / cycles).toBeLessThan(mostBytes);
  },
  TIMEOUT,
);

test("the measurement sees a leak in a tenth of the cycles", async () => {
  const { leak } = await growthOf(["leak"], CYCLES / 10);
  expect(leak.c).toBeGreaterThan(LIMIT);
  expect(leak.js).toBeGreaterThan(LIMIT);
});
