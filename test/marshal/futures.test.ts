import { getEventListeners, once } from "node:events";
import { constants } from "node:os";
import { app, EflError } from "node-efl";
import { leaks, Marshal, withCode } from "./support";

const { ENOENT, ECANCELED } = constants.errno;

let subject;
beforeEach(() => (subject = new Marshal.Futures(app)));
afterEach(() => subject.delete());

test("a future is a Promise of its value", async () => {
  expect(subject.resolved(1)).toBeInstanceOf(Promise);
  for (const value of [1, "🦊", 2n ** 60n + 1n, [0.5, 1.5]]) {
    expect(await subject.resolved(value)).toEqual(value);
  }
  using thing = await subject.thing(3);
  expect([thing.id, Marshal.Probe.references(thing)]).toEqual([3, 1]);
});

test("a future can be an @out parameter", async () => {
  const future = subject.pendingOut();
  subject.settle(4);
  expect(await future).toBe(4);
});

test("a rejected future, or none, rejects with an EflError", async () => {
  await expect(subject.rejected(ENOENT)).rejects.toBeInstanceOf(EflError);
  await expect(subject.rejected(ENOENT)).rejects.toMatchObject({ code: "ENOENT", errno: ENOENT });
  await expect(subject.nothing()).rejects.toThrow(/nothing/);
});

test("aborting cancels the future in C", async () => {
  const controller = new AbortController();
  const future = subject.pending({ signal: controller.signal });
  controller.abort();
  await expect(future).rejects.toMatchObject({ name: "AbortError" });
  expect(subject.cancelled).toBe(1);
});

test("a signal that is already aborted starts nothing", async () => {
  const future = subject.pending({ signal: AbortSignal.abort() });
  await expect(future).rejects.toMatchObject({ name: "AbortError" });
  expect(subject.cancelled).toBe(0);
});

test("a settled future stops listening to its signal", async () => {
  const { signal } = new AbortController();
  await subject.resolved(1, { signal });
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("the death of its owner rejects a future", async () => {
  const future = subject.pending();
  subject.delete();
  await expect(future).rejects.toEqual(withCode("ECANCELED"));
});

test("a Promise can be passed as a future", async () => {
  subject.watch(Promise.resolve("kept"));
  expect(subject.outcome).toBe("pending");
  await once(subject, "ended");
  expect(subject.outcome).toBe("string kept");
  subject.watch(subject.rejected(ENOENT));
  await once(subject, "ended");
  expect(subject.outcome).toBe(`error ${ENOENT}`);
});

test("C can cancel a future that it was given", async () => {
  const promise = Promise.resolve(1);
  subject.watch(promise);
  subject.cancelWatched();
  await promise;
  await subject.resolved(0);
  expect(subject.outcome).toBe(`error ${ECANCELED}`);
});

test("a callback can cancel the rest of a chain that is being cancelled", async () => {
  expect(subject.cancelFromInside()).toBe(1);
  // A future that was freed twice would now be given out twice.
  const numbers = [1, 2, 3, 4, 5];
  expect(await Promise.all(numbers.map((number) => subject.resolved(number)))).toEqual(numbers);
});

test("settled futures leave nothing behind", async () => {
  const futures: unknown[] = [];
  const start = () => futures.push(subject.resolved("a text"));
  expect(await leaks(start, () => Promise.all(futures.splice(0)))).toBe(false);
});
