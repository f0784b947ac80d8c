import { useProgram } from "./program";

const program = useProgram();

// In the default theme the bar and each item are 26 pixels high.
const itemY = (index: number) => 26 * index + 39;

const showBar = () =>
  program().show(`
    item = (text, more) => ({ text, action: () => seen.push(text), ...more });
    bar = add(MenuBar, { items: [
      { text: "File", items: [
        item("Open", { shortcut: "Ctrl+O" }),
        item("Save", { shortcut: "Ctrl+S", disabled: true }),
        { text: "Recent", items: [item("One"), item("Two", { shortcut: "ctrl+shift+o" })] },
        { separator: true },
        item("Wrap", { checkable: true }),
      ] },
      { text: "Edit", shortcut: "Alt+E", items: [item("All", { shortcut: "Ctrl+A" })] },
    ] });
    [open, save, recent, , wrap] = bar.items[0].items;
    field = add(Efl.Ui.Textbox, { text: "" });
    Efl.Ui.Focus.Util.focus(field);
  `);

test("the pointer opens menus and submenus, and moves between them", async () => {
  const p = program();
  await showBar();
  await p.click(30, 12);
  await p.click(50, itemY(1));
  await p.click(50, itemY(0));
  await p.reaches("seen", ["Open"]);

  await p.click(95, 12);
  await p.move(30, 12);
  await p.move(32, 12);
  await p.click(50, itemY(2));
  await p.click(200, itemY(3));
  await p.reaches("seen", ["Open", "Two"]);
});

test("keys walk the menus, skip what is disabled, and then go back to the text", async () => {
  const p = program();
  await showBar();
  await p.press("F10", "Down", "Right", "Down", "Return");
  await p.press("alt+e", "Left", "End", "Return");
  await p.press("F10", "x", "Escape", "y");
  await p.reaches("[seen, wrap.checked, field.text]", [["Two", "Wrap"], true, "y"]);
});

test("a click outside closes the menu and reaches nothing else", async () => {
  const p = program();
  await showBar();
  await p.evaluate(`
    add(Efl.Ui.Button).on("clicked", () => seen.push("clicked"));
    bar.on("opening", (menu) => seen.push(menu.text)).on("closed", () => seen.push("closed")); 0
  `);
  await p.click(30, 12);
  await p.click(400, 400);
  await p.reaches("seen", ["File", "closed"]);
});

test("a shortcut needs exactly its modifiers, and the focused widget does not get it", async () => {
  const p = program();
  await showBar();
  await p.press("o", "ctrl+o", "ctrl+shift+o", "ctrl+alt+o", "ctrl+s", "ctrl+a", "k");
  await p.reaches("[seen, field.text]", [["Open", "Two", "All"], "ok"]);
});

test("shortcuts follow changes to their items", async () => {
  const p = program();
  await showBar();
  await p.evaluate(`open.shortcut = "F5"; save.disabled = false; recent.disabled = true`);
  await p.press("ctrl+o", "F5", "ctrl+s", "ctrl+shift+o");
  await p.evaluate("save.delete(); open.shortcut = null");
  await p.press("ctrl+s", "F5", "ctrl+a");
  await p.reaches("seen", ["Open", "Save", "All"]);
});

test("a shortcut that cannot be read throws, and the old one stays", async () => {
  const p = program();
  await showBar();
  for (const text of ["", "Ctrl+", "Ctrl+Nope", "Cmd+O", "F25", "Ctrl+é"]) {
    await expect(p.evaluate(`open.shortcut = "${text}"`)).rejects.toThrow(/Not a shortcut/);
  }
  expect(await p.evaluate("open.shortcut")).toBe("Ctrl+O");
});

