import { Eina } from "node-efl";

const { Counter } = Eina;

test("dumps one line for each finished measurement", () => {
  using counter = new Counter("sort");
  for (const specimen of [10, 20]) {
    counter.start();
    counter.stop(specimen);
  }
  counter.start();
  const [heading, ...lines] = counter.dump().trimEnd().split("\n");
  expect(heading).toMatch(/^# specimen\t/);
  const rows = lines.map((line) => line.split("\t").map(Number));
  expect(rows.map(([specimen]) => specimen)).toEqual([10, 20]);
  for (const [, duration, start = 0, end = 0] of rows) expect(duration).toBe(end - start);
});

test("misuse throws an error that names it", () => {
  const counter = new Counter("misused");
  expect(() => new Counter("a\0b")).toThrow(/name must be a string without NUL/);
  expect(() => counter.stop()).toThrow(/no measurement has been started/);
  expect(() => counter.stop(0.5)).toThrow(RangeError);
  counter.delete();
  expect(() => counter.dump()).toThrow(expect.objectContaining({ code: "ERR_EFL_DELETED" }));
});
