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

// Eo loses one block of 32 bytes with each list, and Elementary 48 bytes with each bound item. V8
// and EFL's tables also grow once, by about 60 kB, which the cycles must outweigh.
test.each([
  ["lists", 6000, 45, 150],
  ["a view's items", 3000, 150, 250],
])(
  "%s leave next to nothing behind",
  async (kind, cycles, mostInC, mostInJs) => {
    const { c, js } = (await growthOf([kind], cycles))[kind];
    expect(c / cycles).toBeLessThan(mostInC);
    expect(js / cycles).toBeLessThan(mostInJs);
  },
  TIMEOUT,
);

test("the measurement sees a leak in a tenth of the cycles", async () => {
  const { leak } = await growthOf(["leak"], CYCLES / 10);
  expect(leak.c).toBeGreaterThan(LIMIT);
  expect(leak.js).toBeGreaterThan(LIMIT);
});
