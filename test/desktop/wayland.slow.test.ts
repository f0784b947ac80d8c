import { existsSync } from "node:fs";
import { join } from "node:path";
import { Desktop } from "../support/desktop";
import { type Running, runScript, start, temporaryFolder, until } from "../support/process";
import { Program } from "../widgets/program";
import { Peer } from "./session";
import { TARGETS, testClipboard } from "./transfers";

let x11: Desktop;
let weston: Running;
let program: OnWayland;

/** Weston's headless backend has no keyboard or pointer, so it runs in a window that gets both. */
class OnWayland extends Program {
  override settle = () => this.evaluate("settled().then(atRest)");

  override async show(code: string): Promise<void> {
    const filling = `win.fullscreen = true; ${code}`;
    await this.evaluate(`fresh("Test").then(() => void (0, eval)(${JSON.stringify(filling)}))`);
    await this.reaches("[win.focus, win.size.h]", [true, 600]);
    // Weston follows only the movements of a pointer that has not entered its window.
    await x11.xdotool("mousemove", 0, 0);
    for (const x of [790, 795]) await this.move(x, 595);
  }
}

beforeAll(async () => {
  x11 = await Desktop.start();
  const config = "[shell]\npanel-position=none\nstartup-animation=none\n[input-method]\npath=\n";
  const folder = temporaryFolder({ "weston.ini": config });
  const args = ["--backend=x11-backend.so", "--use-pixman", "--width=800", "--height=600"];
  const env = { ...x11.env, XDG_RUNTIME_DIR: folder };
  args.push("--socket=test", `--config=${folder}/weston.ini`);
  weston = start("weston", args, { env, timeout: 600_000 });
  await until(() => existsSync(join(folder, "test")));
  const inside = { XDG_RUNTIME_DIR: folder, WAYLAND_DISPLAY: "test", ELM_DISPLAY: undefined };
  const xdotool = x11.xdotool.bind(x11);
  program = new OnWayland(Object.assign(Object.create(x11), { env: inside, xdotool }));
  // Debian 13's wmctrl crashes on Weston's window.
  const found = await x11.xdotool("search", "--sync", "--onlyvisible", "--class", "weston");
  program.window = found.trim();
  await x11.xdotool("windowactivate", "--sync", program.window);
});

afterAll(async () => {
  await program.stop();
  weston.child.kill();
  await weston.outcome;
  await x11.stop();
  await program.endsCleanly();
});

test("keys, clicks and the wheel reach widgets", async () => {
  await program.show(`
    globalThis.field = add(TextField, { autoFocus: true });
    globalThis.list = add(List, { count: 100, row: (index) => (seen.push(index), { text: "Row" }) });`);
  await program.type("Hi <b>");
  await program.press("Caps_Lock", "ctrl+a", "Caps_Lock");
  await program.reaches("field.selectedText", "Hi <b>");
  await program.click(100, 500);
  await program.reaches("[list.selectedIndex >= 0, list.focus]", [true, true]);
  await program.evaluate("seen.length = 0");
  await program.click(100, 500, { button: 5, times: 10 });
  await program.reaches("Math.max(...seen) > 20", true);
});

test("menus open by mouse and by keyboard, and shortcuts fire", async () => {
  await program.show(`
    const item = (text, shortcut) => ({ text, shortcut, action: () => seen.push(text) });
    add(MenuBar, { items: [{ text: "File", items: [item("New"), item("Save", "Ctrl+S")] }] });
    new ContextMenu(add(Efl.Ui.Button), { items: [item("Context")] });`);
  await program.click(20, 10);
  await program.click(40, 40);
  await program.move(400, 300);
  await program.press("F10", "Down", "Return");
  await program.press("ctrl+s");
  await program.click(300, 300, { button: 3 });
  await program.click(320, 315);
  await program.reaches("seen", ["New", "Save", "Save", "Context"]);
});

describe("with wl-clipboard", () => {
  const tools = {
    copy: 'exec wl-copy --foreground --type "$1" < "$2"',
    paste: 'exec wl-paste --no-newline --type "$1" > "$2"',
    text: "text/plain;charset=utf-8",
  };
  // The compositor lets a program copy only after some input.
  testClipboard(
    () => program,
    tools,
    () => program.press("a"),
  );
});

test("a drag from a GTK program reaches its target, and ends as a copy", async () => {
  await program.show(TARGETS);
  const gtk = new Peer({ ...program.desktop.env, GDK_BACKEND: "wayland" });
  try {
    await gtk.evaluate(`dragSource("text/uri-list", "file:///tmp/a%20b\\r\\n", 600)`);
    // Weston puts a window where it likes, but one this large covers the middle.
    const source = `Gtk.Window.list_toplevels().find(({ title }) => title === "Source")`;
    await program.reaches("win.focus", false);
    await program.move(300, 300);
    await x11.xdotool("mousedown", 1);
    for (const x of [330, 360]) await program.move(x, 300);
    await gtk.reaches("seen", ["begin"]);
    await gtk.evaluate(`${source}.resize(100, 100)`);
    await gtk.reaches(`${source}.get_size()[0] < 200`, true);
    for (const x of [370, 380, 390]) await program.move(x, 450);
    await x11.xdotool("mouseup", 1);
    await program.reaches("seen.at(-1)", ["button", "files", ["/tmp/a b"]]);
    await gtk.reaches("seen", ["begin", "end"]);
  } finally {
    await gtk.stop();
  }
});

test("app.id is the window's app_id", async () => {
  const script = `const { app, Efl } = require("node-efl");
    app.id = "org.example.Named";
    const win = new Efl.Ui.Win(app);
    win.once("render,post", () => setImmediate(() => win.delete()));`;
  const { stderr } = await runScript(script, {
    env: { ...program.desktop.env, WAYLAND_DEBUG: "1" },
  });
  expect(stderr.match(/set_app_id\(.*/g)!.at(-1)).toBe('set_app_id("org.example.Named")');
});
