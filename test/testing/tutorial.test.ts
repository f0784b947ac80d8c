import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { output, ROOT, run, temporaryFolder } from "../support/process";

test("the tutorial's tests pass, and fail as it says once the program is broken", async () => {
  const page = readFileSync(join(ROOT, "docs", "tutorial.md"), "utf8");
  const blocks = [...page.matchAll(/^```\w+ title="(.+)"\n([^]*?)^```/gm)];
  const files = Object.fromEntries(blocks.map(([, name, code]) => [name, code]));
  const cwd = temporaryFolder({ ...files, "package.json": '{ "type": "module" }' });
  mkdirSync(join(cwd, "node_modules", "@types"), { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules", "node-efl"));
  const nodeTypes = dirname(require.resolve("@types/node/package.json"));
  symlinkSync(nodeTypes, join(cwd, "node_modules", "@types", "node"));
  const options = { cwd, env: { CI: undefined, ELM_DISPLAY: undefined } };
  const runTests = () =>
    run(process.execPath, ["--test", "--test-reporter=tap", "dist/shopping.test.js"], options);

  // The lint checks the types of the manual's code.
  await output(process.execPath, [require.resolve("typescript/bin/tsc"), "--noCheck"], options);
  expect((await runTests()).stdout).toMatch(/# pass 3\n# fail 0/);

  const program = join(cwd, "dist", "shopping.js");
  writeFileSync(program, readFileSync(program, "utf8").replace("Remove bought", "Remove"));
  const { stdout } = await runTests();
  expect(stdout).toMatch(/# pass 1\n# fail 2/);
  expect(stdout).toContain("Efl.Ui.Button { text: 'Remove'");
  expect(stdout).toContain("list.diff.png");
}, 120_000);
