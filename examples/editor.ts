// A text editor. It takes the path of a file to open.
import { readFile, writeFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import { app, appearance, Efl } from "node-efl";
import {
  alert,
  ask,
  Clipboard,
  Column,
  Label,
  MenuBar,
  MenuItem,
  openFile,
  prompt,
  Row,
  saveFile,
  TextArea,
} from "node-efl/widgets";

appearance.mode = "system";
const win = new Efl.Ui.Win(app, { size: { w: 720, h: 520 } });
const editor = new TextArea(win, {
  i18nName: "Document",
  monospace: true,
  acceptsTab: true,
  grow: 1,
  autoFocus: true,
});
const status = new Label(win, { textColor: "muted", grow: 1 });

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

let sought = "";

function findNext(): void {
  if (sought !== "" && editor.find(sought) < 0) status.text = `The text has no "${sought}"`;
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
  undo: { text: "Undo", icon: "edit-undo", action: () => editor.undo() },
  redo: { text: "Redo", icon: "edit-redo", action: () => editor.redo() },
  find: {
    text: "Find…",
    icon: "edit-find",
    async action() {
      const answer = await prompt(win, "Text to find", { value: sought, ok: "Find" });
      if (answer === null) return;
      sought = answer;
      findNext();
    },
  },
  findNext: { text: "Find next", action: findNext },
  cut: { text: "Cut", icon: "edit-cut", action: () => editor.cut() },
  copy: { text: "Copy", icon: "edit-copy", action: () => editor.copy() },
  paste: { text: "Paste", icon: "edit-paste", action: () => editor.paste() },
  selectAll: { text: "Select all", icon: "edit-select-all", action: () => editor.select() },
  copyPath: { text: "Copy file path", action: () => Clipboard.writeText(win, path ?? "") },
};
const separator = { separator: true };

const menuBar = new MenuBar(win, {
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
        { ...commands.undo, shortcut: "Ctrl+Z" },
        { ...commands.redo, shortcut: "Ctrl+Shift+Z" },
        separator,
        { ...commands.cut, shortcut: "Ctrl+X" },
        { ...commands.copy, shortcut: "Ctrl+C" },
        { ...commands.paste, shortcut: "Ctrl+V" },
        separator,
        { ...commands.selectAll, shortcut: "Ctrl+A" },
        { ...commands.find, shortcut: "Ctrl+F" },
        { ...commands.findNext, shortcut: "F3" },
        commands.copyPath,
      ],
    },
  ],
});

const view = new MenuItem(menuBar, { text: "View", shortcut: "Alt+V" });
const wrap = new MenuItem(view, { text: "Wrap lines", checkable: true, checked: true });
wrap.on("activated", () => (editor.wrap = wrap.checked));

const body = new Column(win, {
  grow: 1,
  gap: 6,
  padding: { x: 8, top: 2, bottom: 6 },
  children: [editor, new Row(win, { children: [status] })],
});
win.content = new Column(win, { children: [menuBar, body] });

editor.on("changed", showState);
win.on("delete,request", (_, event) => {
  event.stop();
  void commands.quit.action();
});

showState();
if (process.argv[2]) void load(resolve(process.argv[2]));
