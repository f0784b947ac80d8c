import { app } from "node-efl";
import { Marshal, withCode } from "./support";

let subject;
beforeEach(() => (subject = new Marshal.Properties(app)));
afterEach(() => subject.delete());

test("a get-only property cannot be assigned", () => {
  subject.number = 4;
  expect(subject.doubled).toBe(8);
  expect(() => (subject.doubled = 1)).toThrow(TypeError);
});

test("a set-only property is a method, and a key for the constructor", () => {
  subject.setNegated(3);
  expect(subject.number).toBe(-3);
  using other = new Marshal.Properties(app, { negated: 5 });
  expect(other.number).toBe(-5);
});

test("several values are one object, in which a value with a default can be left out", () => {
  subject.pair = { firstHalf: 1, secondHalf: 0.5 };
  expect(subject.pair).toStrictEqual({ firstHalf: 1, secondHalf: 0.5 });
  expect(() => (subject.pair = { firstHalf: 1 })).toThrow(/secondHalf/);
  subject.padded = { number: 10 };
  expect(subject.number).toBe(15);
  subject.padded = { number: 10, padding: 0 };
  expect(subject.number).toBe(10);
});

test("a keyed property is a pair of methods", () => {
  subject.setCell(1, 11);
  subject.setCell(2, 22);
  expect([subject.getCell(1), subject.getCell(2)]).toEqual([11, 22]);
  subject.setSpan(1, 0, { start: 3, end: 4 });
  expect(subject.getSpan(1, 0)).toEqual({ start: 3, end: 4 });
  expect(subject.getSpan(0, 1)).toEqual({ start: 0, end: 0 });
});

test("assigning throws when the setter returns false, while the method returns it", () => {
  subject.even = 2;
  expect(() => (subject.even = 3)).toThrow(/Properties\.even/);
  expect([subject.setEven(5), subject.even, subject.setEven(6)]).toEqual([false, 2, true]);
});

test("a false that is no failure does not throw", () => {
  subject.changed = 0;
  expect([subject.setChanged(0), subject.setChanged(1)]).toEqual([false, true]);
});

test("a setter's Eina.Error throws", () => {
  expect(() => (subject.small = 100)).toThrow(/The number is too big/);
  expect(() => subject.setSmall(100)).toThrow(/The number is too big/);
  expect(subject.setSmall(99)).toBeUndefined();
  expect(subject.small).toBe(99);
});

test("any other result of a setter comes from the method", async () => {
  subject.swapped = 1;
  expect(subject.setSwapped(0)).toBe(1);
  expect(await subject.setLater(8)).toBe(8);
  await expect(subject.setLater(-1)).rejects.toEqual(withCode("EINVAL"));
  subject.later = 9;
  expect(subject.later).toBe(9);
});

test("a getter that returns false gives null", () => {
  expect([subject.positive, subject.digits]).toEqual([null, null]);
  subject.number = 42;
  expect([subject.positive, subject.digits]).toEqual([42, { tens: 4, ones: 2 }]);
});

test("getter and setter can differ in type and ownership", () => {
  subject.spelled = "17";
  expect([subject.number, subject.spelled]).toEqual([17, "17"]);
});

test("a static property belongs to the class", () => {
  Marshal.Properties.shared = 12;
  expect(Marshal.Properties.shared).toBe(12);
  expect("shared" in subject).toBe(false);
});

test("deleters are called by delete, and by a method if they have keys", () => {
  using thing = new Marshal.Thing(null);
  subject.thing = thing;
  expect(subject.thing).toBe(thing);
  delete subject.thing;
  expect([subject.thing, thing.deleted]).toEqual([null, false]);
  subject.setCell(1, 11);
  subject.deleteCell(1);
  expect(subject.getCell(1)).toBe(0);
});

test("a member that needs a property throws until it is set", () => {
  using thing = new Marshal.Thing(null);
  expect(() => subject.thingUnset()).toThrow('needs "thing" to be set first');
  subject.thing = thing;
  expect(subject.thingUnset()).toBe(thing);
});
