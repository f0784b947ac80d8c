import { Desktop } from "../support/desktop";
import { eventually } from "../support/process";
import { Program, useProgram } from "./program";

const program = useProgram();

describe("Label", () => {
  const minimum = (name: string) => program().evaluate(`${name}.hintSizeCombinedMin`);

  test("shows text as it is, and markup as markup", async () => {
    const p = program();
    await p.show(`
      plain = add(Label, { text: "x" });
      text = add(Label, { text: "<i></i>x" });
      markup = add(Label, { markup: "<i></i>x" });
    `);
    expect((await minimum("text")).w).toBeGreaterThan((await minimum("plain")).w + 20);
    expect(await minimum("markup")).toEqual(await minimum("plain"));
    expect(await p.evaluate("[text.text, text.markup, markup.text]")).toEqual([
      "<i></i>x",
      "&lt;i&gt;&lt;/i&gt;x",
      "x",
    ]);
  });

  test("wraps or shortens a long line without widening the window", async () => {
    const p = program();
    await p.show(`
      short = add(Label, { text: "word" });
      wrapped = add(Label, { text: "word ".repeat(100), overflow: LabelOverflow.Wrap });
      cut = add(Label, { text: "word ".repeat(100), overflow: LabelOverflow.Ellipsis });
    `);
    const line = (await minimum("short")).h;
    expect((await minimum("wrapped")).h).toBeGreaterThan(2 * line);
    expect((await minimum("cut")).h).toBe(line);
    expect(await p.evaluate("win.size.w")).toBe(640);
  });
});

test("a tooltip appears under a resting pointer, and goes when it is deleted", async () => {
  const p = program();
  await p.show(`tip = new Tooltip(add(Label, { hintWeight: { x: 1, y: 1 } }), { text: "<b>" })`);
  const bare = (await p.picture()).data;
  await p.move(300, 200);
  await eventually(async () => expect((await p.picture()).data.equals(bare)).toBe(false));
  await p.evaluate("tip.delete()");
  await eventually(async () => expect((await p.picture()).data.equals(bare)).toBe(true));
});

describe("ComboBox", () => {
  const show = (listener: string) =>
    program().show(`
      combo = add(ComboBox, { selectedIndex: 0, items: ["a", "<b>", "c"] });
      add(Label, { hintWeight: { x: 1, y: 1 } });
      combo.on("changed", (index) => { seen.push(index); ${listener} });
    `);
  const pickSecond = async () => {
    await program().click(100, 12);
    await program().still();
    await program().click(100, 70);
  };

  test("reports what the user picks, and not what the program assigns", async () => {
    const p = program();
    await show("");
    await pickSecond();
    await p.reaches("[seen, combo.selectedItem]", [[1], "<b>"]);
    expect(await p.evaluate("combo.selectedIndex = 2; combo.selectedItem")).toBe("c");
    expect(await p.evaluate(`combo.items = ["a"]; combo.selectedIndex`)).toBe(-1);
    expect(await p.evaluate("settled().then(() => seen)")).toEqual([1]);
  });

  test("the click right after a choice is not lost", async () => {
    const p = program();
    await show("");
    await p.evaluate(`add(Efl.Ui.Button).on("clicked", () => seen.push("clicked")); 0`);
    await pickSecond();
    await p.click(300, 460);
    await p.reaches("seen", [1, "clicked"]);
  });

  test.each(["combo.delete()", "win.delete()", "combo.items = []"])(
    "%s is safe in a listener, and while the list is down",
    async (action) => {
      const p = program();
      await show(action);
      await pickSecond();
      await p.reaches("seen", [1]);
      await show("");
      await p.click(100, 12);
      await p.evaluate(`${action}; 0`);
      await p.press("Down", "Escape");
      expect(await p.evaluate("seen")).toEqual([]);
    },
  );
});

test("a colour picker keeps an assigned colour exactly, and reports a picked one", async () => {
  const p = program();
  const value = { r: 13, g: 200, b: 77, a: 128 };
  await p.show(`
    picker = add(ColorPicker, { value: ${JSON.stringify(value)} });
    picker.on("changed", (color) => seen.push(color));
  `);
  expect(await p.evaluate("[picker.value, seen]")).toEqual([value, []]);
  await p.click(18, 16);
  const red = { r: 255, g: 0, b: 0, a: 255 };
  await p.reaches("[picker.value, seen]", [red, [red]]);
});

test("clipboard text crosses between programs unchanged", async () => {
  const p = program();
  await p.show("");
  expect(await p.evaluate("Clipboard.readText(win)")).toBe("");
  const other = new Program(p.desktop);
  try {
    await other.show("");
    for (const text of ["<b>é</b> &amp; 😀\n\tend", "", "long ".repeat(20_000)]) {
      await p.evaluate(`Clipboard.writeText(box, ${JSON.stringify(text)})`);
      await other.reaches("Clipboard.readText(win)", text);
      expect(await p.evaluate("Clipboard.readText(win)")).toBe(text);
    }
  } finally {
    await other.stop();
  }
});

// The X server answers so fast that some answers come just after EFL has found nothing to do.
test("no answer of the X server is left waiting for the next wake-up", async () => {
  // A desktop of its own, since EFL complains when a window that owns the clipboard is replaced.
  const p = new Program(await Desktop.start());
  try {
    await p.show(`Clipboard.writeText(box, "text")`);
    for (let i = 0; i < 1000; i++) expect(await p.evaluate("Clipboard.readText(win)")).toBe("text");
  } finally {
    await p.stop().finally(() => p.desktop.stop());
  }
});
