import fc from "fast-check";
import { Efl } from "node-efl";
import { click, drag, hover, press, screen, type, waitFor, wheel } from "node-efl/testing";
import { listenTo, stage } from "./stage";

const { Box, Button, Check, Textbox } = Efl.Ui;
const cover = (win) => new Efl.Canvas.Rectangle(win, { size: win.size, layer: 10 });

function keysOf(object) {
  const keys = [];
  object.on("key,down", (event) => {
    const held = ["Control", "Shift", "Alt", "Super"].filter((name) =>
      event.getModifierEnabled(Efl.Input.Modifier[name], null),
    );
    if (!event.keyName.endsWith("_L")) keys.push([...held, event.keyName, event.keySym].join(" "));
  });
  return keys;
}

function scrolled(count) {
  const { add } = stage();
  const scroller = add(Efl.Ui.Scroller);
  const column = (scroller.content = new Box(scroller));
  const buttons = Array.from({ length: count }, (_, i) => add(Button, { text: `${i}` }, column));
  return { scroller, buttons };
}

describe("the pointer", () => {
  test("a click has fired, once, by the time that it resolves", async () => {
    const { add } = stage();
    const [button, other, check] = [add(Button), add(Button), add(Check, { text: "Wrap" })];
    const [clicked, otherClicked] = [listenTo(button, "clicked"), listenTo(other, "clicked")];
    await click(button);
    expect(clicked.mock.calls).toEqual([[{ button: 1, repeated: 0 }]]);
    expect(otherClicked).not.toHaveBeenCalled();
    await click(check);
    expect(check.selected).toBe(true);
  });

  test("a disabled button does not fire, nor does one in a disabled box", async () => {
    const { box, add } = stage();
    const button = add(Button, { disabled: true });
    const clicked = listenTo(button, "clicked");
    await click(button);
    [button.disabled, box.disabled] = [false, true];
    await click(button);
    expect(clicked).not.toHaveBeenCalled();
    box.disabled = false;
    await click(button);
    expect(clicked).toHaveBeenCalledTimes(1);
  });

  test("what covers a button gets its click", async () => {
    const { win, add } = stage();
    const button = add(Button);
    const sheet = cover(win);
    const [clicked, intercepted] = [listenTo(button, "clicked"), listenTo(sheet, "pointer,down")];
    await click(button);
    expect([clicked.mock.calls.length, intercepted.mock.calls.length]).toEqual([0, 1]);
    sheet.delete();
    await click(button);
    expect(clicked).toHaveBeenCalledTimes(1);
  });

  test("a popup shields the window, and its own buttons work", async () => {
    const { win, add } = stage();
    const behind = add(Button);
    const popup = new Efl.Ui.AlertPopup(win, { size: { w: 160, h: 100 } });
    popup.setButton(Efl.Ui.AlertPopupButton.Positive, { text: "Yes", icon: null });
    const [clicked, answered] = [listenTo(behind, "clicked"), listenTo(popup, "button,clicked")];
    await click(behind, { position: { x: 10, y: 10 } });
    await click(screen.getByText("Yes"));
    expect([clicked.mock.calls.length, answered.mock.calls.length]).toEqual([0, 1]);
  });

  test("the button, the count, the position and the modifiers reach the listener", async () => {
    const { win } = stage();
    const area = new Efl.Canvas.Rectangle(win, { geometry: { x: 20, y: 30, w: 100, h: 50 } });
    const seen = [];
    area.on("pointer,down", (event) => {
      const ctrl = event.getModifierEnabled(Efl.Input.Modifier.Control, null);
      seen.push([event.button, event.doubleClick, event.position, ctrl]);
    });
    await click(area, { button: "right", position: { x: 1, y: 2 }, modifiers: ["Ctrl"] });
    await click(area, { count: 2 });
    expect(seen).toEqual([
      [3, false, { x: 21, y: 32 }, true],
      [1, false, { x: 70, y: 55 }, false],
      [1, true, { x: 70, y: 55 }, false],
    ]);
  });

  test("a window's own listeners hear the pointer too", async () => {
    const { win, add } = stage();
    const heard = listenTo(win, "pointer,down");
    await click(add(Button));
    expect(heard).toHaveBeenCalledTimes(1);
  });

  test("hover enters one widget and leaves the last", async () => {
    const { add } = stage();
    const [first, second] = [add(Button), add(Button)];
    const [left, entered] = [listenTo(first, "pointer,out"), listenTo(second, "pointer,in")];
    await hover(first);
    expect(left).not.toHaveBeenCalled();
    await hover(second);
    expect([left.mock.calls.length, entered.mock.calls.length]).toEqual([1, 1]);
  });

  test("drag moves a slider's knob", async () => {
    const slider = stage().add(Efl.Ui.Slider, { rangeValue: 0.5 });
    await drag(slider, { x: 70 });
    expect(slider.rangeValue).toBeCloseTo(0.75, 1);
  });

  test("the wheel scrolls", async () => {
    const { scroller } = scrolled(30);
    await wheel(scroller, { y: 2 });
    const down = await waitFor(() => scroller.contentPos.y > 20 && scroller.contentPos.y);
    await wheel(scroller, { y: -9 });
    await waitFor(() => expect(scroller.contentPos.y).toBeLessThan(down));
  });

  test("a target is scrolled into view, in a scroller and in a list", async () => {
    const last = scrolled(30).buttons.at(-1);
    const clicked = listenTo(last, "clicked");
    await click(last);
    expect(clicked).toHaveBeenCalledTimes(1);

    const { add } = stage();
    const list = add(Efl.Ui.List);
    for (let i = 0; i < 40; i++) add(Efl.Ui.ListDefaultItem, { text: `row ${i}` }, list);
    for (const text of ["row 39", "row 0", "row 20"]) {
      await click(screen.getByText(text));
      expect(list.lastSelected.text).toBe(text);
    }
  });

  test("a target that no pointer could reach is an error", async () => {
    const { win, add } = stage();
    const at = (geometry) => new Efl.Canvas.Rectangle(win, { geometry, visible: true });
    await expect(click(add(Button, { visible: false }))).rejects.toThrow(/Button.* is hidden/);
    await expect(click(at({ x: 0, y: 0, w: 0, h: 0 }))).rejects.toThrow("has no size");
    await expect(click(at({ x: 900, y: 0, w: 9, h: 9 }))).rejects.toThrow("is out of view");
    const gone = add(Button);
    gone.delete();
    await expect(click(gone)).rejects.toMatchObject({ code: "ERR_EFL_DELETED" });
  });
});

