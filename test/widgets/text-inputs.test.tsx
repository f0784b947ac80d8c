import fc from "fast-check";
import { useState } from "react";
import { element } from "node-efl/react";
import { click, drawn, press, screen, type, waitFor } from "node-efl/testing";
import { Clipboard, TextArea, TextField } from "node-efl/widgets";
import { applied, editBetween } from "../../bindings/widgets/text/history";
import { mount } from "../react/support";
import { colorsOf } from "../support/pixels";
import { listenTo, stage } from "../testing/stage";

describe.each([TextField, TextArea])("%p", (Class) => {
  test("text stays text, and only the user's changes are events", async () => {
    const input = stage().add(Class, { placeholder: "Say <b>", text: "" });
    const changed = listenTo(input, "changed");
    await screen.findByText("Say <b>");
    input.text = "<b>&amp;";
    await press(input, "End");
    await type(input, "<i>");
    expect(screen.queryByText("Say <b>")).toBeNull();
    expect(screen.getByText("<b>&amp;<i>")).toBe(input);
    expect(changed.mock.calls.flat()).toEqual(["<b>&amp;<", "<b>&amp;<i", "<b>&amp;<i>"]);
  });

  test("undo takes back a word or a replacement at a time, and redo makes it again", async () => {
    const input = stage().add(Class);
    await type(input, "one 😀 three");
    input.select(4, 6);
    await type(input, "2");
    const after = async (keys: string) => (await press(input, keys), input.text);
    expect([input.text, await after("Ctrl+Z"), await after("Ctrl+Z")]).toEqual([
      "one 2 three",
      "one 😀 three",
      "one 😀 ",
    ]);
    expect([await after("Ctrl+Shift+Z"), await after("Ctrl+Y"), input.canRedo]).toEqual([
      "one 😀 three",
      "one 2 three",
      false,
    ]);
    input.text = "new";
    expect([input.canUndo, await after("Ctrl+Z")]).toEqual([false, "new"]);
  });

  test("offsets count as JavaScript's do", async () => {
    const input = stage().add(Class, { text: "a😀b😀c" });
    input.select(3, 6);
    expect([input.selectedText, input.selection]).toEqual(["b😀", { start: 3, end: 6 }]);
    input.select(3);
    await press(input, "Shift+Left");
    expect([input.selectedText, input.selection]).toEqual(["😀", { start: 1, end: 3 }]);
    input.select();
    expect(input.selectedText).toBe("a😀b😀c");
    expect(() => input.select(-1)).toThrow(/select: start must be/);
  });

  test("a click gives it the focus, and its edge shows that and a wrong value", async () => {
    const { win, add } = stage();
    const [other, input] = [add(Class), add(Class)];
    await click(other);
    const edge = async () => (await colorsOf(win))(150, input.position.y);
    const edges = [await edge()];
    await click(input, { position: { x: 3, y: 20 } });
    edges.push(await edge());
    input.invalid = true;
    expect([input.focused, new Set([...edges, await edge()]).size]).toEqual([true, 3]);
  });

  test("a paragraph from right to left lies at the right", async () => {
    const { win, add } = stage({ w: 300, h: 40 });
    add(Class, { text: "مرحبا بالعالم" });
    const at = await colorsOf(win);
    const inked = (from: number) => {
      const colors = Array.from({ length: 100 * 26 }, (_, i) =>
        at(from + (i % 100), 7 + Math.floor(i / 100)),
      );
      return new Set(colors).size > 8;
    };
    expect([inked(20), inked(190)]).toEqual([false, true]);
  });

  test("in React it shows what the state says, keeps its cursor, and can undo", async () => {
    const Input = element(Class);
    function Capitals() {
      const [text, setText] = useState("AZ");
      return (
        <Input text={text} onChanged={(typed) => setText(typed.toUpperCase().replace(/\d/g, ""))} />
      );
    }
    const { top } = mount(<Capitals />);
    top.select(1);
    await type(top, "b1c");
    expect([top.text, top.selection.end]).toEqual(["ABCZ", 3]);
    while (top.canUndo) await press(top, "Ctrl+Z");
    expect(top.text).toBe("AZ");
  });

  test("it throws once it is deleted", () => {
    const input = stage().add(Class);
    input.delete();
    for (const use of [() => input.text, () => (input.invalid = true), () => input.undo()]) {
      expect(use).toThrow(expect.objectContaining({ code: "ERR_EFL_DELETED" }));
    }
  });
});

test("a field submits on Enter, and turns pasted line breaks into spaces", async () => {
  const field = stage().add(TextField);
  const submitted = listenTo(field, "submitted");
  Clipboard.writeText(field, "a\nb");
  await press(field, "Ctrl+V");
  await waitFor(() => field.text !== "");
  await press(field, "Enter");
  expect(submitted.mock.calls).toEqual([["a b"]]);
});

test("a password is neither printed nor copied", async () => {
  const field = stage().add(TextField, { password: true, text: "secret" });
  Clipboard.writeText(field, "before");
  await press(field, "Ctrl+A");
  await press(field, "Ctrl+C");
  field.copy();
  expect(screen.tree()).not.toContain("secret");
  expect([field.text, await Clipboard.readText(field)]).toEqual(["secret", "before"]);
});

test("an area types Enter and Tab only as it is told to", async () => {
  const area = stage().add(TextArea, { acceptsTab: true });
  const submitted = listenTo(area, "submitted");
  await type(area, "a\n\tb");
  area.submitOnEnter = true;
  await press(area, "Shift+Enter");
  await press(area, "Enter");
  expect(submitted.mock.calls).toEqual([["a\n\tb\n"]]);
});

test("find selects each place in turn, and starts again", async () => {
  const area = stage().add(TextArea, { text: "😀 a.b\nA.B axb" });
  await drawn();
  expect([0, 1, 2].map(() => area.find("a.b"))).toEqual([3, 7, 3]);
  expect([area.find("A.B", { matchCase: true }), area.selectedText, area.find("z")]).toEqual([
    7,
    "A.B",
    -1,
  ]);
});

test("the edit between two texts gives the second, and splits no character", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "😀", "😁", "𐀀") });
  const holds = fc.property(text, text, (before, after) => {
    const edit = editBetween(before, after);
    expect(applied(before, edit)).toBe(after);
    expect(edit.removed.isWellFormed() && edit.inserted.isWellFormed()).toBe(true);
  });
  fc.assert(holds, { seed: 1 });
});
