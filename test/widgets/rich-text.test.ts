import { join } from "node:path";
import { click, drag, drawn, press } from "node-efl/testing";
import { Clipboard, Column, RichText } from "node-efl/widgets";
import { colorsOf } from "../support/pixels";
import { temporaryFolder } from "../support/process";
import { listenTo, stage } from "../testing/stage";

async function shown(spans: object[]) {
  const { win } = stage();
  const text = new RichText(win, { spans: spans as never });
  win.content = new Column(win, { align: "start", children: [text] });
  await drawn();
  return { win, text, clicked: listenTo(text, "link,clicked") };
}

test("links answer the mouse and the keyboard, and text around them does not", async () => {
  const link = "<a href='x'> &";
  const { text, clicked } = await shown([
    { text: "first", link },
    { text: " <b>plain</b> words " },
    { text: "last", link: "z" },
  ]);
  await click(text);
  await click(text, { position: { x: 5, y: 6 } });
  await press(text, "Right");
  await press(text, "Right");
  await press(text, "Enter");
  expect(clicked.mock.calls.flat()).toEqual([link, "z"]);
});

test("the user selects and copies its plain text", async () => {
  const { text, clicked } = await shown([
    { text: "one", link: "x" },
    { text: " 😀 <two>\r\n&amp;", bold: true },
  ]);
  await drag(text, { x: 100, y: 100 }, { position: { x: 1, y: 6 } });
  await press(text, "Ctrl+C");
  expect(await Clipboard.readText(text)).toBe("one 😀 <two>\r\n&amp;");
  expect(clicked).not.toHaveBeenCalled();
  text.select(4, 12);
  expect(text.selectedText).toBe("😀 <two>");
});

test("a picture lies in the line, and a missing one shows its text", async () => {
  const ppm = Buffer.concat([
    Buffer.from("P6 600 300 255\n"),
    Buffer.alloc(600 * 300 * 3, "\xff\0\0", "latin1"),
  ]);
  const image = join(temporaryFolder({ "a b'.ppm": ppm }), "a b'.ppm");
  const { win, text } = await shown([{ text: "i " }, { text: "red", image }]);
  const at = await colorsOf(win);
  expect([at(2, 60), at(20, 10), at(240, 110), at(20, 135)]).toEqual([
    "404040",
    "ff0000",
    "ff0000",
    "404040",
  ]);
  text.spans = [{ text: "missing", image: `${image}.gone` }];
  await drawn();
  expect(text.size.h).toBeLessThan(25);
  expect(text.size.w).toBeGreaterThan(30);
});

test("emoji have their colours", async () => {
  const { win, text } = await shown([{ text: "😀" }]);
  const [r, , b] = Buffer.from((await colorsOf(win))(text.size.w >> 1, 3), "hex");
  expect(r - b).toBeGreaterThan(60);
});

test("a wrong span is named", async () => {
  const { text } = await shown([{ text: "kept" }]);
  expect(() => (text.spans = [{ text: "a" }, { text: "b", colour: "red" } as never])).toThrow(
    /span 1.*"colour".*color/,
  );
  expect(text.text).toBe("kept");
});
