import { join } from "node:path";
import { Efl } from "node-efl";
import { DELETED, useWindow } from "../api/window";
import { colorsOf } from "../support/pixels";
import { temporaryFolder } from "../support/process";

const { Read, Write } = Efl.Gfx.BufferAccessMode;
const { Colorspace } = Efl.Gfx;
const [RED, GREEN, BLUE, WHITE] = [0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffffff];
const SIZE = { w: 2, h: 2 };

const win = useWindow();
const newImage = (x = 0) =>
  new Efl.Canvas.Image(win(), { geometry: { x, y: 0, w: 20, h: 20 }, smoothScale: false });
const quarters = () => Uint32Array.of(RED, GREEN, BLUE, WHITE);

async function shown(left = 0) {
  const at = await colorsOf(win());
  return [at(left + 5, 5), at(left + 15, 5), at(left + 5, 15), at(left + 15, 15)].join(" ");
}

function pixelsOf(image: Efl.Canvas.Image) {
  const { result } = image.bufferMap(Read);
  const pixels = [...new Uint32Array(result.buffer)];
  image.bufferUnmap(result);
  return pixels;
}

describe("bufferCopySet", () => {
  test("shows the pixels as they were, row by row with a stride", async () => {
    const image = newImage();
    const padded = Uint32Array.of(0, RED, GREEN, 0, BLUE, WHITE).subarray(1);
    expect(image.bufferCopySet(padded, SIZE, 12)).toBe(true);
    padded.fill(0);
    image.bufferUpdateAdd();
    expect(await shown()).toBe("ff0000 00ff00 0000ff ffffff");
    expect(image.bufferManagedGet()).toHaveLength(0);
  });

  test("null gives cleared pixels, of any size", () => {
    const image = newImage();
    image.bufferCopySet(quarters(), SIZE);
    image.bufferCopySet(null, SIZE);
    expect(pixelsOf(image)).toEqual([0, 0, 0, 0]);
    image.bufferCopySet(null, { w: 3, h: 1 });
    expect([image.bufferSize, pixelsOf(image)]).toEqual([{ w: 3, h: 1 }, [0, 0, 0]]);
  });

  test("takes gray", async () => {
    newImage().bufferCopySet(Uint8Array.of(0, 0x40, 0x80, 0xff), SIZE, 0, Colorspace.Gry8);
    expect(await shown()).toBe("000000 404040 808080 ffffff");
  });

  test.each<[string, Efl.Gfx.Colorspace, number[][], number]>([
    ["planar 601", Colorspace.Ycbcr422p601Pl, [[82, 82, 82, 82], [90], [240]], 0xffff0100],
    ["planar 709", Colorspace.Ycbcr422p709Pl, [[32, 32, 32, 32], [240], [118]], 0xff0100ff],
    ["packed", Colorspace.Ycbcr422601Pl, [[82, 90, 82, 240, 82, 90, 82, 240]], 0xffff0100],
    [
      "NV12",
      Colorspace.Ycbcr420nv12601Pl,
      [
        [82, 82, 82, 82],
        [90, 240],
      ],
      0xffff0100,
    ],
  ])("takes %s video, one plane at a time", (_, colorspace, planes, color) => {
    const image = newImage();
    planes.forEach((plane, at) =>
      image.bufferCopySet(Uint8Array.from(plane), SIZE, 0, colorspace, at),
    );
    expect(pixelsOf(image)).toEqual([color, color, color, color]);
  });
});

test.each(["bufferCopySet", "bufferManagedSet"] as const)(
  "%s refuses what does not fit, and keeps the old pixels",
  (set) => {
    const image = newImage();
    image[set](quarters(), SIZE);
    expect(() => image[set](new Uint8Array(15), SIZE)).toThrow(
      new RangeError(`Efl.Canvas.Image.${set}: slice.byteLength must be at least 16, not 15`),
    );
    expect(() => image[set](quarters(), SIZE, 12)).toThrow("at least 20");
    expect(() => image[set](quarters(), SIZE, -8)).toThrow("stride must be");
    expect(() => image[set](quarters(), { w: 0, h: 2 })).toThrow("size.w must be");
    expect(() => image[set](null, { w: 32767, h: 32767 })).toThrow("size must be at most");
    expect(() => image[set](quarters(), SIZE, 0, Colorspace.Etc1)).toThrow("cspace must be");
    expect(() => image[set](quarters(), SIZE, 0, Colorspace.Argb8888, 1)).toThrow("plane must be");
    expect(pixelsOf(image)).toEqual([...quarters()]);
  },
);

