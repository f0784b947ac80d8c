import { chmodSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drawn, press, type } from "node-efl/testing";
import { afterPendingWork } from "../support/loop";
import { temporaryFolder } from "../support/process";

function editor(properties: Elm.CodeWidget.Properties = {}) {
  const win = new Efl.Ui.Win(app, { size: { w: 300, h: 200 } });
  const widget = new Elm.CodeWidget(win, { editable: true, ...properties });
  win.content = widget;
  return { win, widget, file: widget.code.file };
}

test("typing changes the text, and undo takes it back", async () => {
  const { widget } = editor();
  const changed = jest.fn();
  widget.on("changed,user", changed);
  await press(widget, "Delete");
  await type(widget, "a<b\nc");
  expect(widget.text).toBe("a<b\nc");
  expect(changed).toHaveBeenCalled();
  widget.undo();
  expect(widget.text).toBe("a<b\n");
});

test("a line that the user's edit removes is deleted", async () => {
  const { widget, file } = editor({ text: "one\ntwo" });
  const [first, second] = [file.getLine(1)!, file.getLine(2)!];
  await drawn();
  widget.cursorPosition = { row: 2, col: 1 };
  await press(widget, "Backspace");
  expect([first.text, second.deleted]).toEqual(["onetwo", true]);
});

test("a shorter text leaves no cursor or selection on a lost line", async () => {
  const { widget } = editor({ text: "1\n2\n3\n4" });
  await drawn();
  widget.cursorPosition = { row: 4, col: 2 };
  widget.selectionSelectAll();
  widget.text = "x";
  expect([widget.selectionText, widget.cursorPosition.row]).toEqual(["", 1]);
  expect(() => widget.selectionSelectWord(2, 1)).toThrow("from 1 to 1");
});

test("a click gives its line", async () => {
  const { widget, file } = editor({ text: "one\ntwo", editable: false });
  const clicked = jest.fn();
  widget.on("line,clicked", (line) => clicked(line));
  await click(widget, { position: { x: 30, y: 5 } });
  expect(clicked).toHaveBeenCalledWith(file.getLine(1));
});

test("a file is saved as it was opened, with its mode", () => {
  const text = "\r\n\r\nint größe; /* note */\r\n\r\n";
  const path = join(temporaryFolder({ "main.c": text }), "main.c");
  chmodSync(path, 0o750);
  const { file } = editor({ syntaxEnabled: true });
  file.open(path);
  expect([file.mime, file.path, file.lineCount]).toEqual(["text/x-csrc", path, 5]);
  expect(file.getLine(3)!.tokens).toContainEqual(
    expect.objectContaining({ start: 11, end: 20, type: Elm.CodeTokenType.Comment }),
  );
  file.save();
  expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual([text, 0o750]);
  expect(() => file.open(`${path}.gone`)).toThrow(expect.objectContaining({ code: "ENOENT" }));
  expect(file.text).toBe(text);
});

test("offsets count UTF-16 units", () => {
  using code = new Elm.Code();
  code.file.lineAppend("é😀z");
  code.file.getLine(1)!.splitAt(3);
  expect(code.file.text).toBe("é😀\nz");
  expect(() => code.file.getLine(2)!.splitAt(2)).toThrow(RangeError);
});

test("a parser marks lines, and may not edit them meanwhile", () => {
  using code = new Elm.Code();
  const refusals: unknown[] = [];
  code.parserAdd((line) => {
    if (line.text.includes("oops")) line.status = Elm.CodeStatusType.Error;
    try {
      code.file.lineRemove(1);
    } catch (error) {
      refusals.push((error as Error).message);
    }
  });
  code.file.text = "fine\noops";
  expect(code.file.getLine(2)!.status).toBe(Elm.CodeStatusType.Error);
  expect(refusals).toEqual(Array(2).fill(expect.stringContaining("middle of an edit")));
  code.file.lineRemove(1);
  expect(code.file.text).toBe("oops");
});

test("widgets share a code, keep it from collection, and end with it", async () => {
  const { win, widget } = editor({ code: new Elm.Code() });
  const [other, gone] = [0, 1].map(() => new Elm.CodeWidget(win, { code: widget.code }));
  gone.delete();
  await afterPendingWork();
  gc!();
  await afterPendingWork();
  widget.text = "shared";
  expect(other.text).toBe("shared");
  const line = widget.code.file.getLine(1)!;
  widget.code.delete();
  expect([widget.deleted, other.deleted, line.deleted]).toEqual([true, true, true]);
});

test("a diff is shown as its two sides", () => {
  const { win, widget } = editor({ text: "--- a\n+++ b\n same\n-old\n+new" });
  const diff = new Elm.CodeDiffWidget(win, { code: widget.code });
  const sides = ["left", "right"].map((part) => diff.getPartContent(part) as Elm.CodeWidget);
  expect(sides.map(({ text }) => text.split("\n").slice(1))).toEqual([
    ["same", "old", ""],
    ["same", "", "new"],
  ]);
});
