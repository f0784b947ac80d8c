import { join } from "node:path";
import { ROOT, run } from "../support/process";

test("mistakes do not compile, and the declarations pass with skipLibCheck off", async () => {
  const options = "--strict --exactOptionalPropertyTypes --skipLibCheck false --types node";
  const target = "--target es2022 --lib es2023,esnext.disposable --module nodenext";
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const args = `--ignoreConfig --noEmit ${options} ${target} test/types/mistakes.ts`.split(" ");
  const { status, stdout } = await run(process.execPath, [tsc, ...args], { timeout: 170_000 });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
}, 180_000);
