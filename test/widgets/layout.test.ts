import fc from "fast-check";
import { app, appearance, Efl } from "node-efl";
import { drawn } from "node-efl/testing";
import { Column, Label, LabelOverflow, RichText, Row, TextField } from "node-efl/widgets";
import { distribute } from "../../bindings/widgets/layout/distribute";
import { colorsOf } from "../support/pixels";

afterEach(() => Object.assign(appearance, { mode: null, scale: null }));

const LONG = "Some words that go on. ".repeat(12);
const newWindow = () => new Efl.Ui.Win(app, { size: { w: 300, h: 200 } });
const block = (win, more = {}) =>
  new Efl.Canvas.Rectangle(win, { hintSizeMin: { w: 40, h: 20 }, ...more });

async function placed(Class, properties, ...children: object[]) {
  const win = newWindow();
  const blocks = children.map((more) => block(win, more));
  const layout = (win.content = new Class(win, { ...properties, children: blocks }));
  const places = async () => (
    await drawn(),
    blocks.map(({ geometry }) => Object.values(geometry).join(" "))
  );
  return { win, layout, blocks, places };
}

test.each([
  [Row, { gap: 10, padding: 5 }, ["5 5 40 190", "55 5 40 190"]],
  [Row, { align: "center", justify: "end" }, ["220 90 40 20", "260 90 40 20"]],
  [Row, { align: "end", justify: "space-between" }, ["0 180 40 20", "260 180 40 20"]],
  [
    Row,
    { align: "start", mirroredAutomatic: false, mirrored: true },
    ["260 0 40 20", "220 0 40 20"],
  ],
  [Column, { padding: { x: 10, top: 4 } }, ["10 4 280 20", "10 24 280 20"]],
  [Column, { align: "start", justify: "center" }, ["0 80 40 20", "0 100 40 20"]],
])("%p with %j", async (Class, properties, expected) => {
  expect(await (await placed(Class, properties, {}, {})).places()).toEqual(expected);
});

test("grow shares the spare room, and a hidden child takes none", async () => {
  const { blocks, places } = await placed(Row, { align: "start" }, { grow: 1 }, {}, { grow: 2 });
  expect(await places()).toEqual(["0 0 100 20", "100 0 40 20", "140 0 160 20"]);
  blocks[2].grow = 0;
  blocks[1].visible = false;
  expect(await places()).toEqual(["0 0 260 20", expect.anything(), "260 0 40 20"]);
  blocks[1].visible = true;
  blocks[0].delete();
  await drawn();
  expect(blocks[2].position.x).toBe(40);
});

test("lengths follow the scale", async () => {
  const { layout, places } = await placed(Row, { gap: 10, padding: 5, align: "start" }, {}, {});
  appearance.scale = 2;
  const found = await places();
  const top = layout.position.y + 10;
  expect(found).toEqual([`10 ${top} 40 20`, `70 ${top} 40 20`]);
});

test("lengths are shared out whole, and within each claim", () => {
  const length = fc.nat(200);
  const claim = fc.tuple(length, length, length, fc.nat(3)).map(([a, b, c, grow]) => {
    const [least, natural, most] = [a, b, c].sort((x, y) => x - y);
    return { least, natural, most, grow };
  });
  const holds = fc.property(fc.nat(900), fc.array(claim, { maxLength: 6 }), (room, claims) => {
    const lengths = distribute(room, claims);
    const sum = (of) => claims.reduce((all, each, at) => all + of(each, at), 0);
    const reach = sum(({ grow, most, natural }) => (grow ? most : natural));
    expect(sum((_, at) => lengths[at])).toBe(
      Math.max(
        sum(({ least }) => least),
        Math.min(room, reach),
      ),
    );
    claims.forEach(({ least, most }, at) =>
      expect(lengths[at] >= least && lengths[at] <= most).toBe(true),
    );
  });
  fc.assert(holds, { seed: 1 });
});

test("long text wraps in a column and is cut in a row, and the window keeps its width", async () => {
  appearance.mode = "light";
  const win = new Efl.Ui.Win(app, { size: { w: 320, h: 700 } });
  const [wrapped, rich, cut, check, field] = [Label, RichText, Label, Efl.Ui.Check, TextField].map(
    (Class) => new Class(win, { text: "Short" }),
  );
  const row = new Row(win, { children: [new Column(win, { children: [check] }), cut] });
  win.content = new Column(win, { children: [wrapped, rich, row, field] });
  await drawn();
  const line = cut.size.h;
  for (const widget of [wrapped, rich, cut, check, field]) widget.text = LONG;
  await drawn();
  expect([win.size.w, cut.size.h, cut.position.x + cut.size.w]).toEqual([320, line, 320]);
  for (const { size } of [wrapped, rich]) expect(size.h).toBeGreaterThan(4 * line);
  expect((wrapped as Label).overflow).toBe(LabelOverflow.Grow);
  wrapped.text = "Short";
  await drawn();
  expect(wrapped.size.h).toBe(line);
});

test("a window without a size starts at its content's natural one", async () => {
  const win = new Efl.Ui.Win(app);
  win.content = new Column(win, { width: 333, padding: 10, children: [block(win)] });
  await drawn();
  expect(win.size).toEqual({ w: 333, h: 40 });
});

test("a background has its fill, border and corners, and can be taken away", async () => {
  const { win, layout } = await placed(Row, {
    background: "#336699",
    radius: 20,
    border: { width: 3, color: "red" },
  });
  const at = await colorsOf(win);
  expect([at(150, 100), at(150, 1), at(298, 100), at(1, 1)]).toEqual([
    "336699",
    "ff0000",
    "ff0000",
    "404040",
  ]);
  Object.assign(layout, { background: null, border: false });
  expect((await colorsOf(win))(150, 1)).toBe("404040");
});

test.each([
  [{ gap: -1 }, /Row.gap: value must be from 0/],
  [{ align: "middle" }, /one of .*center/],
  [{ padding: { lef: 1 } }, /no option "lef".*left/],
  [{ background: "bleu" }, /a CSS colour, a colour role/],
  [{ paddin: 1 }, /no writable property .*paddin.*padding/],
])("%j is refused, and leaves no widget", (properties, message) => {
  const win = newWindow();
  const before = [...win.childrenIteratorNew()];
  expect(() => new Row(win, properties as object)).toThrow(message);
  expect([...win.childrenIteratorNew()]).toEqual(before);
});