describe("bufferManagedSet", () => {
  test("keeps the array, and shows the regions that are reported as changed", async () => {
    const image = newImage();
    image.bufferManagedSet(quarters(), SIZE);
    expect(await shown()).toBe("ff0000 00ff00 0000ff ffffff");
    gc?.();
    new Uint32Array(image.bufferManagedGet().buffer).set([GREEN, GREEN, BLUE, RED]);
    image.bufferUpdateAdd({ x: 1, y: 1, w: 50, h: 50 });
    expect(await shown()).toMatch(/ 00ff00 0000ff ff0000$/);
    image.bufferUpdateAdd();
    expect(await shown()).toBe("00ff00 00ff00 0000ff ff0000");
  });

  test("goes on showing an array that was transferred, and says so at the next update", async () => {
    const [image, pixels] = [newImage(), quarters()];
    image.bufferManagedSet(pixels, SIZE);
    new Uint32Array(structuredClone(pixels.buffer, { transfer: [pixels.buffer] })).fill(0);
    expect(await shown()).toBe("ff0000 00ff00 0000ff ffffff");
    expect(() => image.bufferUpdateAdd()).toThrow("the managed array.byteLength must be at least");
  });

  test("a turned image stays turned when its pixels change", async () => {
    const [image, pixels] = [newImage(), Uint32Array.of(RED, GREEN)];
    image.bufferManagedSet(pixels, { w: 2, h: 1 });
    image.imageOrientation = Efl.Gfx.ImageOrientation.Right;
    expect(await shown()).toBe("ff0000 ff0000 00ff00 00ff00");
    pixels[1] = BLUE;
    image.bufferUpdateAdd();
    expect(await shown()).toBe("ff0000 ff0000 0000ff 0000ff");
  });

  test("notices an array that has shrunk", () => {
    const buffer = Reflect.construct(ArrayBuffer, [16, { maxByteLength: 16 }]);
    const image = newImage();
    image.bufferManagedSet(new Uint8Array(buffer), SIZE);
    buffer.resize(4);
    expect(() => image.bufferUpdateAdd()).toThrow(RangeError);
  });
});

describe("bufferMap", () => {
  test("writes a region back on unmap, and detaches the view", async () => {
    const image = newImage();
    image.bufferCopySet(quarters(), SIZE);
    await shown();
    const { result, stride } = image.bufferMap(Read | Write, { x: 1, y: 0, w: 1, h: 2 });
    const column = new Uint32Array(result.buffer);
    expect([stride, ...column]).toEqual([4, GREEN, WHITE]);
    column.fill(RED);
    expect(newImage(100).bufferUnmap(result)).toBe(false);
    expect([image.bufferUnmap(result), result.length, column.length]).toEqual([true, 0, 0]);
    expect(image.bufferUnmap(result)).toBe(false);
    expect(await shown()).toBe("ff0000 ff0000 0000ff ff0000");
  });

  test("detaches the view when the image is deleted", () => {
    const image = newImage();
    image.bufferCopySet(quarters(), SIZE);
    const { result } = image.bufferMap(Write);
    image.delete();
    expect(result).toHaveLength(0);
    expect(() => image.bufferUnmap(result)).toThrow(DELETED);
  });

  test("changes one image, although another shows the same file", async () => {
    const file = join(temporaryFolder(), "quarters.png");
    const original = newImage(100);
    original.bufferCopySet(quarters(), SIZE);
    original.save(file);
    const [changed, other] = [newImage(), newImage(40)];
    for (const image of [changed, other]) image.load(file);
    await shown();
    const { result } = changed.bufferMap(Write);
    result.fill(0xff);
    changed.bufferUnmap(result);
    expect(await shown()).toBe("ffffff ffffff ffffff ffffff");
    expect(await shown(40)).toBe("ff0000 00ff00 0000ff ffffff");
  });

  test("refuses a region that the image does not have, or no longer has", () => {
    const image = newImage();
    expect(() => image.bufferMap(Read)).toThrow("there are no pixels");
    image.bufferCopySet(quarters(), SIZE);
    expect(() => image.bufferMap(Read, { x: 1, y: 0, w: 2, h: 1 })).toThrow(RangeError);
    const { result } = image.bufferMap(Write);
    image.bufferCopySet(null, { w: 1, h: 1 });
    expect(() => image.bufferUnmap(result)).toThrow(/bufferUnmap: /);
    expect(pixelsOf(image)).toEqual([0]);
  });
});

test("stretch regions read back as they were given", () => {
  const image = newImage();
  image.bufferCopySet(quarters(), SIZE);
  const [horizontal, vertical] = [[{ offset: 1, length: 1 }], [{ offset: 3, length: 20 }]];
  image.stretchRegion = { horizontal, vertical };
  const read = image.stretchRegion;
  expect([[...read.horizontal], [...read.vertical]]).toEqual([horizontal, vertical]);
  expect(() => (image.stretchRegion = { horizontal })).toThrow(/both directions/);
});
