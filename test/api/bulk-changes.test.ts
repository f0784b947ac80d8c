import { once } from "node:events";
import { click, drawn, hover, press } from "node-efl/testing";
import { Efl } from "node-efl";
import { useWindow } from "./window";

const win = useWindow();

/** Enough work for the search under the pointer to be put off. */
function makeAndDeleteMany(): void {
  for (let i = 0; i < 100; i++) new Efl.Ui.Button(win()).delete();
}

describe("right after many widgets have changed", () => {
  test("the canvas finds what is at a point", async () => {
    await drawn(win());
    makeAndDeleteMany();
    const rectangle = new Efl.Canvas.Rectangle(win(), { geometry: { x: 5, y: 5, w: 9, h: 9 } });
    rectangle.visible = true;
    expect(win().objectTopAtXyGet({ x: 8, y: 8 }, false, false)).toBe(rectangle);
  });

  test("the rest of a click arrives, and so does the next key", async () => {
    const button = (win().content = new Efl.Ui.Button(win(), { text: "Rebuild" }));
    const heard: string[] = [];
    for (const name of ["pointer,down", "pointer,up", "clicked"] as const) {
      button.on(name, () => (heard.push(name), makeAndDeleteMany()));
    }
    await click(button);
    await press(button, "Enter");
    expect(heard.sort()).toEqual(["clicked", "clicked", "pointer,down", "pointer,up"]);
  });

  test("what has come under the pointer hears of it", async () => {
    const button = (win().content = new Efl.Ui.Button(win(), { text: "Under" }));
    await hover(button);
    makeAndDeleteMany();
    await once(new Efl.Canvas.Rectangle(win(), { geometry: button.geometry }), "pointer,in");
  });
});

describe("a Textbox sends one change for many lines", () => {
  const lines = "one\ttwo\n".repeat(50);

  test.each<[string, (textbox: Efl.Ui.Textbox) => void]>([
    ["that are assigned", (textbox) => (textbox.text = lines)],
    ["that its cursor inserts", (textbox) => textbox.mainCursor.textInsert(lines)],
    ["that another cursor inserts", (textbox) => textbox.cursorCreate().textInsert(lines)],
  ])("%s", (_, change) => {
    const textbox = new Efl.Ui.Textbox(win(), { multiline: true });
    const seen: string[] = [];
    textbox.on("changed", () => seen.push(textbox.text));
    change(textbox);
    expect(seen).toEqual([lines]);
  });
});
