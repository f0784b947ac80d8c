import { collectGarbage, leaks, Marshal } from "./support";

const subject = new Marshal.Buffers(null);

test("any view of bytes goes in, and a copy comes out", () => {
  const memory = Uint8Array.of(9, 1, 0, 2, 0, 9).buffer;
  for (const Kind of [Marshal.Kind.Slice, Marshal.Kind.Binbuf]) {
    using kind = new Kind(null);
    const first = kind.echo(new DataView(memory, 1, 4));
    expect(kind.echo(new Uint16Array(memory, 2, 1))).toStrictEqual(Uint8Array.of(0, 2));
    expect(first).toStrictEqual(Uint8Array.of(1, 0, 2, 0));
    expect(() => kind.echo([1, 2])).toThrow(TypeError);
  }
  subject.scratch.fill(7);
  expect(subject.scratch).toEqual(new Uint8Array(3));
});

test("megabytes make the round trip", () => {
  const bytes = Buffer.alloc(8_000_000, "pattern");
  expect(bytes.equals(new Marshal.Kind.BinbufMoved(null).echo(bytes))).toBe(true);
  const texts = Array.from({ length: 100_000 }, (_, index) => `item ${index}`);
  expect(new Marshal.Kind.ListOfMstring(null).echo(texts).join()).toBe(texts.join());
});

test("an rw_slice is filled in place", () => {
  const bytes = new Uint8Array(6);
  subject.countInto(bytes.subarray(1, 5));
  expect([...bytes]).toEqual([0, 1, 2, 3, 4, 0]);
});

test("an @inout rw_slice is filled in place, and gives the part that was written", () => {
  const bytes = new Uint8Array(5).fill(9);
  expect([...subject.read(bytes)]).toEqual([1, 2, 3]);
  expect([...bytes]).toEqual([1, 2, 3, 9, 9]);
});

test("a pointer with a length, or with an end mark, is an array", async () => {
  const points = [
    { x: 1, y: 2 },
    { x: 3, y: 4 },
  ];
  expect(subject.points).toEqual([]);
  subject.points = points;
  subject.codes = [5, 6];
  expect([subject.points, subject.codes]).toEqual([points, [5, 6]]);
  expect([subject.sum([]), subject.sum([0.5, 2])]).toEqual([0, 2.5]);
  const many = Array(100).fill(1);
  expect(await leaks(() => subject.sum(many))).toBe(false);
});

test("a pointer that C keeps stays valid, and is freed when it is replaced", async () => {
  subject.motto = "kept by C";
  new Marshal.Buffers(null).motto = "kept by another";
  await collectGarbage();
  expect(subject.motto).toBe("kept by C");
  expect(await leaks(() => (subject.motto = "again"))).toBe(false);
  subject.motto = null;
  expect(subject.motto).toBeNull();
});

test("corrected limits are checked", () => {
  expect([subject.percent(0), subject.percent(100)]).toEqual([0, 100]);
  expect(() => subject.percent(101)).toThrow(RangeError);
});
