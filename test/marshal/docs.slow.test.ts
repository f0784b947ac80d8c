import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT, runScript } from "../support/process";

const PRINTS = /console\.log\(.*\); \/\/ (.*)$/gm;

const examples = ["eina", "mapping", "models", "subclassing"].flatMap((page) => {
  const text = readFileSync(join(ROOT, "docs", `${page}.md`), "utf8");
  return Array.from(text.matchAll(/^```ts\n(.*?)^```/gms), ([, code], index) => ({
    name: `${page}.md, example ${index + 1},`,
    code,
    stdout: Array.from(code.matchAll(PRINTS), ([, line]) => `${line}\n`).join(""),
  }));
});

test.each(examples.filter(({ stdout }) => stdout))(
  "$name prints what its comments say, and ends",
  async ({ code, stdout }) => {
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
    const outcome = await runScript(ts.transpileModule(code, { compilerOptions }).outputText);
    expect(outcome).toMatchObject({ status: 0, stdout, stderr: "" });
  },
);
