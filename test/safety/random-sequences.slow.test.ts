import { join } from "node:path";
import { run } from "../support/process";

const program = join(__dirname, "random-sequences.js");

test.each([1, 20_240, 777_777])("random operations agree with a model (seed %d)", async (seed) => {
  const { stdout, ...end } = await run(process.execPath, [
    "--expose-gc",
    program,
    `${seed}`,
    "2500",
  ]);
  expect(end).toEqual({ status: 0, signal: null, stderr: "" });
  // The sequence must have reached what it is there for.
  const operations = ["createWidget", "reparent", "pack", "listen", "emit", "delete", "collectNow"];
  expect(Object.keys(JSON.parse(stdout))).toEqual(
    expect.arrayContaining(operations.flatMap((name) => [name, `${name} in a listener`])),
  );
});
