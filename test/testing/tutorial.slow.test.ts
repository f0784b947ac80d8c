import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@swc/core";
import { ROOT, run, temporaryFolder } from "../support/process";

test("the tutorial's tests pass, and fail as it says once the program is broken", async () => {
  const page = readFileSync(join(ROOT, "docs", "tutorial.md"), "utf8");
  const blocks = [...page.matchAll(/^```ts title="(.+)\.ts"\n([^]*?)^```/gm)];
  // The lint checks the types of the manual's code.
  const jsc = { parser: { syntax: "typescript" }, target: "es2022" } as const;
  const files = Object.fromEntries(
    blocks.map(([, name, code]) => [`${name}.js`, transformSync(code, { jsc }).code]),
  );
  const cwd = temporaryFolder({ ...files, "package.json": '{ "type": "module" }' });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules", "node-efl"));
  const options = { cwd, env: { CI: undefined, ELM_DISPLAY: undefined } };
  const runTests = () =>
    run(process.execPath, ["--test", "--test-reporter=tap", "shopping.test.js"], options);

  expect((await runTests()).stdout).toMatch(/# pass 3\n# fail 0/);

  const program = join(cwd, "shopping.js");
  writeFileSync(program, readFileSync(program, "utf8").replace("Remove bought", "Remove"));
  const { stdout } = await runTests();
  expect(stdout).toMatch(/# pass 1\n# fail 2/);
  expect(stdout).toContain("Efl.Ui.Button { text: 'Remove'");
  expect(stdout).toContain("list.diff.png");
});
