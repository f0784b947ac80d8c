import { output } from "../support/process";
import { useProgram } from "../widgets/program";

const program = useProgram();

// Keys by their place, as X11 numbers them, and named as on a US keyboard.
const KEYS = { ctrl: 37, shift: 50, caps: 66, 1: 10, 6: 15, 7: 16, "=": 21, y: 29, a: 38, s: 39 };
Object.assign(KEYS, { z: 52, c: 54, v: 55, "/": 61, end: 115, next: 108, i: 31, j: 44 });

async function strike(...combinations: string[]) {
  for (const combination of combinations) {
    const codes = combination.split("+").map((name) => KEYS[name]);
    const down = codes.flatMap((code) => ["keydown", code]);
    await program().desktop.xdotool(...down, ...codes.toReversed().flatMap((c) => ["keyup", c]));
    await program().settle();
  }
}

/** With two layouts, the second counts while the key "next" is held. */
async function useLayout(layout: string) {
  const options = ["-option", "", "-option", "grp:switch"];
  await output("setxkbmap", [layout, ...options], { env: program().desktop.env });
}

afterEach(() => useLayout("us"));

test.each([
  ["ru", "ctrl+s", "Ctrl+S"],
  ["us,ru", "next+ctrl+s", "Ctrl+S"],
  ["gr", "ctrl+shift+s", "Ctrl+Shift+S"],
  ["de", "ctrl+shift+7", "Ctrl+/"],
  ["de", "ctrl+y", "Ctrl+Z"],
  ["us,de", "next+ctrl+y", "Ctrl+Z"],
  ["fr", "ctrl+1", "Ctrl+1"],
  ["fr", "ctrl+shift+1", "Ctrl+1"],
  ["fr", "ctrl+6", "Ctrl+-"],
  ["us", "ctrl+shift+=", "Ctrl++"],
  ["us", "ctrl+shift+/", undefined],
  ["us", "ctrl+shift+z", undefined],
  ["us", "ctrl+shift+1", undefined],
])("with the layout %s, the keys %s mean %s", async (layout, keys, meant) => {
  await program().show(`
    const menu = new MenuItem(add(MenuBar), { text: "All" });
    for (const key of "S Shift+S / Y Z 1 6 - +".split(" ")) {
      new MenuItem(menu, { shortcut: "Ctrl+" + key, action: () => seen.push("Ctrl+" + key) });
    }
    globalThis.field = add(TextField, { autoFocus: true });`);
  await useLayout(layout);
  await strike(keys);
  expect(await program().evaluate("seen")).toEqual(meant ? [meant] : []);
  if (meant) expect(await program().evaluate("field.text")).toBe("");
});

describe.each(["TextField", "TextArea", "Efl.Ui.Textbox", "require('node-efl/legacy').Elm.Entry"])(
  "Ctrl+A, C and V work in %s",
  (Class) => {
    async function expectDoubling() {
      await strike("ctrl+a", "ctrl+c", "end", "ctrl+v");
      await program().reaches("field.text", "abab");
    }
    beforeEach(() =>
      program().show(`globalThis.field = add(${Class}, { text: "ab", autoFocus: true })`),
    );

    test("and Ctrl+I and Ctrl+J, which X11 gives a tab and a line feed, type nothing", async () => {
      await strike("end", "ctrl+i", "ctrl+shift+i", "ctrl+j", "s");
      await program().reaches("field.text", "abs");
    });

    test("and a second Ctrl+A keeps the selection", async () => {
      await strike("ctrl+a", "ctrl+a", "s");
      await program().reaches("field.text", "s");
    });

    test("and a selection that grows quickly stays", async () => {
      await strike("end");
      await program().desktop.xdotool("key", "--delay", 0, "shift+Left", "shift+Left");
      await program().settle();
      await strike("s");
      await program().reaches("field.text", "s");
    });

    test("with CapsLock", async () => {
      await strike("caps");
      await expectDoubling().finally(() => strike("caps"));
    });

    test("with a Russian layout, which still types Russian", async () => {
      await useLayout("ru");
      await expectDoubling();
      await strike("s");
      await program().reaches("field.text", "ababы");
    });
  },
);
