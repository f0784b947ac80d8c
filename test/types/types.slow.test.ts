import { printing, ROOT } from "../support/process";
import { tsc } from "../support/projects";

jest.setTimeout(300_000);

const STRICT = "--ignoreConfig --noEmit --strict";
const TARGET = "--target es2022 --lib es2023,esnext.disposable --module nodenext";
const check = (options: string, files: string[]) =>
  tsc(ROOT, ...`${STRICT} ${TARGET} ${options}`.split(" "), ...files);

test("mistakes do not compile, and the declarations pass with skipLibCheck off", async () => {
  const options = "--exactOptionalPropertyTypes --skipLibCheck false --types node";
  expect(await check(options, ["test/types/mistakes.ts", "examples/photo-browser.ts"])).toEqual(
    printing(""),
  );
});

// Jest strips types unread, and these tests are also there to show that the types suffice.
test("the tests of files, sockets, models, cursors and the canvas compile", async () => {
  const files = [
    ...["cursors", "generic-model", "io", "network", "nullability"].map((name) => `api/${name}`),
    ...["animation", "layout", "path", "pixels.slow"].map((name) => `extras/${name}`),
  ].map((name) => `test/${name}.test.ts`);
  expect(await check("--skipLibCheck --types node,jest", files)).toEqual(printing(""));
});