describe("the keyboard", () => {
  test("typing focuses a text box, and adds to its text key by key", async () => {
    const { add } = stage();
    const [first, second] = [add(Textbox, { text: "Hi" }), add(Textbox)];
    const changed = listenTo(second, "changed,user");
    await type(second, "abc");
    await type(first, " there\nyou");
    expect([first.text, second.text]).toEqual(["Hi there\nyou", "abc"]);
    expect(changed).toHaveBeenCalledTimes(3);
  });

  test("any text arrives as it is", async () => {
    const box = stage().add(Textbox);
    const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => i + 32));
    const texts = fc.string({ unit: "grapheme-composite", maxLength: 8 });
    for (const text of [
      ascii,
      "<b>&amp;</b>",
      "é中😀",
      ...fc.sample(texts, { seed: 8, numRuns: 8 }),
    ]) {
      box.text = "";
      await type(box, text);
      expect(box.text).toBe(text);
    }
  });

  test("combinations edit a text box, and type nothing", async () => {
    const box = stage().add(Textbox);
    await type(box, "one two");
    for (const keys of ["Backspace", "Shift+Left", "Delete", "Home", "Ctrl+B"])
      await press(box, keys);
    await type(box, ">");
    expect(box.text).toBe(">one t");
    await press(box, "Ctrl+A");
    await type(box, "new");
    expect(box.text).toBe("new");
  });

  test("keys have X11's names, and modifiers are let go afterwards", async () => {
    const { win, add } = stage();
    add(Button);
    const keys = keysOf(win);
    for (const combination of ["ctrl+shift+z", "Alt+F4", "Ctrl++", "+", "Super+PageDown", "S"]) {
      await press(win, combination);
    }
    await type(win, "S?");
    expect(keys).toEqual([
      "Control Shift z Z",
      "Alt F4 F4",
      "Control Shift equal plus",
      "Shift equal plus",
      "Super Next Next",
      "s s",
      "Shift s S",
      "Shift slash question",
    ]);
  });

  test("in a window, keys go to the focused widget, and Tab moves on", async () => {
    const { win, add } = stage();
    const [first, second] = [add(Button), add(Button)];
    const clicked = [first, second].map((button) => listenTo(button, "clicked"));
    await press(first, "Tab");
    await press(win, "Enter");
    expect(clicked.map(({ mock }) => mock.calls.length)).toEqual([0, 1]);
  });

  test("a disabled or covered text box gets no keys, and neither does another", async () => {
    const { win, add } = stage();
    const [focused, disabled, covered] = [add(Textbox), add(Textbox), add(Textbox)];
    await type(focused, "a");
    disabled.disabled = true;
    await type(disabled, "b");
    cover(win);
    await type(covered, "c");
    expect([focused.text, disabled.text, covered.text]).toEqual(["a", "", ""]);
  });

  test("a widget that cannot have the focus is an error", async () => {
    const bar = stage().add(Efl.Ui.Progressbar);
    await expect(type(bar, "a")).rejects.toThrow("does not take the keyboard focus");
  });
});

test.each(["pointer,in", "pointer,down", "clicked", "key,down"])(
  "a listener of %s may delete the window in the middle of an input",
  async (event) => {
    const { win, add } = stage();
    const button = add(Button);
    button.on(event, () => win.delete());
    if (event === "key,down") await type(button, "ABC");
    else await click(button, { count: 2, modifiers: ["Shift"] });
    expect(win.deleted).toBe(true);
  },
);

test.each([
  [(b) => press(b, "Entr"), 'press: there is no key "Entr". Did you mean "Enter"?'],
  [(b) => press(b, "Control+S"), 'press: there is no modifier "Control"'],
  [(b) => press(b, ""), 'press: there is no key ""'],
  [(b) => type(b, 5 as any), "type: text must be a string"],
  [(b) => click(b, { button: 1 } as any), "click: button must be left, middle or right, not 1"],
  [(b) => click(b, { count: 0 }), "click: count must be from 1 to 3, not 0"],
  [(b) => click(b, { position: { x: 1 } } as any), "click: position.y must be a number"],
  [(b) => drag(b, { x: NaN }), "drag: x must be from"],
  [(b) => click(b.part("background")), "click: target must be a window or an object in one"],
  [() => click(null), "click: target must be a window or an object in one, not null"],
  [() => click(Promise.resolve() as any), "not Promise"],
])("a wrong argument is named: %#", async (act, message) => {
  await expect(act(stage().add(Button))).rejects.toThrow(message);
});
