import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { drawn } from "node-efl/testing";
import { colorsOf } from "../support/pixels";
import { printing, runScript } from "../support/process";

const newWindow = () => new Efl.Ui.Win(app, { size: { w: 200, h: 100 } });

describe("Elm.Config", () => {
  test.each([
    ["Elm.Config.scale", "1"],
    ["Elm.Theme.default.order", "default"],
    ["Elm.Font.getFontconfigName('Sans', 'Bold')", "Sans:style=Bold"],
  ])("%s works before there is a window", async (expression, result) => {
    const script = `const { Elm } = require("node-efl/legacy"); console.log(${expression})`;
    expect(await runScript(script)).toEqual(printing(`${result}\n`));
  });

  test("the scale changes the size of existing widgets", async () => {
    const button = new Elm.Button(newWindow(), { text: "Scaled" });
    await drawn();
    const before = button.hintSizeCombinedMin.w;
    Elm.Config.scale = 2;
    await drawn();
    const after = button.hintSizeCombinedMin.w;
    Elm.Config.scale = 1;
    expect(after).toBeGreaterThan(before * 1.5);
    expect(() => (Elm.Config.scale = NaN)).toThrow(RangeError);
  });

  test("a saved palette recolours a window", async () => {
    const win = newWindow();
    using palette = new Elm.Palette(null, { from: "default" });
    palette.setColor(":bg", 10, 120, 30, 255);
    palette.save("green");
    expect(palette.colors).toContainEqual({ name: ":bg", r: 10, g: 120, b: 30, a: 255 });
    expect(Elm.Config.paletteList()).toContain("green");
    Elm.Config.palette = "green";
    const colorAt = await colorsOf(win);
    Elm.Config.palette = "default";
    expect(colorAt(100, 50)).toBe("0a781e");
    expect(() => palette.save("../green")).toThrow("must be a file name");
  });

  test("font overlays are listed until they are unset", () => {
    expect(Elm.Config.textClassesList.map(({ name }) => name)).toContain("button");
    Elm.Config.setFontOverlay("button", "Serif", 14);
    expect(Elm.Config.fontOverlayList).toEqual([{ textClass: "button", font: "Serif", size: 14 }]);
    Elm.Config.fontOverlayUnset("button");
    expect(Elm.Config.fontOverlayList).toEqual([]);
  });
});

describe("Elm.Theme", () => {
  test("a widget keeps a theme that the program has deleted", () => {
    const button = new Elm.Button(newWindow());
    const theme = new Elm.Theme(null, { ref: Elm.Theme.default });
    button.widgetTheme = theme;
    expect(button.widgetTheme).toBe(theme);
    theme.delete();
    const again = button.widgetTheme!;
    button.widgetTheme = null;
    expect(again.ref).toBe(Elm.Theme.default);
    expect(again.groupPathFind("elm/button/base/default")).toMatch(/default\.edj$/);
  });

  test("a theme cannot lead back to itself", () => {
    using first = new Elm.Theme();
    using second = new Elm.Theme(null, { ref: first });
    expect(() => (first.ref = second)).toThrow("cannot refer to itself");
  });

  test("a copy has the same files, and changes by itself", () => {
    using copy = Elm.Theme.default.copy();
    const file = copy.groupPathFind("elm/button/base/default")!;
    copy.extensionAdd(file);
    expect([copy.extensionList, Elm.Theme.default.extensionList]).toEqual([[file], []]);
  });
});

test("policies, fonts and the finger size are plain values", () => {
  Elm.setPolicy(Elm.Policy.Throttle, Elm.PolicyThrottle.Never);
  expect(Elm.getPolicy(Elm.Policy.Throttle)).toBe(Elm.PolicyThrottle.Never);
  expect(Elm.Font.getProperties("Sans:style=Bold")).toEqual({ name: "Sans", styles: ["Bold"] });
  const { fingerSize } = Elm.Config;
  expect(Elm.coordsFingerSizeAdjust(2, 1, 1, 999)).toEqual({ w: 2 * fingerSize, h: 999 });
});

test("a stand-in for the screen reader gives the text of its callback", () => {
  const win = newWindow();
  const access = Elm.Access.objectRegister(new Efl.Canvas.Rectangle(win), win)!;
  access.setAccessTextCb(Elm.AccessInfoType.Info, () => "A red square");
  expect(access.getAccessText(Elm.AccessInfoType.Info)).toBe("A red square");
  expect(() => access.setAccessActionCb(Elm.AccessActionType.First, null)).toThrow(RangeError);
});

test("a legacy widget copies and pastes through the members of every widget", async () => {
  const button = new Elm.Button(newWindow());
  const type = "text/plain;charset=utf-8";
  button.selectionSet(Efl.Ui.CnpBuffer.CopyAndPaste, { type, data: Buffer.from("copied\0") }, 0);
  const { data } = await button.selectionGet(Efl.Ui.CnpBuffer.CopyAndPaste, 0, [type]);
  expect(Buffer.from(data).toString()).toMatch(/^copied/);
});
