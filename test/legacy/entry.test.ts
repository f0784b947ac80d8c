import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drawn, press, screen, type, waitFor } from "node-efl/testing";

let win: Elm.Win;
let entry: Elm.Entry;

beforeEach(() => {
  win = new Elm.Win(app, { size: { w: 400, h: 300 } });
  win.content = entry = new Elm.Entry(win);
});

test("text is plain, and entry is markup", async () => {
  entry.text = "a <b> &\nc";
  expect(entry.entry).toBe("a &lt;b&gt; &amp;<br/>c");
  entry.entry = "<b>bold</b>";
  await press(entry, "End");
  await type(entry, " <3\nx");
  expect(entry.text).toBe("bold <3\nx");
});

test("the guide shows only while it is empty", async () => {
  entry.guide = "Name <required>";
  await screen.findByText("Name <required>");
  await type(entry, "A");
  await waitFor(() => screen.queryByText("Name <required>") === null);
});

test("a change by the user says what was inserted or deleted", async () => {
  const changes: unknown[] = [];
  entry.on("changed,user", (change) => changes.push(change));
  await type(entry, "a<");
  await press(entry, "BackSpace");
  expect(changes).toMatchObject([
    { insert: true, content: "a", start: 0 },
    { insert: true, content: "&lt;", start: 1 },
    { insert: false, content: "&lt;", start: 1, extent: 2 },
  ]);
});

describe("filters", () => {
  test("run in their order, can refuse, and outlive garbage collection", async () => {
    entry.markupFilterAppend((markup) => markup.toUpperCase());
    entry.markupFilterPrepend((markup) => (markup === "b" ? null : markup));
    gc!();
    await type(entry, "abc");
    expect(entry.text).toBe("AC");
  });

  test("can remove themselves", async () => {
    const once = (markup: string) => (entry.markupFilterRemove(once), markup + markup);
    entry.markupFilterAppend(once);
    await type(entry, "ab");
    expect(entry.text).toBe("aab");
  });

  test("limit the length and the characters, and tell when they do", async () => {
    const heard: string[] = [];
    for (const name of ["rejected", "maxlength,reached"] as const) {
      entry.on(name, () => heard.push(name));
    }
    Object.assign(entry, { acceptedChars: "0123456789", rejectedChars: "0", maxCharCount: 2 });
    await type(entry, "1x023");
    expect(entry.text).toBe("12");
    expect(heard).toEqual(["rejected", "rejected", "maxlength,reached"]);
    entry.maxCharCount = 0;
    await type(entry, "4");
    expect(entry.text).toBe("124");
  });
});

test("a click on an anchor gives its name, and a hover to fill", async () => {
  entry.editable = false;
  entry.entry = "<a href=home>A link to click on</a>";
  const names: string[] = [];
  entry.on("anchor,clicked", ({ name }) => names.push(name));
  entry.on("anchor,hover,opened", ({ hover }) => {
    hover.part("middle").content = new Elm.Button(win, { text: "Open" });
  });
  await drawn();
  await click(entry, { position: { x: 20, y: 8 } });
  await screen.findByText("Open");
  expect(names).toEqual(["home"]);
});

test("an item provider puts an object into the text, which ends with that text", async () => {
  const made: Efl.Canvas.Object[] = [];
  entry.itemProviderAppend(() => null);
  entry.itemProviderAppend((item) => made[made.push(new Elm.Button(entry, { text: item })) - 1]);
  entry.entry = "A <item absize=60x30 href=Go></item>";
  await waitFor(() => expect(screen.getByText("Go").size).toEqual({ w: 60, h: 30 }));
  entry.text = "";
  await waitFor(() => made.every(({ deleted }) => deleted));
});

test("the context menu has the program's items, and can be cleared while it is open", async () => {
  const chosen = jest.fn();
  entry.contextMenuItemAdd("Cut & <dry>", null, Elm.IconType.None, chosen);
  await click(entry, { button: "right" });
  const item = await screen.findByText("Cut & <dry>");
  entry.contextMenuClear();
  gc!();
  await waitFor(() => item.size.h > 10);
  await click(item);
  await waitFor(() => expect(chosen).toHaveBeenCalledTimes(1));
});
