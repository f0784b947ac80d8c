import { join } from "node:path";
import { Efl } from "node-efl";
import { waitFor } from "node-efl/testing";
import { useWindow } from "../api/window";
import { colorsOf } from "../support/pixels";
import { temporaryFolder } from "../support/process";

const win = useWindow();
const geometry = { x: 50, y: 50, w: 41, h: 41 };

test("a separator draws a line, which follows its orientation", async () => {
  const separator = new Efl.Ui.Separator(win(), { geometry });
  const lines = async () => {
    const at = await colorsOf(win());
    return { across: at(60, 70) !== at(60, 60), down: at(70, 60) !== at(60, 60) };
  };
  expect(await lines()).toEqual({ across: true, down: false });
  separator.orientation = Efl.Ui.LayoutOrientation.Vertical;
  expect(await lines()).toEqual({ across: false, down: true });
});

test("a zoomable image draws inside itself, and nowhere else", async () => {
  const pixels = Buffer.alloc(150 * 150 * 3, Buffer.of(255, 0, 0));
  const picture = Buffer.concat([Buffer.from("P6\n150 150\n255\n"), pixels]);
  const file = join(temporaryFolder({ "red.ppm": picture }), "red.ppm");
  new Efl.Ui.ImageZoomable(win(), { geometry, file });
  await waitFor(async () => (await colorsOf(win()))(60, 60) === "ff0000");
  const at = await colorsOf(win());
  expect([at(10, 10), at(45, 60), at(120, 120)]).not.toContain("ff0000");
});
