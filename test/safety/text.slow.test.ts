import { PNG } from "pngjs";
import { app, Efl } from "node-efl";
import { screenshot } from "node-efl/testing";
import { runScript } from "../support/process";

const TEXT = "<b>a & b</b>";
const WIDGETS = [
  "Button",
  "Check",
  "Frame",
  "ListDefaultItem",
  "NavigationBar",
  "Progressbar",
  "Radio",
  "Textbox",
  "Textpath",
];

function shown(name: string) {
  const win = new Efl.Ui.Win(app, { size: { w: 400, h: 120 } });
  return { win, widget: (win.content = new (Efl.Ui as any)[name](win)) };
}

test.each(WIDGETS)("a %s reads back the text that it was given", (name) => {
  const { widget } = shown(name);
  for (const text of [TEXT, "<", "&lt;", "&amp;lt;", `"it's"`, "plain", "a\tb\nc", ""]) {
    widget.text = text;
    expect(widget.text).toBe(text);
  }
});

/** The number of pixel columns in which a text leaves ink. */
async function inkOf(win: Efl.Ui.Win, setText: (text: string) => void, texts: string[]) {
  const picture = async (text: string) => (setText(text), PNG.sync.read(await screenshot(win)));
  const blank = await picture(" ");
  const counts = [];
  for (const text of texts) {
    const { data, width } = await picture(text);
    const columns = new Set<number>();
    for (let at = 0; at < data.length; at += 4) {
      if (Math.abs(data[at] - blank.data[at]) > 16) columns.add((at / 4) % width);
    }
    counts.push(columns.size);
  }
  return counts;
}

// Interpreted tags would leave less ink than their seven characters, and escaped ones more.
const LOOKALIKE = "=b=a 8 b=/b=";

function expectAlike([text, lookalike]: number[]) {
  expect(lookalike).toBeGreaterThan(40);
  expect(text / lookalike).toBeGreaterThan(0.85);
  expect(text / lookalike).toBeLessThan(1.15);
}

test.each(WIDGETS.filter((name) => name !== "Progressbar"))(
  "a %s draws those very characters",
  async (name) => {
    const { win, widget } = shown(name);
    if (name === "Textbox") widget.editable = false;
    expectAlike(await inkOf(win, (text) => (widget.text = text), [TEXT, LOOKALIKE]));
  },
);

test("so does a popup's scrollable text", async () => {
  const win = new Efl.Ui.Win(app, { size: { w: 400, h: 120 } });
  const popup = new Efl.Ui.AlertPopup(win, { hintSizeMin: { w: 300, h: 100 } });
  expectAlike(await inkOf(win, (text) => (popup.scrollableText = text), [LOOKALIKE, TEXT]));
  expect(popup.scrollableText).toBe(TEXT);
});

test("only markup is interpreted", () => {
  const { widget } = shown("Textbox");
  widget.markup = "<b>a &amp; b</b>";
  expect(widget.text).toBe("a & b");
});

test("in a program of its own, text is drawn like escaped markup and unlike markup", async () => {
  const outcome = await runScript(`
    import { cleanup, screenshot } from "node-efl/testing";
    import { app, Efl } from "node-efl";
    const win = new Efl.Ui.Win(app, { size: { w: 200, h: 60 } });
    const box = (win.content = new Efl.Ui.Textbox(win, { editable: false }));
    const picture = (properties) => (Object.assign(box, properties), screenshot(win));
    const bold = await picture({ markup: "<b>a &amp; b</b>" });
    const escaped = await picture({ markup: "&lt;b&gt;a &amp; b&lt;/b&gt;" });
    box.text = "";
    const text = await picture({ text: ${JSON.stringify(TEXT)} });
    console.log(box.text, text.equals(escaped), text.equals(bold));
    await cleanup();`);
  expect(outcome).toMatchObject({ status: 0, stdout: `${TEXT} true false\n`, stderr: "" });
});

test.each([0, 0.5])("a text with its ellipsis at %d is one line, wrapping or not", (ellipsis) => {
  const win = new Efl.Ui.Win(app);
  const sizes = [Efl.TextFormatWrap.None, Efl.TextFormatWrap.Word].map((wrap) => {
    const block = new Efl.Canvas.Textblock(win, { multiline: true, fontSize: 12, ellipsis, wrap });
    block.text = "one مرحبا two שלום three";
    return Array.from({ length: 100 }, (_, w) => {
      block.size = { w: w + 20, h: 100 };
      return block.sizeFormatted;
    });
  });
  expect(sizes[1]).toEqual(sizes[0]);
  expect(sizes[1].at(-1)!.w).toBeGreaterThan(100);
  expect(sizes[1].at(-1)!.w).toBeLessThan(122);
});
