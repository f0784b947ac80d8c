import { join } from "node:path";
import { PNG } from "pngjs";
import { start, temporaryFolder } from "../support/process";
import { useProgram } from "../widgets/program";
import { Peer } from "./session";
import { LONG_TEXT, PICTURE, SUM, sumOf, TARGETS, testClipboard } from "./transfers";

const program = useProgram();
let gtk: Peer;
beforeEach(() => void (gtk = new Peer(program().desktop.env)));
afterEach(() => gtk.stop());

describe("with xclip", () => {
  const xclip = 'exec xclip -selection clipboard -t "$1"';
  testClipboard(program, {
    ...{ copy: `${xclip} -quiet "$2"`, paste: `${xclip} -o > "$2"`, text: "UTF8_STRING" },
  });

  test("a program that does not answer gives a timeout, and Node runs meanwhile", async () => {
    await program().show("");
    const file = join(temporaryFolder({ data: "text" }), "data");
    const owner = start("xclip", ["-selection", "clipboard", "-quiet", file], program().desktop);
    await program().reaches("Clipboard.readText(win)", "text");
    owner.child.kill("SIGSTOP");
    const waiting = `Clipboard.readText(win).catch(({ code }) => seen.push(code))`;
    await program().evaluate(`setTimeout(() => seen.push("timer"), 100), ${waiting}`);
    owner.child.kill("SIGKILL");
    await owner.outcome;
    expect(await program().evaluate("seen")).toEqual(["timer", "ETIMEDOUT"]);
  });
});

describe("with a GTK program", () => {
  test("20 MB of text go both ways", async () => {
    await program().show("");
    await gtk.evaluate(`clipboard().set_text(${LONG_TEXT}, -1)`);
    await program().reaches(`Clipboard.readText(win).then(${SUM})`, sumOf((0, eval)(LONG_TEXT)));
    await program().press("a");
    await program().evaluate(`Clipboard.writeText(win, "Mine " + ${LONG_TEXT})`);
    await gtk.reaches(`clipboard().wait_for_text() === "Mine " + ${LONG_TEXT}`, true);
  });

  test("a picture goes both ways", async () => {
    await program().show("");
    await gtk.evaluate("clipboard().set_image(GdkPixbuf.Pixbuf.new(0, true, 8, 7, 5))");
    const png = await program().evaluate("Clipboard.readImage(win).then((png) => [...png])");
    expect(PNG.sync.read(Buffer.from(png))).toMatchObject({ width: 7, height: 5 });
    await program().press("a");
    await program().evaluate(`Clipboard.writeImage(win, Uint8Array.of(${[...PICTURE]}))`);
    await gtk.reaches("clipboard().wait_for_image()?.width", 3);
  });
});

describe("a drag from a GTK program", () => {
  const [TOP, BOTTOM] = [100, 400];

  async function dragTo(y: number, type: string, content: string, code = TARGETS) {
    const { desktop } = program();
    await program().show(code);
    await gtk.evaluate(`dragSource(${JSON.stringify(type)}, ${JSON.stringify(content)}, 160)`);
    const source = await desktop.window("^Source$");
    await desktop.xdotool("windowmove", "--sync", source, 0, 0);
    await desktop.xdotool("mousemove", "--window", source, 20, 20, "mousedown", 1);
    for (const x of [40, 60]) await desktop.xdotool("mousemove", "--window", source, x, 40);
    await gtk.reaches("seen", ["begin"]);
    for (const x of [300, 310, 320]) await program().move(x, y);
    await desktop.xdotool("mouseup", 1);
  }

  test("reaches the innermost target, and the source hears of a copy", async () => {
    await dragTo(BOTTOM, "text/uri-list", "file:///tmp/a%20b%0A.txt\r\nfile://host/tmp/%C3%A9\r\n");
    await program().reaches("seen", [
      ["button", "entered", null],
      ["button", "left", null],
      ["button", "files", ["/tmp/a b\n.txt", "/tmp/é"]],
    ]);
    await gtk.reaches("seen", ["begin", "end"]);
  });

  test("passes a target that does not want files, and names a file that is not UTF-8", async () => {
    await dragTo(TOP, "text/uri-list", "file:///tmp/caf%E9\r\nfile:///tmp/b\r\n");
    await program().reaches("seen", [
      ["window", "files", ["/tmp/b"]],
      ["window", "error", expect.stringMatching(/caf%E9 cannot be opened: its name is not UTF-8/)],
    ]);
  });

  test("brings text to an empty box", async () => {
    await dragTo(TOP, "UTF8_STRING", "<b>é");
    await program().reaches("seen", [["box", "text", "<b>é"]]);
    await gtk.reaches("seen", ["begin", "end"]);
  });

  test("ends where nothing takes it", async () => {
    await dragTo(BOTTOM, "UTF8_STRING", "text");
    await gtk.reaches("seen", ["begin", "failed", "end"]);
    expect(await program().evaluate("seen")).toEqual([]);
  });

  test.each([
    ["asks for nothing", `seen.push("dropped")`],
    [
      "asks for a type that is not offered",
      `to.dropDataGet(0, ["a/b"]).catch(() => seen.push("dropped"))`,
    ],
    [
      "reads the paths",
      `to.dropDataGet(0, ["text/uri-list"]).then(({ data }) => Buffer.from(data).includes("/a b") && seen.push("dropped"))`,
    ],
  ])("ends when a listener of EFL's own event %s", async (_, listener) => {
    const code = `globalThis.to = add(Efl.Ui.Button); to.on("drop,dropped", () => ${listener})`;
    await dragTo(TOP, "text/uri-list", "file:///a%20b\r\n", code);
    await program().reaches("seen", ["dropped"]);
    await gtk.reaches("seen", ["begin", "end"]);
  });
});
