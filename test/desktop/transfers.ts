/** The tests of the clipboard and of drops that hold on X11 and on Wayland alike. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { eventually, output, start, temporaryFolder } from "../support/process";
import type { Program } from "../widgets/program";

/** The command-line tools of a display, as shell commands that take a type and a file. */
export interface Tools {
  copy: string;
  paste: string;
  text: string;
}

export const sumOf = (data: string | Uint8Array) => createHash("sha1").update(data).digest("hex");
export const SUM = `((data) => require("crypto").createHash("sha1").update(data).digest("hex"))`;
export const LONG_TEXT = `"Grüße, 世界 <b> 😀\\n".repeat(850_000)`;
export const PICTURE = PNG.sync.write(new PNG({ width: 3, height: 2, fill: true }));

export function testClipboard(program: () => Program, tools: Tools, refocus = async () => {}) {
  const shell = (command: string, type: string, file: string) =>
    ["sh", ["-c", command, "sh", type, file], { env: program().desktop.env }] as const;
  async function whileOffering(type: string, data: string | Uint8Array, check: () => unknown) {
    const [name, args, options] = shell(tools.copy, type, join(temporaryFolder({ data }), "data"));
    const owner = start(name, [...args], options);
    await eventually(check).finally(() => (owner.child.kill(), owner.outcome));
  }
  async function pasted(type: string) {
    const file = join(temporaryFolder(), "pasted");
    const [name, args, options] = shell(tools.paste, type, file);
    await output(name, [...args], options);
    return readFileSync(file);
  }
  const gives = async (code: string, value: unknown) =>
    expect(await program().evaluate(code)).toEqual(value);

  test("20 MB of text arrive whole", async () => {
    await program().show("");
    const text = (0, eval)(LONG_TEXT);
    expect(Buffer.byteLength(text)).toBeGreaterThan(20e6);
    await whileOffering(tools.text, text, () =>
      gives(`Clipboard.readText(win).then(${SUM})`, sumOf(text)),
    );
  });

  test("20 MB of text leave whole", async () => {
    await program().show("");
    await refocus();
    await program().evaluate(`Clipboard.writeText(win, ${LONG_TEXT})`);
    await gives(`Clipboard.readText(win).then((text) => text === ${LONG_TEXT})`, true);
    expect(sumOf(await pasted(tools.text))).toBe(sumOf((0, eval)(LONG_TEXT)));
  });

  test("a picture arrives as its bytes, is no text, and leaves no file behind", async () => {
    await program().show("");
    await whileOffering("image/png", PICTURE, async () => {
      await gives("Clipboard.readImage(win).then((png) => png && [...png])", [...PICTURE]);
      await gives("Clipboard.readText(win)", "");
      const raw = `win.selectionGet(Efl.Ui.CnpBuffer.CopyAndPaste, 0, ["image/png"])`;
      await gives(`${raw}.then(({ data }) => [...data])`, [...PICTURE]);
    });
    expect(readdirSync(program().temporary)).toEqual([]);
  });

  test("a picture leaves as its bytes, and text is no picture", async () => {
    await program().show("");
    await refocus();
    await program().evaluate(`Clipboard.writeImage(win, Uint8Array.of(${[...PICTURE]}))`);
    expect(await pasted("image/png")).toEqual(PICTURE);
    await whileOffering(tools.text, "text", () => gives("Clipboard.readImage(win)", null));
  });

  test("a field pastes a long text", async () => {
    await program().show("globalThis.area = add(TextArea, { autoFocus: true })");
    const text = "A line of text\n".repeat(80_000);
    await whileOffering(tools.text, text, async () => {
      await gives("Clipboard.readText(win).then((text) => text.length)", text.length);
      await program().press("ctrl+v");
      await program().reaches(`${SUM}(area.text)`, sumOf(text));
    });
  });
}

export const TARGETS = `
  globalThis.listen = (name, target, ...events) => {
    for (const event of events) target.on(event, (what) => seen.push([name, event, what?.message ?? what]));
  };
  listen("window", new DropTarget(win), "files", "error");
  globalThis.top = add(Efl.Ui.Box);
  globalThis.bottom = add(Efl.Ui.Button, { text: "Here" });
  listen("box", new DropTarget(top), "text");
  listen("button", new DropTarget(bottom), "files", "entered", "left");`;
