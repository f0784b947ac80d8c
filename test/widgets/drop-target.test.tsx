import { readFileSync } from "node:fs";
import { app, Efl } from "node-efl";
import { elements, render } from "node-efl/react";
import { drop, screen } from "node-efl/testing";
import * as widgets from "node-efl/widgets";

const { alert, Clipboard, Column, DropTarget, Label } = widgets;
const newWindow = () => new Efl.Ui.Win(app, { size: { w: 400, h: 300 } });

test("the innermost target that is on takes a drop, unless a dialog covers it", async () => {
  const win = newWindow();
  const label = new Label(win, { text: "Here" });
  win.content = new Column(win, { children: [label] });
  const seen: unknown[] = [];
  const [outer, inner] = [win, label].map((parent, depth) =>
    new DropTarget(parent).on("files", (paths) => seen.push([depth, ...paths])),
  );
  const files = ["/a b#?%.txt", "/é"];
  await drop(label, { files });
  inner.disabled = true;
  await drop(label, { files });
  expect(seen).toEqual([1, 0].map((depth) => [depth, ...files]));
  expect(await drop(label, { text: "No listener" })).toBe(false);
  void alert(win, "Wait");
  expect(await drop(await screen.findByText("Wait"), { files })).toBe(false);
  outer.delete();
  expect(() => outer.disabled).toThrow(/deleted/);
  expect(() => new DropTarget(app as any)).toThrow(/parent must be a widget or a window/);
});

test("it is an element, and its listener may delete the window", async () => {
  const { Win } = elements(Efl.Ui);
  const { DropTarget } = elements(widgets);
  const seen: string[] = [];
  const root = render(
    <Win size={{ w: 100, h: 100 }}>
      <DropTarget
        onEntered={() => seen.push("in")}
        onText={(text) => (seen.push(text), root.unmount())}
      />
    </Win>,
  );
  await drop(screen.getByClass(Efl.Ui.Win), { text: "<b>" });
  expect([seen, screen.queryByClass(Efl.Ui.Win)]).toEqual([["in", "<b>"], null]);
});

test("the clipboard holds a picture without a display too, and takes only PNG", async () => {
  const win = newWindow();
  const png = readFileSync("docs/todo.png");
  expect(await Clipboard.readImage(win)).toBeNull();
  Clipboard.writeImage(win, png);
  expect(png.equals((await Clipboard.readImage(win))!)).toBe(true);
  expect(await Clipboard.readText(win)).toBe("");
  expect(() => Clipboard.writeImage(win, Uint8Array.of(1))).toThrow(/bytes of a PNG file/);
});
