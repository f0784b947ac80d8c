import { Evas } from "node-efl/legacy";
import { DELETED, useWindow } from "../api/window";
import { printing, runScript } from "../support/process";

const win = useWindow();
const size = { w: 200, h: 200 };
const styleOf = (fontSize: number) => `DEFAULT='font=Sans font_size=${fontSize}' b='+ color=#f00'`;

test("a new textblock can draw, and keeps text apart from markup", () => {
  const block = new Evas.Textblock(win(), { size, text: "<b>&" });
  expect(block.markup).toBe("&lt;b&gt;&amp;");
  expect(block.sizeNative.w).toBeGreaterThan(10);
  expect(Evas.Textblock.textMarkupToUtf8("a<br/>&lt;")).toBe("a\n<");
});

test("a style changes every textblock that has it, and they outlive it", () => {
  const style = new Evas.TextblockStyle(null, { text: styleOf(10) });
  const blocks = [1, 2].map(() => new Evas.Textblock(win(), { size, style, text: "Text" }));
  const before = blocks[0].sizeNative.h;
  expect(blocks[1].style).toBe(style);
  style.text = styleOf(40);
  style.delete();
  for (const block of blocks) expect(block.sizeNative.h).toBeGreaterThan(before * 3);
  const copy = blocks[0].style!;
  blocks.forEach((block) => block.delete());
  expect(copy.text).toBe(styleOf(40));
});

test("a textblock keeps its style from being collected", async () => {
  const outcome = await runScript(`
    const { app, Efl } = require("node-efl");
    const { Evas } = require("node-efl/legacy");
    const win = new Efl.Ui.Win(app);
    const block = new Evas.Textblock(win, { text: "Text" });
    setTimeout(() => {
      gc();
      setTimeout(() => {
        block.style.text = "${styleOf(60)}";
        console.log(block.sizeNative.h > 50);
        win.delete();
      });
    });`);
  expect(outcome).toEqual(printing("true\n"));
});

test("cursors edit and measure, and end with their textblock", () => {
  const block = new Evas.Textblock(win(), { size, markup: "one two" });
  const [start, end] = [block.cursorNew(), block.cursorNew()];
  start.pos = 4;
  end.paragraphLast();
  expect(start.getRangeText(end, Evas.TextblockTextType.Plain)).toBe("two");
  const [box] = start.getRangeGeometry(end);
  expect(box.x).toBe(start.penGeometry.x);
  expect([...start.getRangeSimpleGeometry(end)]).toEqual([box]);
  start.rangeDelete(end);
  start.textPrepend("<2>");
  start.markupPrepend("<b>!</b>");
  expect(block.markup).toBe("one &lt;2&gt;<b>!</b>");
  const main = block.cursor;
  end.delete();
  block.delete();
  for (const cursor of [start, end, main]) expect(() => cursor.pos).toThrow(DELETED);
});

test("formats are copies, which an edit leaves intact", () => {
  const block = new Evas.Textblock(win(), { size, markup: "a<b>bc</b>d" });
  const { formats, cursor } = block;
  cursor.pos = 1;
  expect(cursor.format).toBe("+ b");
  expect([block.formatRemovePair(2), block.formatRemovePair(0)]).toEqual([false, true]);
  expect(block.markup).toBe("abcd");
  expect(() => cursor.formatAppend("<b")).toThrow(/must end with/);
  expect(formats).toEqual([
    { text: "+ b", pos: 1 },
    { text: "- b", pos: 3 },
  ]);
});

test("removing a paragraph's separator leaves no cursor in the paragraph that is gone", () => {
  const block = new Evas.Textblock(win(), { size, markup: "a<b><ps/>b</b>" });
  const cursor = block.cursorNew();
  cursor.pos = 2;
  block.formatRemovePair(1);
  // As after any edit that joins two paragraphs, Evas keeps its place within the paragraph.
  cursor.textPrepend("!");
  expect(block.text).toBe("!ab");
});

test("it picks the font size at which its text fits", () => {
  const block = new Evas.Textblock(win(), { size, text: "Hi" });
  block.setFitSizeArray([8, 50, 900]);
  block.fitOptions = Evas.TextblockFitMode.All;
  expect([block.getFitSizeArray(), block.fitFontSize]).toEqual([[8, 50, 900], 50]);
  expect(() => block.setFitSizeArray([])).toThrow(/empty/);
  expect(() => (block.fitSizeRange = { minFontSize: 9, maxFontSize: 8 })).toThrow(/above/);
});

test("alignment and a replacement character are the inherited members", () => {
  const block = new Evas.Textblock(win(), { size, text: "iiii" });
  const { w } = block.sizeNative;
  block.replacementChar = "W";
  expect(block.sizeNative.w).toBeGreaterThan(w * 2);
  block.textVerticalAlign = 1;
  expect(block.cursor.lineGeometry.y).toBeGreaterThan(150);
});
