import fc from "fast-check";
import { Eina } from "node-efl";

const { gridSlices } = Eina;

const tile = { w: 10, h: 10 };

test("cuts a region into its part of each tile", () => {
  expect([...gridSlices({ x: 5, y: 10, w: 17, h: 10 }, tile)]).toEqual([
    { col: 0, row: 1, rect: { x: 5, y: 0, w: 5, h: 10 }, full: false },
    { col: 1, row: 1, rect: { x: 0, y: 0, w: 10, h: 10 }, full: true },
    { col: 2, row: 1, rect: { x: 0, y: 0, w: 2, h: 10 }, full: false },
  ]);
});

test("the slices add up to the region", () => {
  const side = fc.integer({ min: 1, max: 9 });
  const regions = fc.record({ x: fc.nat(30), y: fc.nat(30), w: fc.nat(30), h: fc.nat(30) });
  const property = fc.property(regions, fc.record({ w: side, h: side }), (region, size) => {
    const areas = Array.from(gridSlices(region, size), ({ rect }) => rect.w * rect.h);
    expect(areas.reduce((sum, area) => sum + area, 0)).toBe(region.w * region.h);
  });
  fc.assert(property, { seed: 1 });
});

test("slices are made on demand", () => {
  const [, second] = gridSlices({ x: 0, y: 0, w: 2 ** 31 - 1, h: 2 ** 31 - 1 }, { w: 1, h: 1 });
  expect(second).toMatchObject({ col: 1, row: 0 });
});

test("bad input throws at the call", () => {
  expect(() => gridSlices({ x: -1, y: 0, w: 1, h: 1 }, tile)).toThrow(/region\.x/);
  expect(() => gridSlices({ x: 2 ** 31 - 1, y: 0, w: 1, h: 1 }, tile)).toThrow(RangeError);
  expect(() => gridSlices({ x: 0, y: 0, w: 1, h: 1 }, { w: 0, h: 1 })).toThrow(/tileSize\.w/);
});
