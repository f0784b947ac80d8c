import { join } from "node:path";
import { ROOT, run } from "../support/process";

/** Jest strips types unread, and these tests are also there to show that the types suffice. */
const FILES = [
  ...["cursors", "generic-model", "io", "network", "nullability"].map((name) => `api/${name}`),
  ...["animation", "layout", "path", "pixels"].map((name) => `extras/${name}`),
].map((name) => `test/${name}.test.ts`);

test("the tests of files, sockets, models, cursors and the canvas compile", async () => {
  const options = "--ignoreConfig --noEmit --strict --skipLibCheck --types node,jest";
  const target = "--target es2022 --lib es2023,esnext.disposable --module nodenext";
  const args = [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ...`${options} ${target}`.split(" "),
  ];
  const { status, stdout } = await run(process.execPath, [...args, ...FILES], { timeout: 170_000 });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
}, 180_000);
