import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Efl } from "node-efl";
import { Edje, Evas } from "node-efl/legacy";
import { DELETED, useWindow } from "../api/window";
import { colorsOf } from "../support/pixels";
import { eventually, printing, runScript, temporaryFolder } from "../support/process";

const win = useWindow();
const file = join(temporaryFolder(), "panel.edj");
beforeAll(() => void execFileSync("edje_cc", [join(__dirname, "panel.edc"), file]));
const newPanel = () => new Edje.Object(win(), { file, key: "panel", size: { w: 110, h: 100 } });

test("a file tells of its groups and data", () => {
  expect(Edje.File.collectionList(file)).toEqual(["panel"]);
  expect(Edje.File.groupExists(file, "panel")).toBe(true);
  expect(Edje.File.getData(file, "author")).toBe("test");
  expect(() => new Edje.Object(win(), { file, key: "absent" })).toThrow(/load/);
});

test("a file can be read before any window exists", async () => {
  const outcome = await runScript(`
    const { Edje } = require("node-efl/legacy");
    console.log(Edje.File.collectionList(${JSON.stringify(file)}));`);
  expect(outcome).toEqual(printing("[ 'panel' ]\n"));
});

test("signals and messages go both ways", () => {
  const panel = newPanel();
  const heard: unknown[] = [];
  panel.signalCallbackAdd("pong", "*", (_, emission, source) => heard.push([emission, source]));
  panel.messageCallbackAdd((id, message) => heard.push([id, message]));
  panel.messageSend(7, 41);
  panel.signalEmit("ping", "test");
  Edje.Object.messageSignalProcess();
  expect(heard).toEqual([
    [7, 42],
    ["pong", "theme"],
  ]);
});

test("parts swallow and are dragged", () => {
  const panel = newPanel();
  const image = new Evas.Image(win());
  panel.part("slot", Efl.Canvas.LayoutPartSwallow).content = image;
  panel.part("knob", Efl.Canvas.LayoutPart).dragValue = { dx: 1, dy: 0 };
  expect(panel.part("knob", Efl.Canvas.LayoutPart).geometry.x).toBe(100);
  expect(image.size).toEqual({ w: 55, h: 50 });
});

test("a text part takes text or markup, and has cursors and a selection", () => {
  const panel = newPanel();
  const changed = jest.fn();
  panel.setTextChangeCb(changed);
  panel.setPartText("field", "<b>&");
  expect(panel.getPartText("field")).toBe("<b>&");
  expect(panel.getPartMarkup("field")).toBe("&lt;b&gt;&amp;");
  panel.setPartMarkup("field", "a<a href=link>b</a>");
  panel.setPartTextCursorEnd("field", Edje.Cursor.Main);
  panel.partTextInsert("field", "c");
  expect(panel.getPartText("field")).toBe("abc");
  expect(panel.getPartTextAnchorList("field")).toEqual(["link"]);
  expect(panel.getPartTextAnchorGeometry("field", "link")[0].x).toBeGreaterThan(0);
  expect(changed).toHaveBeenCalledWith(panel, "field");
});

test("the object behind a part has its legacy class, and is Edje's to delete", () => {
  const textblock = newPanel().getPartObject("field")!;
  expect(textblock).toBeInstanceOf(Evas.Textblock);
  expect(() => textblock.delete()).toThrow(/EFL/);
});

test("a colour class recolours every object", async () => {
  newPanel();
  Edje.ColorClass.set("test_plate", 0, 255, 0, 255, 0, 0, 0, 0, 0, 0, 0, 0);
  expect((await colorsOf(win()))(80, 80)).toBe("00ff00");
  expect(Edje.ColorClass.list()).toContain("test_plate");
  Edje.ColorClass.del("test_plate");
  expect(Edje.ColorClass.list()).not.toContain("test_plate");
});

test("a perspective ends with its canvas", async () => {
  const panel = newPanel();
  const perspective = panel.evas.perspectiveNew();
  panel.perspective = perspective;
  expect(panel.perspective).toBe(perspective);
  win().delete();
  await eventually(() => expect(() => perspective.global).toThrow(DELETED));
});
