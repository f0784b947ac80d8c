import { Efl } from "node-efl";
import { DELETED, useWindow } from "./window";

const { MoveType } = Efl.TextCursor;
const win = useWindow();
const textbox = (text: string) => new Efl.Ui.Textbox(win(), { text, multiline: true });

test("a Textbox is edited through cursors", () => {
  const box = textbox("one two three");
  const start = box.cursorCreate();
  start.position = 4;
  const end = start.duplicate();
  end.move(MoveType.WordEnd);
  end.move(MoveType.CharacterNext);
  expect([start.rangeTextGet(end), start.compare(end)]).toEqual(["two", -1]);

  start.rangeDelete(end);
  start.textInsert("<2> & 😀");
  expect(box.text).toBe("one <2> & 😀 three");
  start.move(MoveType.CharacterPrevious);
  expect(String.fromCodePoint(start.content)).toBe("😀");
  start.charDelete();
  start.move(MoveType.Last);
  start.markupInsert("<br/><b>four</b>");
  expect([box.text, start.lineNumber]).toEqual(["one <2> &  three\nfour", 1]);
  expect(box.markup).toContain("<b>four</b>");
});

test("a cursor follows edits before it, and an empty range reads as an empty string", () => {
  const box = textbox("world");
  const mark = box.cursorCreate();
  mark.position = 2;
  box.mainCursor.position = 0;
  box.mainCursor.textInsert("hello ");
  expect([mark.position, mark.rangeTextGet(mark)]).toEqual([8, ""]);
});

test("the selection is a pair of cursors", () => {
  const box = textbox("pick me up");
  const [start, end] = [box.cursorCreate(), box.cursorCreate()];
  [start.position, end.position] = [5, 7];
  box.selectionCursors = { start, end };
  const selection = box.selectionCursors;
  expect([box.haveSelection, selection.start.rangeTextGet(selection.end)]).toEqual([true, "me"]);
});

test("cursors end with their Textbox", () => {
  const box = textbox("text");
  const cursor = box.cursorCreate();
  const cursors = [cursor, cursor.duplicate(), box.mainCursor];
  box.delete();
  for (const each of cursors) expect(() => each.textInsert("late")).toThrow(DELETED);
});

test("a range of several lines has the same rectangles after obstacles were updated", () => {
  const text = "one two\nthree\nfour";
  const block = new Efl.Canvas.Textblock(win(), { fontFamily: "Sans", fontSize: 12 });
  Object.assign(block, { multiline: true, text, size: { w: 100, h: 100 } });
  const [start, end] = [block.cursorCreate(), block.cursorCreate()];
  [start.position, end.position] = [1, 16];
  const measure = () => [[...start.rangePreciseGeometryGet(end)], [...start.rangeGeometryGet(end)]];
  const before = measure();
  expect(before[0]).toHaveLength(3);
  block.obstaclesUpdate();
  expect(measure()).toEqual(before);
});

test("a cursor inside deleted paragraphs ends up where they were", () => {
  const block = new Efl.Canvas.Textblock(win(), { multiline: true });
  block.markup = "one<ps/>two<ps/>three<ps/>four";
  const cursors = [1, 2, 5, 9, 11, 15].map((position) =>
    Object.assign(block.cursorCreate(), { position }),
  );
  cursors[0].rangeDelete(cursors[4]);
  expect(cursors.map(({ position }) => position)).toEqual([1, 1, 1, 1, 1, 5]);
});
