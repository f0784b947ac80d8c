import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bindgen, printing, ROOT, run, writeFiles } from "../../support/process";
import { linkedProject, tsc } from "../../support/projects";

jest.setTimeout(300_000);

const manual = readFileSync(join(ROOT, "docs", "corrections.md"), "utf8");
const OVERRIDES = /^```ts no-check\n([^]*?)^```/m.exec(manual)![1];

const cwd = linkedProject({
  "overrides.ts": OVERRIDES,
  "main.mts": `
    import { Example } from "./tally/index.js";
    const tally = new Example.Tally(null, { limit: 10 });
    const count: number = tally.addAll([1, 2, 3]);
    console.log(count);
    // @ts-expect-error It takes numbers.
    void (() => tally.addAll(["1"]));
    try { tally.limit = 5; } catch (error) { console.log(String(error)); }
    console.log(tally.limit);`,
});

beforeAll(async () => {
  for (const name of ["eo", "src"]) {
    cpSync(join(ROOT, "examples", "own-library", name), join(cwd, name), { recursive: true });
  }
  const args = "generate --eo eo --source src --overrides overrides.ts --out tally".split(" ");
  const { status, stderr } = await bindgen(args, { cwd });
  if (status !== 0 || stderr.includes("warning")) throw new Error(stderr);
});

test("the manual's override and guard are typed, and run", async () => {
  const options = ["--strict", "--module", "nodenext", "--target", "es2022", "--types", "node"];
  expect(await tsc(cwd, ...options, "main.mts", "overrides.ts")).toEqual(printing(""));
  expect(await run(process.execPath, ["main.mjs"], { cwd })).toEqual(
    printing("6\nRangeError: The limit must not be below the count\n10\n"),
  );
});

test("the next build reads them again, and warns of a member that is not there", async () => {
  writeFiles(cwd, { "overrides.ts": OVERRIDES.replace("super.add(", "super.plus(") });
  expect(await bindgen(["build", "tally"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/overrides\.ts:\d+: the override of Example.Tally names plus,/),
  });
});

test("a syntax error is reported with its line", async () => {
  writeFiles(cwd, { "overrides.ts": "\nexport const overrides = {;" });
  expect(await bindgen(["build", "tally"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/overrides\.ts:2:\d+: /),
  });
});