test("items can be moved, replaced and deleted, even while their menu is open", async () => {
  const p = program();
  await showBar();
  await p.press("F10");
  await p.evaluate("wrap.index = 0; open.delete(); settled()");
  const texts = "bar.items[0].items.map((item) => item.text)";
  expect(await p.evaluate(texts)).toEqual(["Wrap", "Save", "Recent", ""]);
  await p.click(50, itemY(0));
  await p.reaches("seen", ["Wrap"]);

  await expect(p.evaluate(`bar.items = [item("A"), { txt: "B" }]`)).rejects.toThrow(/txt/);
  expect(await p.evaluate("bar.items.map((item) => item.text)")).toEqual(["File", "Edit"]);
  expect(await p.evaluate(`bar.items = [item("A")]; wrap.deleted`)).toBe(true);
  expect(await p.evaluate(`bar.items = []; bar.items`)).toEqual([]);
});

test("a right click opens the innermost context menu, after `opening` has filled it", async () => {
  const p = program();
  await p.show(`
    list = add(List, { count: 3 });
    add(Label, { text: "below" });
    outer = new ContextMenu(win, { items: [{ text: "Outer" }] });
    menu = new ContextMenu(list).on("closed", () => seen.push("closed"));
    menu.on("opening", () => {
      const index = list.selectedIndex;
      menu.items = [{ text: "Row", action: () => seen.push(index) }];
    });
  `);
  await p.click(100, 39, { button: 3 });
  await p.reaches("[menu.isOpen, outer.isOpen]", [true, false]);
  await p.click(130, 52);
  await p.press("Down", "Menu");
  await p.press("Return");
  await p.reaches("seen", ["closed", 1, "closed", 2]);

  await p.evaluate("menu.automatic = false");
  await p.click(100, 39, { button: 3 });
  await p.reaches("[menu.isOpen, outer.isOpen]", [false, true]);
});

test("a toolbar button acts on every click and leaves the focus alone", async () => {
  const p = program();
  await p.show(`
    toolbar = add(Toolbar, { items: [{ icon: "go-up", action: () => seen.push("up") }] });
    field = add(Efl.Ui.Textbox, { text: "" });
    Efl.Ui.Focus.Util.focus(field);
  `);
  await p.click(14, 14);
  await p.click(15, 15);
  await p.evaluate("toolbar.items[0].disabled = true; settled()");
  await p.click(14, 14);
  await p.press("a");
  await p.reaches("[seen, field.text]", [["up", "up"], "a"]);
});

test("menus and toolbars show markup as text", async () => {
  const p = program();
  await p.show(`
    title = add(MenuBar, { items: [{ text: "x" }] }).items[0];
    button = add(Toolbar, { items: [{ text: "x" }] }).items[0];
    menu = new ContextMenu(win, { items: [{ text: "x" }] });
    entry = menu.items[0];
  `);
  await p.move(600, 400);
  await p.evaluate("menu.open({ x: 100, y: 200 })");
  // Nothing but the text may change between two pictures, so the fading has to end first.
  const still = async () => (await p.still(), (await p.picture()).data);
  let before = await still();
  for (const name of ["title", "button", "entry"]) {
    await p.evaluate(`${name}.text = "<b></b>x"`);
    const after = await still();
    expect([name, after.equals(before)]).toEqual([name, false]);
    before = after;
  }
});

test.each(["open.delete()", "bar.delete()", "win.delete()", "bar.items = []"])(
  "%s is safe in an action and in a menu's listeners",
  async (action) => {
    const p = program();
    const once = `() => { if (!seen.length) { seen.push("done"); ${action} } }`;
    const cases: [string, () => Promise<unknown>][] = [
      [`open.action = ${once}`, () => p.press("ctrl+o")],
      [`open.action = ${once}`, () => p.click(30, 12).then(() => p.click(50, itemY(0)))],
      [`bar.on("opening", ${once})`, () => p.press("F10")],
      [`open.action = null; bar.on("closed", ${once})`, () => p.press("F10", "Return")],
    ];
    for (const [setup, input] of cases) {
      await showBar();
      await p.evaluate(`${setup}; 0`);
      await input();
      await p.reaches("seen", ["done"]);
    }
  },
);
