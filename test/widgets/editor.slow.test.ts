import { readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../support/process";
import { Example } from "./example";
import { useProgram } from "./program";

const other = useProgram();
let editor: Example;
afterEach(() => editor?.stop());

async function edit(files: Record<string, string | Uint8Array>) {
  const folder = temporaryFolder(files);
  editor = await Example.start(
    other().desktop,
    "editor",
    [join(folder, "a.txt")],
    "a.txt - Editor",
  );
  return (name: string) => readFileSync(join(folder, name), "utf8");
}

test("opens a file of 10 MB, and saves a change at its end", async () => {
  const text = "The quick brown fox jumps over the lazy dog again\n".repeat(200_000);
  const read = await edit({ "a.txt": text });
  await editor.press("ctrl+End");
  await editor.type("!");
  await editor.hasTitle("*a.txt - Editor");
  await editor.press("ctrl+s");
  await editor.hasTitle("a.txt - Editor");
  expect(read("a.txt") === `${text}!`).toBe(true);
});

test("opens, edits and saves files without changing the rest of them", async () => {
  const text = "\uFEFF<b>é</b> &amp;\r\n\ttwo 😀\n";
  const read = await edit({ "a.txt": "", "b.txt": text });
  await editor.press("ctrl+o");
  await editor.type("b.txt\n");
  await editor.hasTitle("b.txt - Editor");
  await editor.press("ctrl+End");
  await editor.type("three\nfour");
  await editor.hasTitle("*b.txt - Editor");
  await editor.press("ctrl+s");
  await editor.hasTitle("b.txt - Editor");
  expect(read("b.txt")).toBe(`${text}three\nfour`);

  const middleOf = (name: string) => `(({ x, y, w, h }) => [x + (w >> 1), y + (h >> 1)])(
    accessible().find((node) => node.name === "${name}").area)`;
  for (const name of ["File", "Save as…"])
    await editor.click(...(await editor.evaluate(middleOf(name))));
  await editor.type("c.txt\n");
  await editor.hasTitle("c.txt - Editor");
  expect(read("c.txt")).toBe(read("b.txt"));
  await other().desktop.close(editor.window);
  await editor.endsCleanly();
});

test("cuts and pastes through the desktop's clipboard", async () => {
  const { desktop } = other();
  await other().show("");
  const read = await edit({ "a.txt": "1 < 2\nmine" });
  await editor.press("ctrl+a", "ctrl+x");
  await editor.hasTitle("*a.txt - Editor");
  await other().reaches("Clipboard.readText(win)", "1 < 2\nmine");

  await other().evaluate(`Clipboard.writeText(win, "<theirs>")`);
  await desktop.window("a.txt - Editor");
  await editor.press("ctrl+v");
  await editor.press("ctrl+s");
  await editor.hasTitle("a.txt - Editor");
  expect(read("a.txt")).toBe("<theirs>");
});

test("asks before unsaved text is lost", async () => {
  const read = await edit({ "a.txt": "" });
  await editor.type("kept");
  await other().desktop.close(editor.window);
  await editor.still();
  await editor.press("Escape");
  await editor.press("ctrl+n");
  await editor.hasTitle("*a.txt - Editor");
  expect(read("a.txt")).toBe("");
  await editor.press("Return");
  await editor.hasTitle("Untitled - Editor");
  expect(read("a.txt")).toBe("kept");

  await editor.type("dropped");
  await editor.press("ctrl+q");
  await other().desktop.xdotool("key", "Left", "Left", "Return");
  await editor.endsCleanly();
});

test("refuses a file that saving would damage", async () => {
  await edit({ "a.txt": "", "b.bin": Uint8Array.of(0xff, 0xfe, 0x41) });
  await editor.press("ctrl+o");
  await editor.type("b.bin\n");
  await editor.press("Return");
  await editor.type("x");
  await editor.hasTitle("*a.txt - Editor");
});
