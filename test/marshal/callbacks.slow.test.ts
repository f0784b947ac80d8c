import { collectGarbage, leaks, Marshal } from "./support";

let subject;
beforeEach(() => (subject = new Marshal.Callbacks(null)));
afterEach(() => subject.delete());

/** Adds a step that nothing else holds. */
function addStep() {
  const step = (number) => number + 1;
  subject.stepAdd(step);
  return new WeakRef(step);
}

test("a function lives for as long as C keeps it", async () => {
  const step = addStep();
  await collectGarbage();
  expect(subject.run(1)).toBe(2);
  subject.clear();
  await collectGarbage();
  expect(step.deref()).toBeUndefined();
});

test("a function is let go when its object is deleted", async () => {
  const step = addStep();
  subject.delete();
  await collectGarbage();
  expect(step.deref()).toBeUndefined();
});

test("the same function removes a callback, once for each time that it was added", () => {
  const double = (number) => number * 2;
  subject.stepAdd(double);
  subject.stepAdd(double);
  expect(subject.stepDel((number) => number)).toBe(false);
  expect([subject.run(1), subject.stepDel(double), subject.run(1)]).toEqual([4, true, 2]);
  expect([subject.stepDel(double), subject.run(1)]).toEqual([true, 1]);
  expect(subject.stepDel(double)).toBe(false);
});

test("a callback can remove itself, and call back into C", () => {
  subject.stepAdd(function once(number) {
    subject.stepDel(once);
    return (
      subject.run(number) +
      subject.both(
        (n) => n + 1,
        1,
        (n) => n * 10,
      )
    );
  });
  expect([subject.run(5), subject.run(5)]).toEqual([25, 5]);
});

test("an optional function can be left out", () => {
  const ping = jest.fn();
  expect([subject.ping(), subject.ping(null), subject.ping(ping)]).toEqual([false, false, true]);
  expect(ping.mock.calls).toEqual([[]]);
  expect(() => subject.ping("ping")).toThrow(TypeError);
});

test("a function is not kept when a later argument is wrong", async () => {
  const attempt = () => {
    const step = (number) => number;
    expect(() => subject.both(step, "one", step)).toThrow(TypeError);
    return new WeakRef(step);
  };
  const step = attempt();
  await collectGarbage();
  expect(step.deref()).toBeUndefined();
});

test("a strbuf that the callee fills is its result", async () => {
  expect(subject.fill(7)).toBe("#7");
  expect(subject.spell(7, (number) => `${number} 🦊`)).toBe("7 🦊");
  expect(await leaks(() => subject.fill(7) + subject.spell(7, String))).toBe(false);
});
