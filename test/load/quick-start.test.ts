import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, runScript, temporaryFolder } from "../support/process";

const PROGRAM = `
  const { app, Efl } = require("node-efl");
  const shared = require("node-efl/runtime").Wrapper.prototype.isPrototypeOf(app);
  try { new Efl.Text(app); } catch (error) { console.log(shared, error.message); }`;

let cwd: string;
const edit = (file: string, change: (content: Buffer) => string | Buffer) =>
  writeFileSync(join(cwd, file), change(readFileSync(join(cwd, file))));

beforeEach(() => {
  cwd = temporaryFolder();
  const filter = (path: string) => !path.includes("/.staging");
  for (const name of ["package.json", "index.js", "scripts", "dist", "generated"]) {
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true, filter });
  }
});

const recorded = () => runScript(`require("./dist/lib/load/record-start.js")`, { cwd });

test("a module that was edited after the build runs as edited, even at the same length", async () => {
  await recorded();
  expect((await runScript(PROGRAM, { cwd })).stdout).toBe(
    "true new Efl.Text: it is an interface\n",
  );
  edit("dist/lib/runtime/objects/construct.js", (code) =>
    String(code).replace("an interface", "AN INTERFACE"),
  );
  expect((await runScript(PROGRAM, { cwd })).stdout).toBe(
    "true new Efl.Text: it is AN INTERFACE\n",
  );
});

test.each([
  ["cut short", (record: Buffer) => record.subarray(0, record.length >> 1)],
  ["no record at all", () => "nonsense"],
])("the package starts although its record is %s", async (_, damage) => {
  await recorded();
  edit("dist/start-up.cache", damage);
  const stdout = "true new Efl.Text: it is an interface\n";
  expect(await runScript(PROGRAM, { cwd })).toMatchObject({ status: 0, stdout, stderr: "" });
});
