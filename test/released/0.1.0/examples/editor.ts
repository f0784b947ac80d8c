// A text editor. It takes the path of a file to open.
import { readFile, writeFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import { app, Efl } from "node-efl";
import { alert, ask, Clipboard, Label, LabelOverflow, MenuBar, MenuItem } from "node-efl/widgets";
import { openFile, saveFile, Toolbar } from "node-efl/widgets";

const win = new Efl.Ui.Win(app, { size: { w: 720, h: 520 } });
const column = new Efl.Ui.Box(win);
const editor = new Efl.Ui.Textbox(column, {
  multiline: true,
  scrollable: true,
  wrap: Efl.TextFormatWrap.Mixed,
  fontFamily: "Mono",
  fontSize: 13,
  hintMargin: { l: 6, r: 0, t: 4, b: 0 },
});
editor.part("background").color = { r: 0, g: 0, b: 0, a: 64 };
const status = new Label(column, {
  overflow: LabelOverflow.Ellipsis,
  hintMargin: { l: 6, r: 6, t: 2, b: 2 },
});

let path: string | null = null;
let savedText = "";

const name = () => (path === null ? "Untitled" : basename(path));
const folder = () => (path === null ? "." : dirname(path));
const isModified = () => editor.text !== savedText;

function showState(): void {
  win.text = `${isModified() ? "*" : ""}${name()} - Editor`;
  status.text = path ?? "Not saved yet";
}

function setDocument(newPath: string | null, text: string): void {
  path = newPath;
  editor.text = savedText = text;
  editor.mainCursor.position = 0;
  showState();
}

async function load(file: string): Promise<void> {
  try {
    // Saving what was decoded loosely would damage the file.
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    const text = decoder.decode(await readFile(file));
    if (text.includes("\0")) throw new Error("It is not a text file.");
    setDocument(file, text);
  } catch (error) {
    await alert(win, (error as Error).message, { title: `Cannot open ${basename(file)}` });
  }
}

/** Resolves with whether the text is now on disk. */
async function save(target = path): Promise<boolean> {
  target ??= await saveFile(win, { folder: folder(), name: name() });
  if (target === null) return false;
  const { text } = editor;
  try {
    await writeFile(target, text);
  } catch (error) {
    await alert(win, (error as Error).message, { title: `Cannot save ${basename(target)}` });
    return false;
  }
  [path, savedText] = [target, text];
  showState();
  return true;
}

let asking = false;

/** Resolves with whether the text may be replaced. */
async function mayDiscard(): Promise<boolean> {
  if (!isModified()) return true;
  if (asking) return false;
  asking = true;
  const answers = ["Discard", "Cancel", "Save"] as const;
  const answer = await ask(win, `Save the changes to ${name()}?`, answers, {
    title: "Unsaved text",
  });
  const may = answer === "Discard" || (answer === "Save" && (await save()));
  asking = false;
  return may;
}

const commands = {
  new: {
    text: "New",
    icon: "document-new",
    async action() {
      if (await mayDiscard()) setDocument(null, "");
    },
  },
  open: {
    text: "Open…",
    icon: "document-open",
    async action() {
      const file = (await mayDiscard()) && (await openFile(win, { folder: folder() }));
      if (file) await load(file);
    },
  },
  save: { text: "Save", icon: "document-save", action: () => save() },
  saveAs: { text: "Save as…", icon: "document-save-as", action: () => save(null) },
  quit: {
    text: "Quit",
    icon: "application-exit",
    async action() {
      if (await mayDiscard()) win.delete();
    },
  },
  cut: { text: "Cut", icon: "edit-cut", action: () => editor.selectionCut() },
  copy: { text: "Copy", icon: "edit-copy", action: () => editor.selectionCopy() },
  paste: { text: "Paste", icon: "edit-paste", action: () => editor.selectionPaste() },
  selectAll: { text: "Select all", icon: "edit-select-all", action: () => editor.allSelect() },
  copyPath: { text: "Copy file path", action: () => Clipboard.writeText(win, path ?? "") },
};
const separator = { separator: true };

const menuBar = new MenuBar(column, {
  items: [
    {
      text: "File",
      shortcut: "Alt+F",
      items: [
        { ...commands.new, shortcut: "Ctrl+N" },
        { ...commands.open, shortcut: "Ctrl+O" },
        { ...commands.save, shortcut: "Ctrl+S" },
        { ...commands.saveAs, shortcut: "Ctrl+Shift+S" },
        separator,
        { ...commands.quit, shortcut: "Ctrl+Q" },
      ],
    },
    {
      text: "Edit",
      shortcut: "Alt+E",
      items: [
        { ...commands.cut, shortcut: "Ctrl+X" },
        { ...commands.copy, shortcut: "Ctrl+C" },
        { ...commands.paste, shortcut: "Ctrl+V" },
        separator,
        { ...commands.selectAll, shortcut: "Ctrl+A" },
        commands.copyPath,
      ],
    },
  ],
});

const view = new MenuItem(menuBar, { text: "View", shortcut: "Alt+V" });
const wrap = new MenuItem(view, { text: "Wrap lines", checkable: true, checked: true });
wrap.on("activated", () => {
  editor.wrap = wrap.checked ? Efl.TextFormatWrap.Mixed : Efl.TextFormatWrap.None;
});

const { open, cut, copy, paste } = commands;
const toolbar = new Toolbar(column, {
  items: [commands.new, open, commands.save, separator, cut, copy, paste],
});

column.children = [menuBar, toolbar, editor, status];
win.content = column;
Efl.Ui.Focus.Util.focus(editor);

editor.on("changed,user", showState);
win.on("delete,request", (_, event) => {
  event.stop();
  void commands.quit.action();
});

showState();
if (process.argv[2]) void load(resolve(process.argv[2]));
