import { Efl } from "node-efl";

const SIZE = { w: 240, h: 212 };
const RING_SPACING = 40;

/** From dry to downpour, as 0xAARRGGBB. */
const RAIN_COLORS = [0xff101b2c, 0xff14375a, 0xff1668a0, 0xff22a7c4, 0xff6fd48a, 0xfff4d35e];
const RING_COLOR = 0xff4a6184;

/** An image whose every pixel JavaScript computes. */
export class Radar extends Efl.Canvas.Image {
  private readonly pixels = new Uint32Array(SIZE.w * SIZE.h);

  constructor(parent: Efl.Ui.Widget) {
    super(parent);
    this.bufferManagedSet(this.pixels, SIZE);
  }

  draw(time: number): void {
    for (let y = 0; y < SIZE.h; y++) {
      for (let x = 0; x < SIZE.w; x++) {
        // Math.hypot is several times slower.
        const distance = Math.sqrt((x - SIZE.w / 2) ** 2 + (y - SIZE.h / 2) ** 2);
        const onRing = Math.floor(distance) % RING_SPACING === 0;
        this.pixels[y * SIZE.w + x] = onRing ? RING_COLOR : rainColor(x - time * 8, y, time);
      }
    }
    this.bufferUpdateAdd();
  }
}

function rainColor(x: number, y: number, time: number): number {
  const fronts = Math.sin(x / 37 + Math.sin(y / 29) * 1.3) + Math.sin((x + y * 1.7) / 61 + 1);
  const cells = Math.sin(x / 11 + time / 3) * Math.sin(y / 13 + Math.sin(x / 17));
  const band = Math.floor(1 + fronts * 1.9 + cells * 0.8);
  return RAIN_COLORS[Math.max(0, Math.min(band, RAIN_COLORS.length - 1))] ?? 0;
}
