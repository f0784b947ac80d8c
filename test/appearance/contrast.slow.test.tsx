import { appearance, Efl, type Eina } from "node-efl";
import { Evas } from "node-efl/legacy";
import { render } from "node-efl/react";
import { click, drawn, press, screen, screenshot } from "node-efl/testing";
import { List } from "node-efl/widgets";
import { wcagContrast } from "culori";
import { PNG } from "pngjs";
import { Gallery } from "../../examples/gallery/gallery";

afterEach(() => Object.assign(appearance, { mode: null, scale: null }));

/** The place of a text that is drawn whole, or null. */
function placeOf(text: any): Eina.Rect | null {
  const { x, y, w, h } = text.geometry;
  for (let at = text; at; at = at.renderParent) if (!at.visible || at.mappingHas()) return null;
  for (let { clipper } = text; clipper; { clipper } = clipper) {
    const { x: left, y: top, w: wide, h: high } = clipper.geometry;
    const holds =
      x + 8 >= left && y + 8 >= top && x + w - 8 <= left + wide && y + h - 8 <= top + high;
    if (!clipper.visible || clipper.color.a === 0 || !holds) return null;
  }
  return w > 4 && h > 4 && /[\p{L}\d]/u.test(text.text ?? "") ? { x, y, w, h } : null;
}

function textsIn(object: any): any[] {
  if (object instanceof Efl.Canvas.Group) return [...object.groupMembersIterate()].flatMap(textsIn);
  return object instanceof Efl.Canvas.Textblock || object instanceof Evas.Text ? [object] : [];
}

/** Between the commonest colour, which is the ground, and the one that differs most from it. */
function contrastIn({ data, width, height }: PNG, { x, y, w, h }: Eina.Rect): number {
  const counts = new Map<number, number>();
  const [left, right] = [Math.max(0, x), Math.min(width, x + w)];
  for (let row = Math.max(0, y); row < Math.min(height, y + h); row++) {
    for (let column = left; column < right; column++) {
      const color = data.readUIntBE(4 * (row * width + column), 3);
      counts.set(color, (counts.get(color) ?? 0) + 1);
    }
  }
  const colors = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([rgb]) => `#${rgb.toString(16).padStart(6, "0")}`);
  return colors.length === 0
    ? Infinity
    : Math.max(...colors.map((color) => wcagContrast(colors[0], color)));
}

// At a scale of 2 some pixels of each glyph have its full colour.
test.each(["light", "dark"] as const)(
  "each text of the gallery has a contrast of 4.5 in the %s look",
  async (mode) => {
    appearance.scale = 2;
    using _root = render(<Gallery />);
    const win = screen.getByClass(Efl.Ui.Win);
    win.size = { w: 2000, h: 1440 };
    await drawn();
    appearance.mode = mode;
    const faint: string[] = [];
    let measured = 0;
    async function measure(top: object) {
      const picture = PNG.sync.read(await screenshot(win));
      for (const text of textsIn(top)) {
        const place = placeOf(text);
        const contrast = place ? (measured++, contrastIn(picture, place)) : Infinity;
        if (contrast < 4.5) faint.push(`${win.text}, ${text.text}: ${contrast.toFixed(2)}`);
      }
    }

    const { count } = screen.getByClass(List, { name: "pages" });
    for (let page = 0; page < count; page++) {
      await measure(win.content!);
      await press(win, "Alt+Right");
    }
    await press(win, "F1");
    await measure(await screen.findByClass(Efl.Ui.Popup));
    await click(screen.getByText("OK"));
    expect(faint).toEqual([]);
    expect(measured).toBeGreaterThan(1000);
  },
  180_000,
);
