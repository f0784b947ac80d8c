import { join } from "node:path";
import { ROOT, run } from "../support/process";

test("mistakes in JSX do not compile", async () => {
  const flags = [
    "--ignoreConfig --noEmit --strict --exactOptionalPropertyTypes --skipLibCheck --types node",
    "--jsx react-jsx --target es2022 --lib es2023,esnext.disposable --module nodenext",
  ].flatMap((line) => line.split(" "));
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const outcome = await run(process.execPath, [tsc, ...flags, "test/react/mistakes.tsx"], {
    timeout: 170_000,
  });
  expect(outcome).toMatchObject({ status: 0, stdout: "" });
}, 180_000);
