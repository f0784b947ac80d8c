import { constants } from "node:os";
import { EflError } from "node-efl";
import { leaks, Marshal, withCode } from "./support";

const { ENOENT } = constants.errno;
const subject = new Marshal.Calculator(null);

function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

test("several results are one object, with the return value as result", () => {
  expect(subject.divide(7, 2)).toStrictEqual({ result: true, quotient: 3, remainder: 1 });
  expect(subject.swap(1, 2)).toStrictEqual({ left: 2, right: 1 });
});

test("outputs that C leaves alone are zero or null", () => {
  expect(subject.untouched()).toEqual({ number: 0, text: null, point: { x: 0, y: 0 } });
});

test("an Eina.Error result throws, and is not among the results", () => {
  expect(subject.fail(0)).toBeUndefined();
  const error = thrownBy(() => subject.fail(ENOENT));
  expect(error).toBeInstanceOf(EflError);
  expect(error).toMatchObject({ code: "ENOENT", errno: ENOENT });
  expect(subject.halve(8)).toBe(4);
});

test("a declared error has its message, and a code that the declaration gives", () => {
  expect(() => subject.halve(3)).toThrow(/The number is odd/);
  expect(() => subject.halve(3)).toThrow(withCode(Marshal.Error.Odd));
  expect(() => subject.halve(100)).toThrow(withCode(Marshal.Error.TooBig));
  expect(Marshal.Error.Odd).not.toBe(Marshal.Error.TooBig);
});

test("an Eina.Error elsewhere is a value", () => {
  const { error } = subject.errorOf(ENOENT);
  expect(error).toEqual(withCode("ENOENT"));
  expect(subject.errorOf(0).error).toBeNull();
  expect([subject.errorNumber(error), subject.errorNumber(null)]).toEqual([ENOENT, 0]);
});

test("optional parameters can be left out", () => {
  expect(subject.greet()).toBe("nobody x0");
  expect(subject.greet("Ada")).toBe("Ada x0");
  expect(subject.greet(undefined, 2)).toBe("nobody x2");
  expect(subject.greet(null, 2)).toBe("nobody x2");
  expect(() => subject.add(1)).toThrow(/secondTerm/);
});

test("parameters can be named with reserved words", () => {
  expect(subject.reserved(1, 2, 3, 4)).toBe(1234);
});

test("arguments of mixed sizes keep their order", () => {
  const rect = { x: 9, y: 10, w: 11, h: 12 };
  expect(subject.many(-1, 2.5, 3n, 4.5, { x: 5, y: 6 }, true, "g", 7, 8.5, rect, 13)).toBe(
    "-1 2.5 3 4.5 5,6 1 g 7 8.5 9,10,11,12 13",
  );
});

test("a lower limit leaves an int64 its upper range, and a float can be held to be finite", () => {
  const rect = { x: 0, y: 0, w: 0, h: 0 };
  const many = (big, float) => subject.many(0, 0, big, float, rect, true, "", 0, 0, rect, 0);
  expect(many(2n ** 63n - 1n, 0.5)).toContain(" 9223372036854775807 0.5 ");
  for (const big of [-1n, 2n ** 63n]) expect(() => many(big, 0)).toThrow(RangeError);
  for (const float of [NaN, Infinity, 1e39]) expect(() => many(0n, float)).toThrow(RangeError);
});

test("a static method belongs to the class", () => {
  expect(Marshal.Methods.twice(4)).toBe(8);
  expect("twice" in subject).toBe(false);
});

test("@c_name and the C prefixes do not show", () => {
  expect(subject.widen({ firstIndex: 1, lastIndex: 2 })).toEqual({ firstIndex: 0, lastIndex: 3 });
  const slid = jest.fn();
  subject.once("slid", slid).slide(5);
  expect(slid).toHaveBeenCalledWith(5, expect.anything());
});

test("a member that the class does not implement throws", () => {
  expect(() => subject.missing()).toThrow(/Calculator\.missing/);
});

test("an abstract class cannot be made", () => {
  expect(() => new Marshal.Methods(null)).toThrow(TypeError);
});

test("enums and constants have their evaluated values", () => {
  expect(Marshal.Colour).toMatchObject({ Red: 0, DarkGreen: 1, Blue: 10, None: -3 });
  expect(Marshal.Access.ReadWrite).toBe(Marshal.Access.Read | Marshal.Access.Write);
  expect({ ...Marshal.Constants }).toEqual({
    answer: 42,
    lowest: -2147483647,
    huge: 2n ** 64n - 1n,
    half: 0.5,
    enabled: true,
    greeting: "it's ${x} `here`",
  });
});

test("a number that an enum or flag set does not have throws", () => {
  expect(() => new Marshal.Kind.Colour(null).echo(2)).toThrow(RangeError);
  expect(() => new Marshal.Kind.Access(null).echo(8)).toThrow(RangeError);
});

test("a moved struct is made and freed as its free function needs", async () => {
  expect(Marshal.Probe.newRect(3)).toEqual({ x: 0, y: 0, w: 3, h: 3 });
  expect(Marshal.Probe.takeRect({ x: 0, y: 0, w: 3, h: 4 })).toBe(12);
  expect(await leaks(() => Marshal.Probe.takeRect(Marshal.Probe.newRect(1)))).toBe(false);
});
