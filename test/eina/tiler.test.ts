import fc from "fast-check";
import { Eina } from "node-efl";

const { Tiler } = Eina;

type Rect = { x: number; y: number; w: number; h: number };

const size = { w: 16, h: 12 };
const rect = (x: number, y: number, w: number, h: number) => ({ x, y, w, h });

/** Each pixel inside `size`, once for every rectangle that covers it. */
function pixels(rects: Iterable<Rect>) {
  const all = [...rects];
  return Array.from({ length: size.w * size.h }, (_, pixel) => pixel).flatMap((pixel) => {
    const [px, py] = [pixel % size.w, Math.floor(pixel / size.w)];
    const covers = ({ x, y, w, h }: Rect) => px >= x && px < x + w && py >= y && py < y + h;
    return all.filter(covers).map(() => pixel);
  });
}

const sorted = (set: Iterable<number>) => [...new Set(set)].sort((a, b) => a - b);
const position = fc.integer({ min: -3, max: 17 });
const anyRect = fc.record({ x: position, y: position, w: fc.nat(12), h: fc.nat(12) });
const someRects = fc.array(anyRect, { maxLength: 8 });
const tilerOf = (rects: Rect[]) => rects.reduce((tiler, one) => tiler.add(one), new Tiler(size));
const seeded = { seed: 1, numRuns: 150 };

test("holds exactly the pixels that were added and not removed, each once", () => {
  const changes = fc.array(fc.tuple(fc.boolean(), anyRect), { maxLength: 30, size: "max" });
  const property = fc.property(changes, (steps) => {
    using tiler = new Tiler(size);
    const expected = new Set<number>();
    for (const [adds, area] of steps) {
      tiler[adds ? "add" : "remove"](area);
      for (const pixel of pixels([area])) expected[adds ? "add" : "delete"](pixel);
    }
    expect(pixels(tiler)).toEqual(sorted(expected));
    expect(tiler.empty).toBe(expected.size === 0);
  });
  fc.assert(property, seeded);
});

test("union, subtract and intersection are those of sets", () => {
  const property = fc.property(someRects, someRects, (first, second) => {
    const [a, b] = [sorted(pixels(first)), sorted(pixels(second))];
    const other = tilerOf(second);
    expect(pixels(tilerOf(first).union(other))).toEqual(sorted([...a, ...b]));
    expect(pixels(tilerOf(first).subtract(other))).toEqual(a.filter((p) => !b.includes(p)));
    expect(pixels(tilerOf(first).intersection(other))).toEqual(a.filter((p) => b.includes(p)));
    expect(pixels(other)).toEqual(b);
  });
  fc.assert(property, seeded);
});

test("merges neighbours, and clips to its area", () => {
  using tiler = new Tiler(size).add(rect(-5, 0, 10, 4)).add(rect(5, 0, 2 ** 31 - 1, 4));
  expect([...tiler]).toEqual([rect(0, 0, 16, 4)]);
  expect([...tiler.clear()]).toEqual([]);
});

test("can be combined with itself", () => {
  using tiler = tilerOf([rect(0, 0, 2, 2), rect(8, 8, 2, 2)]);
  const before = pixels(tiler);
  expect(pixels(tiler.union(tiler))).toEqual(before);
  expect(pixels(tiler.intersection(tiler))).toEqual(before);
  expect(tiler.subtract(tiler).empty).toBe(true);
});

test("a strict tiler gives whole tiles, and forgets no pixel", () => {
  using tiler = new Tiler({ w: 100, h: 50 }, { strict: true }).add(rect(33, 40, 2, 2));
  expect([...tiler]).toEqual([rect(32, 32, 32, 18)]);
  tiler.tileSize = { w: 10, h: 4 };
  expect([...tiler]).toEqual([rect(30, 40, 10, 4)]);
  tiler.strict = false;
  expect([...tiler]).toEqual([rect(33, 40, 2, 2)]);
});

test("the largest area does not overflow", () => {
  const [w, h] = [2 ** 15, 2 ** 14];
  using tiler = new Tiler({ w, h }).add(rect(0, 0, 1, 1)).add(rect(w - 1, h - 1, 1, 1));
  expect([...tiler]).toHaveLength(2);
  expect([...tiler.add(rect(0, 0, w, h))]).toEqual([rect(0, 0, w, h)]);
  expect(() => new Tiler({ w, h: h + 1 })).toThrow(RangeError);
});

test("bad input throws an error that names it", () => {
  using tiler = new Tiler(size);
  expect(() => new Tiler({ w: 0, h: 1 })).toThrow(/size\.w must be an integer from 1/);
  expect(() => new Tiler(size, { tilesize: size } as never)).toThrow(/no option "tilesize"/);
  expect(() => tiler.add(rect(0, NaN, 1, 1))).toThrow(/add: rect\.y/);
  expect(() => tiler.remove(rect(0, 0, -1, 1))).toThrow(RangeError);
  expect(() => tiler.add(null as never)).toThrow(TypeError);
  expect(() => tiler.union(Object.create(Tiler.prototype))).toThrow(/an Eina\.Tiler/);
});

test.each([
  ["ERR_INVALID_ARG_TYPE", () => new Tiler(null as never)],
  ["ERR_OUT_OF_RANGE", () => new Tiler({ w: 0, h: 1 })],
  ["ERR_INVALID_ARG_VALUE", () => new Tiler(size, { tilesize: size } as never)],
])("an error has Node's code %s", (code, make) => {
  expect(make).toThrow(expect.objectContaining({ code }));
});

test("a deleted tiler throws, even if an argument's getter deleted it", () => {
  const tiler = new Tiler(size);
  const deleted = expect.objectContaining({ code: "ERR_EFL_DELETED" });
  const deleting = {
    ...rect(0, 0, 1, 1),
    get x() {
      tiler.delete();
      return 0;
    },
  };
  expect(() => tiler.add(deleting)).toThrow(deleted);
  expect(() => [...tiler]).toThrow(deleted);
  expect(() => new Tiler(size).union(tiler)).toThrow(deleted);
  tiler.delete();
  expect(tiler.deleted).toBe(true);
});
